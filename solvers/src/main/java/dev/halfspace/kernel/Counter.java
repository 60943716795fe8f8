package dev.halfspace.kernel;

/** What the statistics count. */
public enum Counter {
  /** Master problems. */
  ITERATIONS,
  NODES,
  NLP_SOLVES,
  INFEASIBLE_NLPS,
  /** Points at which cuts were made. */
  ORACLE_CALLS
}
