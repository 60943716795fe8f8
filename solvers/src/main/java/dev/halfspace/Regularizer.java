package dev.halfspace;

/** The distance from the incumbent that {@code roa} and {@code rlp-nlp} minimise. */
public enum Regularizer {
  /** The sum of absolute differences. */
  L1,
  /** The squared Euclidean distance: Level OA. */
  L2,
  /** The largest absolute difference. */
  LINF,
  /** The Lagrangian's first-order expansion. */
  LAGRANGIAN_LINEAR,
  /** The Lagrangian's second-order expansion: Quadratic OA. */
  LAGRANGIAN_QUADRATIC,
  /** The second-order term alone. */
  LAGRANGIAN_HESSIAN,
  /** The first-order expansion plus the squared Euclidean distance. */
  LAGRANGIAN_PROXIMAL,
}
