package dev.halfspace.nlp;

/** Which rows may be violated at a price. Where any may, the violation is the whole objective. */
enum Elastic {
  NONE,
  NONLINEAR,
  ALL;

  boolean covers(Functions functions, int row) {
    return this == ALL || (this == NONLINEAR && functions.restOf[row] != Functions.NONE);
  }
}
