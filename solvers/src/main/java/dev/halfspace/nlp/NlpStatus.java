package dev.halfspace.nlp;

/** How a local solve ended. Only on a convex program does a status say anything global. */
public enum NlpStatus {
  /** A feasible point that meets the first-order conditions. */
  OPTIMAL,
  /** A local minimum of the violation, at which the violation is above the tolerance. */
  INFEASIBLE,
  /** The iterates ran off, feasible and ever better. This is evidence, and no proof. */
  UNBOUNDED,
  /** The budget or the iterations ran out. The point may be feasible. */
  LIMIT,
  /** The method broke down. The point may be feasible. */
  FAILED
}
