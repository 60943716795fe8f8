package dev.halfspace.engine;

/** How an engine's solve ended. */
public enum Outcome {
  /** Solved, within the gap that was asked for. */
  OPTIMAL,
  /** There is no point, or none below the cutoff. */
  INFEASIBLE,
  UNBOUNDED,
  INFEASIBLE_OR_UNBOUNDED,
  /** Stopped by a limit, the budget or the callback. */
  LIMIT,
  FAILED
}
