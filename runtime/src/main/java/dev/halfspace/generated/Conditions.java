package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;

/** Makes comparisons, and gives other conditions their place in the source. */
public final class Conditions {
  private final Stage stage;

  Conditions(Stage stage) {
    this.stage = stage;
  }

  /** Compares two numbers by one of Java's six operators. */
  public Term compare(Term a, String operator, Term b, int line, int column) {
    if (a instanceof Datum x && b instanceof Datum y) {
      boolean wide = x.isWhole && y.isWhole;
      return Term.of(
          wide
              ? holds(Long.compare(x.whole, y.whole), operator, 0)
              : holds(x.real, operator, y.real));
    }
    boolean swap = a instanceof Datum;
    Term bound = swap ? a : b;
    Node body =
        bound instanceof Datum
            ? Nodes.settle((swap ? b : a).node())
            : Nodes.subtract(a.node(), b.node());
    double limit = bound instanceof Datum ? bound.node().value() : 0;
    double constant = Arithmetic.constantOf(body);
    if (Double.isNaN(constant)) {
      throw Fault.notFinite(constant);
    }
    if (body.isConstant() || Double.isInfinite(constant) || Double.isInfinite(limit)) {
      return Term.of(swap ? holds(limit, operator, constant) : holds(constant, operator, limit));
    }
    // A strict comparison is the negation of the opposite one.
    boolean negated = operator.length() == 1 || operator.equals("!=");
    boolean equality = operator.equals("==") || operator.equals("!=");
    boolean upper = (operator.charAt(0) == '<') ^ negated ^ swap;
    Term comparison =
        new Comparison(
            body,
            equality || !upper ? limit : Double.NEGATIVE_INFINITY,
            equality || upper ? limit : Double.POSITIVE_INFINITY,
            stage.place(line, column));
    return negated ? comparison.not() : comparison;
  }

  private static boolean holds(double a, String operator, double b) {
    return switch (operator) {
      case "<=" -> a <= b;
      case ">=" -> a >= b;
      case "<" -> a < b;
      case ">" -> a > b;
      case "==" -> a == b;
      default -> a != b;
    };
  }

  /** Applies {@code &}, {@code |}, {@code ^}, {@code ==} or {@code !=} to truth values. */
  public Term connect(Term a, String operator, Term b, int line, int column) {
    Term result = connect(a, operator, b);
    return operator.equals("&") ? result : at(result, line, column);
  }

  static Term connect(Term a, String operator, Term b) {
    return switch (operator) {
      case "&" -> Chain.and(a, b);
      case "|" -> Chain.or(a, b);
      case "==" -> Choice.of(a, b, b.not(), true);
      default -> Choice.of(a, b.not(), b, true);
    };
  }

  /** Returns a condition whose row, if it becomes one, is named after this place. */
  public Term at(Term condition, int line, int column) {
    boolean done =
        condition instanceof Datum
            || condition instanceof Comparison
            || condition instanceof Placed;
    return done ? condition : new Placed(condition, stage.place(line, column));
  }
}
