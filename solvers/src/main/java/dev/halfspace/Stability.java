package dev.halfspace;

/** The distance from its centre that {@code level-bundle} minimises over a level set. */
public enum Stability {
  /** The sum of absolute differences. */
  L1,
  /** The Euclidean distance. */
  L2,
  /** The largest absolute difference. */
  LINF,
  /** No distance: the cutting-plane method, which goes to the minimum of its cuts. */
  NONE
}
