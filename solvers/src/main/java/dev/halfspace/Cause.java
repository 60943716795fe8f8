package dev.halfspace;

import dev.halfspace.graph.Source;
import java.io.Serializable;

/**
 * One part of a model that helps to make it infeasible or unbounded.
 *
 * @param name of the constraint, the variable or the objective
 * @param description a phrase for a user, such as {@code flow[2] <= 5}
 * @param file the source file, or nothing if it is not known
 * @param line in that file, or 0
 */
public record Cause(Kind kind, String name, String description, String file, int line)
    implements Serializable {
  /** What a cause is. */
  public enum Kind {
    /** A row, a logical condition or an ordered set. */
    CONSTRAINT,
    /** A variable's {@code min}. */
    LOWER_BOUND,
    /** A variable's {@code max}. */
    UPPER_BOUND,
    /** That a variable is an integer. */
    INTEGRALITY,
    /** That the objective must be defined. */
    OBJECTIVE,
    /** A variable that rises without limit. */
    RISES,
    /** A variable that falls without limit. */
    FALLS
  }

  /** Returns the place, if it is known, and the description. */
  @Override
  public String toString() {
    return new Source(file, line).prefix() + description;
  }
}
