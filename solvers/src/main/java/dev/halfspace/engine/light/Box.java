package dev.halfspace.engine.light;

/** The bounds of all columns. */
record Box(double[] lower, double[] upper) {
  Box copy() {
    return new Box(lower.clone(), upper.clone());
  }
}
