package dev.halfspace.nlp;

/** The settings of an attempt. One that fails is followed by a more careful one. */
enum Manner {
  WARM(true, 1e-2, 0, 60),
  QUICK(true, 1e-1, 0, 300),
  CAREFUL(false, 1e-2, 0.4, 3000);

  /** Whether the start and the barrier parameter are chosen by estimates, or by the book. */
  final boolean adaptive;

  /** How far inside its bounds the start is moved. */
  final double push;

  /** The share of the feasibility tolerance by which inequalities are widened. */
  final double relaxation;

  final int iterationLimit;

  Manner(boolean adaptive, double push, double relaxation, int iterationLimit) {
    this.adaptive = adaptive;
    this.push = push;
    this.relaxation = relaxation;
    this.iterationLimit = iterationLimit;
  }
}
