package dev.halfspace.problem;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;

/**
 * A variable, made by a {@link ProblemBuilder}. A result gives its value, for it or for its name.
 */
public final class Variable extends Expression {
  private final Column column;

  Variable(Node node, ProblemBuilder owner, Column column) {
    super(node, owner, column.integer());
    this.column = column;
  }

  /** Returns the name that the variable was given. */
  public String name() {
    return column.name();
  }

  /** Returns the condition that this binary variable is 1. */
  public Condition isTrue() {
    if (!column.isBinary()) {
      throw new ModelException(
          "'" + name() + "' is not binary, so it is neither true nor false. Compare it instead.");
    }
    return Condition.logical(node, owner, true);
  }

  /** Returns the condition that this binary variable is 0. */
  public Condition isFalse() {
    return isTrue().not();
  }

  @Override
  public String toString() {
    return name();
  }
}
