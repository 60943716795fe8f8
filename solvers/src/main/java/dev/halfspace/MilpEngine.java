package dev.halfspace;

/** Who solves the linear master problems. */
public enum MilpEngine {
  /** SCIP, which under the method {@code auto} takes turns with a light tree on small masters. */
  AUTO,
  /** SCIP alone. */
  SCIP,
  /** HiGHS, for the masters that it can take: no lazy cuts and nothing quadratic. */
  HIGHS,
}
