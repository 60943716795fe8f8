package dev.halfspace;

import java.util.Locale;

/** What a solve established. */
public enum Status {
  /** A checked point and a proof, within the gap. */
  OPTIMAL,
  /** A checked point, and no proof. */
  FEASIBLE,
  /** A proof that there is no point. */
  INFEASIBLE,
  /** A proof that the objective has no finite optimum. */
  UNBOUNDED,
  /** No point and no proof. */
  UNKNOWN;

  /** Returns the name in lower case, as the command prints it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
