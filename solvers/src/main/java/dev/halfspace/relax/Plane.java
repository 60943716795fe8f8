package dev.halfspace.relax;

/** An affine function of an operator's arguments. */
record Plane(double constant, double... weights) {
  /** The share of its terms' size by which an estimator backs off, to cover its rounding. */
  static final double MARGIN = 1e-11;

  /** A steeper estimator would make a row that no LP solver can enforce. */
  static final double STEEPEST = 1e8;

  boolean isUsable() {
    for (double weight : weights) {
      if (!(Math.abs(weight) <= STEEPEST)) {
        return false;
      }
    }
    return Math.abs(constant) <= STEEPEST * STEEPEST;
  }
}
