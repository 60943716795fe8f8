package dev.halfspace.processor.stage;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Facts.Flag;
import dev.halfspace.processor.stage.Locals.Form;
import dev.halfspace.processor.stage.Locals.Local;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates {@code =}, the compound assignments, {@code ++} and {@code --}. */
final class Assignments {
  /**
   * One assignment, with its right side translated.
   *
   * @param operator empty for a plain one
   */
  private record Assignment(
      TreePath path, TreePath target, TypeMirror type, String operator, Supplier<Code> value) {
    boolean isStatement() {
      return path.getParentPath().getLeaf() instanceof ExpressionStatementTree;
    }

    boolean isPostfix() {
      return path.getLeaf().getKind().name().startsWith("POSTFIX");
    }
  }

  private final Translation in;

  Assignments(Translation in) {
    this.in = in;
  }

  Code translate(TreePath path) {
    Tree tree = path.getLeaf();
    TreePath target =
        Syntax.withoutParentheses(new TreePath(path, Objects.requireNonNull(Syntax.target(tree))));
    String operator = tree.getKind().name().endsWith("INCREMENT") ? "+" : "-";
    Supplier<Code> value =
        () -> new Code(path, in.file.types.getPrimitiveType(TypeKind.INT), Level.DATA, "1");
    if (tree instanceof AssignmentTree plain) {
      operator = "";
      value = () -> in.code(path, plain.getExpression());
    } else if (tree instanceof CompoundAssignmentTree compound) {
      operator = Operators.symbol(tree);
      value = () -> in.code(path, compound.getExpression());
    }
    Assignment assignment = new Assignment(path, target, in.file.type(target), operator, value);
    if (target.getLeaf() instanceof ArrayAccessTree access) {
      return toElement(assignment, access);
    }
    VariableElement element = (VariableElement) in.file.element(target);
    return Locals.isLocal(element) ? toLocal(assignment, element) : toField(assignment, element);
  }

  private Code toLocal(Assignment assignment, Element element) {
    Code value = assignment.value.get();
    Local local = in.locals.of(element);
    Level control = in.jumps.control(local.depth());
    boolean merged = assignment.type.getKind().isPrimitive() && control.isStaged();
    in.locals.raise(element, value.level().or(merged ? control.guessed() : Level.DATA).guessed());
    if (merged) {
      in.facts.set(element, Flag.BOXED);
    }
    Code old = in.locals.read(assignment.target, element);
    if (!old.isTerm()) {
      return plain(
          assignment,
          old.text(),
          old.level(),
          value.isTerm() ? asData(value) : value,
          local.depth());
    }
    String flow = in.jumps.flowForMerging(local.depth());
    String text;
    if (local.form() == Form.CELL) {
      text = store(assignment, flow, local.name(), value);
    } else {
      text =
          local.name()
              + " = "
              + (assignment.operator.isEmpty() ? in.term(value) : updated(assignment, old, value));
      text = assignment.isStatement() ? text : "(" + text + ")";
    }
    return result(assignment, old.level(), text);
  }

  /** In an early pass the target may still be data, which must not count as a mistake. */
  private static Code asData(Code value) {
    return new Code(
        value.path(), value.type(), value.level().guessed(), value.text(), value.operands(), null);
  }

  private String updated(Assignment assignment, Code old, Code value) {
    boolean real =
        assignment.type.getKind() == TypeKind.DOUBLE && "+-*/".contains(assignment.operator);
    return real
        ? in.term(
            Code.smooth(assignment.path, assignment.type, assignment.operator, List.of(old, value)))
        : old.text() + update(assignment, value);
  }

  private String update(Assignment assignment, Code value) {
    TypeMirror other = assignment.operator.length() > 1 ? assignment.type : value.type();
    String type = Primitives.name(Primitives.of(assignment.type));
    String promoted = Primitives.name(Primitives.promote(assignment.type, other));
    return ".update(\""
        + type
        + "\", \""
        + promoted
        + "\", \""
        + assignment.operator
        + "\", "
        + in.term(value)
        + ")";
  }

  private String store(Assignment assignment, String flow, String slot, Code value) {
    return assignment.operator.isEmpty()
        ? flow + ".set(" + slot + ", " + in.term(value) + ")"
        : flow + ".target(" + slot + ")" + update(assignment, value);
  }

  /** A postfix step is worth the new value, stepped back. */
  private Code result(Assignment assignment, Level level, String text) {
    if (!assignment.isPostfix() || assignment.isStatement()) {
      return new Code(assignment.path, assignment.type, level, text);
    }
    Assignment back =
        new Assignment(
            assignment.path,
            assignment.target,
            assignment.type,
            assignment.operator.equals("+") ? "-" : "+",
            assignment.value);
    return new Code(
        assignment.path, assignment.type, level, text + update(back, assignment.value.get()));
  }

  /** Returns an assignment that Java does itself, to something declared at the given depth. */
  private Code plain(Assignment assignment, String target, Level level, Code value, int depth) {
    String step = assignment.operator + assignment.operator;
    String text =
        assignment.path.getLeaf() instanceof UnaryTree
            ? assignment.isPostfix() ? target + step : step + target
            : target
                + " "
                + assignment.operator
                + "= "
                + in.locals.converted(value, assignment.type);
    return in.value(assignment.path, assignment.type, level, in.jumps.guardEffect(depth, text));
  }

  private Code toElement(Assignment assignment, ArrayAccessTree access) {
    Code array = in.code(assignment.target, access.getExpression());
    String index = in.data(in.code(assignment.target, access.getIndex()));
    Code value = assignment.value.get();
    Element root = root(array.path());
    int depth = root == null ? 0 : in.locals.of(root).depth();
    Level control = in.jumps.control(depth);
    boolean number = assignment.type.getKind().isPrimitive();
    if (root != null
        && Primitives.isArray(array.type())
        && (value.level().isStaged() || (number && control.isStaged()))) {
      share(root, value.level().or(control).guessed());
    }
    if (root == null && value.level().isLikely()) {
      in.facts.set(in.method, Flag.FILLS_CONTAINERS);
    }
    if (array.level() == Level.VARIABLE) {
      throw new Untranslatable(
          assignment.target, "<text> is a variable, which only the solver sets.", "");
    }
    if (number && array.level().isStaged()) {
      String text =
          store(assignment, in.jumps.flowForMerging(depth), array.text() + ", " + index, value);
      return result(assignment, array.level(), text);
    }
    Code stored = root != null && value.isTerm() && number ? asData(value) : value;
    if (root == null && stored.level().isStaged() && !stored.isTerm()) {
      stored = new Code(stored.path(), stored.type(), Level.DATA, in.data(stored));
    }
    return plain(assignment, array.text() + "[" + index + "]", array.level(), stored, depth);
  }

  /** Learns that expressions may be stored in a local's array. */
  void share(Element local, Level level) {
    in.locals.raise(local, level);
    in.facts.set(in.method, Flag.SHARES_ARRAYS);
  }

  /** Returns the local that an array, or a row of it, is read from; or null. */
  @Nullable Element root(TreePath array) {
    TreePath path = Syntax.withoutParentheses(array);
    if (path.getLeaf() instanceof ArrayAccessTree access) {
      return root(new TreePath(path, access.getExpression()));
    }
    Element element =
        path.getLeaf() instanceof IdentifierTree ? in.file.trees.getElement(path) : null;
    return element != null && Locals.isLocal(element) ? element : null;
  }

  private Code toField(Assignment assignment, VariableElement field) {
    if (Dependence.isVariable(field)) {
      throw new Untranslatable(
          assignment.target, "<text> is a variable, which only the solver sets.", "");
    }
    Code receiver = in.members.receiver(assignment.target, field);
    Code old = in.members.field(assignment.target, field, receiver);
    Code given = assignment.value.get();
    Code value = new Code(given.path(), given.type(), Level.DATA, in.data(given));
    if (in.members.isDirect(field, receiver)) {
      return plain(assignment, old.text(), Level.DATA, value, 0);
    }
    String cast = "(" + in.names.of(assignment.type) + ") ";
    String unboxed =
        Primitives.of(assignment.type).isPrimitive()
            ? "(" + Primitives.name(Primitives.of(assignment.type)) + ") "
            : cast;
    String stored =
        assignment.operator.isEmpty()
            ? (assignment.type.getKind().isPrimitive() ? cast : "") + "(" + value.text() + ")"
            : unboxed + "(" + old.text() + " " + assignment.operator + " (" + value.text() + "))";
    String owner = receiver == null ? "null" : receiver.text();
    String text =
        "("
            + cast
            + in.stage
            + ".members.set("
            + owner
            + ", "
            + in.names.key(field)
            + ", "
            + stored
            + "))";
    if (assignment.isPostfix()) {
      text =
          "(" + unboxed + "(" + text + (assignment.operator.equals("+") ? " - 1" : " + 1") + "))";
    }
    return new Code(assignment.path, assignment.type, Level.DATA, in.jumps.guardEffect(0, text));
  }
}
