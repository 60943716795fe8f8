package dev.halfspace;

/** Where the outer-approximation methods put the linear envelopes of each nonlinear operator. */
public enum Convexification {
  /** {@link #REDUCED} for {@code goa} and {@code glp-nlp} with presolve, else {@link #NONE}. */
  AUTO,
  /** Nowhere. */
  NONE,
  /** In the master problems alone. */
  REDUCED,
  /** In the NLPs too. */
  COMPLETE
}
