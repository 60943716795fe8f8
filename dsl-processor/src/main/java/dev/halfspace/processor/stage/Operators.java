package dev.halfspace.processor.stage;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Translates arithmetic, comparisons and casts. */
final class Operators {
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("PLUS", "+"),
          Map.entry("MINUS", "-"),
          Map.entry("MULTIPLY", "*"),
          Map.entry("DIVIDE", "/"),
          Map.entry("REMAINDER", "%"),
          Map.entry("LEFT_SHIFT", "<<"),
          Map.entry("RIGHT_SHIFT", ">>"),
          Map.entry("UNSIGNED_RIGHT_SHIFT", ">>>"),
          Map.entry("AND", "&"),
          Map.entry("OR", "|"),
          Map.entry("XOR", "^"),
          Map.entry("LESS_THAN", "<"),
          Map.entry("GREATER_THAN", ">"),
          Map.entry("LESS_THAN_EQUAL", "<="),
          Map.entry("GREATER_THAN_EQUAL", ">="),
          Map.entry("EQUAL_TO", "=="),
          Map.entry("NOT_EQUAL_TO", "!="));

  private final Translation in;

  Operators(Translation in) {
    this.in = in;
  }

  /** Returns the operator of a binary expression or of a compound assignment. */
  static String symbol(Tree tree) {
    return Objects.requireNonNull(SYMBOLS.get(tree.getKind().name().replace("_ASSIGNMENT", "")));
  }

  Code binary(TreePath path) {
    BinaryTree tree = (BinaryTree) path.getLeaf();
    Code left = in.code(path, tree.getLeftOperand());
    return binary(
        path, in.file.type(path), left, symbol(tree), in.code(path, tree.getRightOperand()));
  }

  Code binary(TreePath path, TypeMirror type, Code left, String operator, Code right) {
    boolean numbers =
        Primitives.of(left.type()).isPrimitive() && Primitives.of(right.type()).isPrimitive();
    if ((left.isTerm() && right.type().getKind() == TypeKind.NULL)
        || (right.isTerm() && left.type().getKind() == TypeKind.NULL)) {
      return new Code(
          path, type, Level.DATA, in.term(left.isTerm() ? left : right) + " " + operator + " null");
    }
    if (!numbers || !(left.isTerm() || right.isTerm())) {
      boolean compares = type.getKind() == TypeKind.BOOLEAN;
      return new Code(
          path,
          type,
          Level.DATA,
          operand(left, compares) + " " + operator + " " + operand(right, compares));
    }
    Level level = left.level().or(right.level());
    if (type.getKind() == TypeKind.BOOLEAN) {
      String method = Primitives.isLogical(left.type()) ? "connect" : "compare";
      String operands = in.term(left) + ", \"" + operator + "\", " + in.term(right);
      return new Code(path, type, level, in.logic.condition(method, operands, path.getLeaf()));
    }
    if (type.getKind() == TypeKind.DOUBLE && !operator.equals("%")) {
      return Code.smooth(path, type, operator, List.of(left, right));
    }
    return new Code(
        path, type, level, operate(in.term(left), type.getKind(), operator, in.term(right)));
  }

  /** Whether two arrays are the same does not depend on what they hold. */
  private String operand(Code code, boolean compares) {
    return compares && !code.isTerm() ? code.text() : in.data(code);
  }

  private static String operate(String left, TypeKind kind, String operator, String right) {
    return left
        + ".operate(\""
        + Primitives.name(kind)
        + "\", \""
        + operator
        + "\", "
        + right
        + ")";
  }

  Code unary(TreePath path) {
    UnaryTree tree = (UnaryTree) path.getLeaf();
    Code operand = in.code(path, tree.getExpression());
    TypeMirror type = in.file.type(path);
    String operator =
        switch (tree.getKind()) {
          case UNARY_MINUS -> "-";
          case UNARY_PLUS -> "+";
          case LOGICAL_COMPLEMENT -> "!";
          default -> "~";
        };
    if (!operand.isTerm()) {
      Object constant =
          operator.equals("-") && operand.constant() instanceof Double value
              ? (Object) (-value)
              : null;
      String gap = operand.text().startsWith(operator) ? " " : "";
      return new Code(path, type, Level.DATA, operator + gap + operand.text(), List.of(), constant);
    }
    if (operator.equals("-") && type.getKind() == TypeKind.DOUBLE) {
      return Code.smooth(path, type, "-", List.of(operand));
    }
    String term = in.term(operand);
    String text =
        switch (operator) {
          case "+" -> term;
          case "!" -> term + ".not()";
          default ->
              operate(
                  term, type.getKind(), operator.equals("-") ? "*" : "^", in.termClass + ".of(-1)");
        };
    return new Code(path, type, operand.level(), text);
  }

  Code cast(TreePath path) {
    TypeCastTree tree = (TypeCastTree) path.getLeaf();
    Code operand = in.code(path, tree.getExpression());
    TypeMirror type = in.file.type(path);
    TypeKind kind = Primitives.of(type);
    if (!operand.isTerm() || !in.holdsTerm(type, operand.level())) {
      String name =
          type instanceof IntersectionType all
              ? all.getBounds().stream().map(in.names::of).collect(Collectors.joining(" & "))
              : in.names.of(type);
      // Stand-ins for hidden types need not be related as the types are.
      String bridge =
          in.names.mentionsHidden(type) || in.names.mentionsHidden(operand.type())
              ? "(java.lang.Object) "
              : "";
      return in.value(
          path,
          type,
          operand.isTerm() ? Level.DATA : operand.level(),
          "(" + name + ") " + bridge + in.reference(operand, type));
    }
    if (kind == TypeKind.BOOLEAN || kind == Primitives.of(operand.type())) {
      return operand;
    }
    boolean rounds = Primitives.isReal(operand.type()) && !Primitives.isReal(type);
    if (rounds) {
      return new Code(
          path, type, Level.DATA, "(" + Primitives.name(kind) + ") " + in.data(operand));
    }
    return new Code(
        path, type, operand.level(), in.term(operand) + ".wrap(\"" + Primitives.name(kind) + "\")");
  }
}
