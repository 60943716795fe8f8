package dev.halfspace.processor.check;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Interprets Java's operators and casts, and rejects those that a solver cannot follow. */
final class Operators {
  static final String FOR_QUOTIENT =
      "To round down, add an int variable q with 'q * d <= a && a <= q * d + d - 1'.";
  static final String FOR_REMAINDER =
      "Add int variables q and r, with 'a == q * d + r && r >= 0 && r < d', and use r.";
  static final String FOR_ROUNDING =
      "Use an int variable k instead: 'k >= x' rounds up if the model wants k low, and 'k <= x'"
          + " down if it wants k high.";

  private final Interpreter in;

  Operators(Interpreter in) {
    this.in = in;
  }

  Term binary(TreePath path, Tree.Kind kind, Tree leftTree, Term a, Tree rightTree, Term b) {
    TreePath left = new TreePath(path, leftTree);
    TreePath right = new TreePath(path, rightTree);
    if (a.sort() == Sort.OBJECT || b.sort() == Sort.OBJECT) {
      return onObjects(path, kind, a, b);
    }
    if (a.sort() == Sort.BOOLEAN) {
      return logic(path, kind, a, b);
    }
    return switch (kind) {
      case PLUS -> in.log.make(Form.ADD, path, a, b);
      case MINUS -> in.log.make(Form.SUBTRACT, path, a, b);
      case MULTIPLY -> in.log.make(Form.MULTIPLY, path, a, b);
      case DIVIDE ->
          in.sortOf(left) == Sort.INTEGER && in.sortOf(right) == Sort.INTEGER
              ? integerDivision(path, left, a, right, b)
              : in.log.make(Form.DIVIDE, path, a, b);
      case REMAINDER -> remainder(path, a, b);
      case LESS_THAN_EQUAL -> in.log.make(Form.AT_MOST, path, a, b);
      case GREATER_THAN_EQUAL -> in.log.make(Form.AT_MOST, path, b, a);
      case EQUAL_TO -> in.log.make(Form.EQUAL, path, a, b);
      case LESS_THAN, GREATER_THAN, NOT_EQUAL_TO -> strict(path, kind, a, b);
      default -> bits(path, a, b);
    };
  }

  /** Applies the operator that a method such as {@code Double.sum} stands for. */
  Term spelled(TreePath path, String operator, Term a, Term b) {
    return switch (operator) {
      case "+" -> in.log.make(Form.ADD, path, a, b);
      case "-" -> in.log.make(Form.SUBTRACT, path, a, b);
      case "*" -> in.log.make(Form.MULTIPLY, path, a, b);
      case "&" -> logic(path, Tree.Kind.AND, a, b);
      case "|" -> logic(path, Tree.Kind.OR, a, b);
      default -> logic(path, Tree.Kind.XOR, a, b);
    };
  }

  Term bits(TreePath path, Term a, Term b) {
    return !a.varies() && !b.varies()
        ? in.dataLike(path)
        : in.reject(
            Tag.BIT_OPERATION,
            path,
            "%s works on the bits of the variable %s.".formatted(quote(path), variable(a, b)),
            "Multiply by a power of two, or use a boolean variable for each bit.");
  }

  /** Converts to the type of a cast or of a compound assignment. */
  Term cast(TreePath path, Term operand) {
    TypeMirror type = in.trees.getTypeMirror(path);
    if (type == null || !operand.sort().isNumber()) {
      return operand;
    }
    boolean truncates = Sort.of(type) == Sort.INTEGER && operand.sort() == Sort.REAL;
    if (!operand.varies()) {
      double value = operand.isKnown() ? (double) (long) operand.value() : Double.NaN;
      return truncates ? rounded(path, operand, value) : operand;
    }
    boolean narrows =
        switch (type.getKind()) {
          case FLOAT, SHORT, BYTE, CHAR -> true;
          default -> truncates;
        };
    if (!narrows) {
      return operand;
    }
    return in.reject(
        Tag.VARIABLE_CAST,
        path,
        "%s cuts an expression of the variable %s down to the type %s."
            .formatted(quote(path), operand.variable(), type),
        !(path.getLeaf() instanceof TypeCastTree)
            ? "Declare the left side as a double."
            : truncates ? FOR_ROUNDING : "Remove the cast.");
  }

  Term rounded(TreePath path, Term data, double value) {
    return in.log.opaque(Form.ROUNDED, Sort.INTEGER, path, List.of(data), null, value);
  }

  private Term logic(TreePath path, Tree.Kind kind, Term a, Term b) {
    return switch (kind) {
      case CONDITIONAL_AND, AND -> in.log.make(Form.AND, path, a, b);
      case CONDITIONAL_OR, OR -> in.log.make(Form.OR, path, a, b);
      case EQUAL_TO -> same(path, a, b);
      default -> in.log.make(Form.NOT, path, same(path, a, b));
    };
  }

  private Term same(TreePath path, Term a, Term b) {
    Term other = a.isKnown() ? b : a;
    double known = a.isKnown() ? a.value() : b.value();
    if (Double.isNaN(known)) {
      return in.log.make(Form.SAME, path, a, b);
    }
    return known != 0 ? other : in.log.make(Form.NOT, path, other);
  }

  private Term onObjects(TreePath path, Tree.Kind kind, Term a, Term b) {
    if (kind == Tree.Kind.PLUS && (a.varies() || b.varies())) {
      return in.reject(
          Tag.VARIABLE_AS_DATA,
          path,
          "%s makes text of the variable %s, which has no value while the model is built."
              .formatted(quote(path), variable(a, b)),
          "Print it after the solve.");
    }
    return in.dataLike(path);
  }

  private Term integerDivision(TreePath path, TreePath left, Term a, TreePath right, Term b) {
    if (!a.varies() && !b.varies()) {
      Term exact = in.log.make(Form.DIVIDE, path, a, b);
      boolean known = Double.isFinite(exact.value());
      return rounded(path, exact, known ? (double) (long) exact.value() : Double.NaN);
    }
    String exact =
        right.getLeaf().getKind() == Tree.Kind.INT_LITERAL
            ? "%s / %d.0".formatted(in.reporter.text(left), (long) b.value())
            : "%s / (double) %s".formatted(in.reporter.text(left), in.reporter.text(right));
    Element variable = variable(a, b);
    boolean bare = (a.varies() ? a : b).form() == Form.VARIABLE;
    return in.reject(
        Tag.INTEGER_DIVISION,
        path,
        "%s rounds down, because %s."
            .formatted(
                quote(path),
                bare
                    ? variable + " is an int variable"
                    : "both sides are integers, and one depends on the variable " + variable),
        "Write '" + exact + "' to divide exactly.");
  }

  private Term remainder(TreePath path, Term a, Term b) {
    if (!a.varies() && !b.varies()) {
      Sort sort = Sort.covering(List.of(a, b));
      return in.log.opaque(Form.ROUNDED, sort, path, List.of(a), null, a.value() % b.value());
    }
    return in.reject(
        Tag.REMAINDER,
        path,
        "%s takes a remainder with the variable %s, which jumps."
            .formatted(quote(path), variable(a, b)),
        FOR_REMAINDER);
  }

  /** A strict comparison is the negation of the loose one that points the other way. */
  private Term strict(TreePath path, Tree.Kind kind, Term a, Term b) {
    boolean less = kind == Tree.Kind.LESS_THAN;
    Term loose =
        kind == Tree.Kind.NOT_EQUAL_TO
            ? in.log.make(Form.EQUAL, path, a, b)
            : in.log.make(Form.AT_MOST, path, less ? b : a, less ? a : b);
    return in.log.make(Form.NOT, path, loose);
  }

  private static @Nullable Element variable(Term a, Term b) {
    return a.varies() ? a.variable() : b.variable();
  }

  private String quote(TreePath path) {
    return in.reporter.quote(path);
  }
}
