package dev.halfspace.problem;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * An immutable function of one builder's variables. Arithmetic and comparisons are its methods;
 * other functions are in {@link Expressions}. Adding to a sum takes constant time.
 */
public sealed class Expression permits Variable {
  final Node node;
  final @Nullable ProblemBuilder owner;

  /** Whether the value is a whole number at every point with whole integer variables. */
  final boolean whole;

  Expression(Node node, @Nullable ProblemBuilder owner, boolean whole) {
    this.node = node;
    this.owner = owner;
    this.whole = whole;
  }

  /** Returns {@code this + other}. */
  public Expression plus(Expression other) {
    return joined(other, Nodes.defer(1, node, 1, other.node), whole && other.whole);
  }

  /** Returns {@code this + value}. */
  public Expression plus(double value) {
    return plus(Expressions.constant(value));
  }

  /** Returns {@code this - other}. */
  public Expression minus(Expression other) {
    return joined(other, Nodes.defer(1, node, -1, other.node), whole && other.whole);
  }

  /** Returns {@code this - value}. */
  public Expression minus(double value) {
    return plus(-value);
  }

  /** Returns {@code this * other}. */
  public Expression times(Expression other) {
    return joined(other, Nodes.multiply(node, other.node), whole && other.whole);
  }

  /** Returns {@code this * value}. */
  public Expression times(double value) {
    return times(Expressions.constant(value));
  }

  /** Returns {@code this / other}, without rounding. */
  public Expression dividedBy(Expression other) {
    if (Nodes.settle(other.node).equals(Nodes.ZERO)) {
      throw new ModelException("An expression is divided by zero.");
    }
    return joined(other, Nodes.divide(node, other.node), false);
  }

  /** Returns {@code this / value}, without rounding. */
  public Expression dividedBy(double value) {
    return dividedBy(Expressions.constant(value));
  }

  /** Returns {@code -this}. */
  public Expression negated() {
    return times(-1);
  }

  /** Returns {@code this * this}. */
  public Expression squared() {
    return pow(2);
  }

  /** Returns this to a constant power. */
  public Expression pow(double exponent) {
    return pow(Expressions.constant(exponent));
  }

  /**
   * Returns this to a power. Where both vary, the bounds must keep the base from being negative.
   */
  public Expression pow(Expression exponent) {
    Node power = Nodes.settle(exponent.node);
    boolean natural = exponent.whole && power.isConstant() && power.value() >= 0;
    return joined(exponent, Nodes.pow(node, power), whole && natural);
  }

  /** Returns {@code this <= other}. */
  public Condition atMost(Expression other) {
    return Condition.range(minus(other), Double.NEGATIVE_INFINITY, 0);
  }

  /** Returns {@code this <= value}. */
  public Condition atMost(double value) {
    return between(Double.NEGATIVE_INFINITY, value);
  }

  /** Returns {@code this >= other}. */
  public Condition atLeast(Expression other) {
    return Condition.range(minus(other), 0, Double.POSITIVE_INFINITY);
  }

  /** Returns {@code this >= value}. */
  public Condition atLeast(double value) {
    return between(value, Double.POSITIVE_INFINITY);
  }

  /** Returns {@code this == other}. */
  public Condition equalTo(Expression other) {
    return Condition.range(minus(other), 0, 0);
  }

  /** Returns {@code this == value}. */
  public Condition equalTo(double value) {
    return between(value, value);
  }

  /** Returns {@code lower <= this <= upper}, which makes one row. An end may be infinite. */
  public Condition between(double lower, double upper) {
    return Condition.range(this, lower, upper);
  }

  private Expression joined(Expression other, Node result, boolean wholeResult) {
    return new Expression(result, ProblemBuilder.common(owner, other.owner), wholeResult);
  }
}
