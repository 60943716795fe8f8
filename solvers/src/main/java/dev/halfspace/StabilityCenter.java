package dev.halfspace;

/** The point that {@code level-bundle} stays near. */
public enum StabilityCenter {
  /** The start point. */
  FIXED,
  /** The latest point. */
  CURRENT,
  /** The best point, as of the last time that the certificate of optimality fell enough. */
  INCUMBENT,
  /** The latest point that improved enough on the centre before it. */
  SERIOUS
}
