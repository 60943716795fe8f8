package dev.halfspace;

/** How the outer-approximation methods tighten the bounds of nonlinear terms at the root. */
public enum BoundTightening {
  /** {@link #FULL} for {@code goa} and {@code glp-nlp} with presolve, else {@link #NONE}. */
  AUTO,
  /** Not beyond what presolve does. */
  NONE,
  /** By propagating ranges through the rows. */
  FEASIBILITY,
  /** By propagation, by optimising each variable over a relaxation, and by its marginals. */
  FULL
}
