package dev.halfspace;

/**
 * How the outer-approximation and global methods tighten the bounds of nonlinear terms at the root.
 */
public enum BoundTightening {
  /** {@link #FULL} for the global methods with presolve, else {@link #NONE}. */
  AUTO,
  /** Not beyond what presolve does. */
  NONE,
  /** By propagating ranges through the rows. */
  FEASIBILITY,
  /** By propagation, by optimising each variable over a relaxation, and by its marginals. */
  FULL
}
