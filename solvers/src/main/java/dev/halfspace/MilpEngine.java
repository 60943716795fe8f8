package dev.halfspace;

/** Who solves the linear master problems. */
public enum MilpEngine {
  /** Chooses by the master's structure. */
  AUTO,
  /** SCIP. */
  SCIP,
  /** HiGHS, for the masters that it can take: no lazy cuts and nothing quadratic. */
  HIGHS,
}
