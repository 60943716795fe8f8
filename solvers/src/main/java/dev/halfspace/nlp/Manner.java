package dev.halfspace.nlp;

/** The settings of an attempt. One that fails is followed by a more careful one. */
enum Manner {
  WARM(true, 1e-2, 0.01, 60),
  QUICK(true, Tune.PUSH, 0.01, 300),
  PENALISED(true, 1e-2, 0, 500),
  CAREFUL(false, 1e-1, 0.4, 3000);

  /** Whether the barrier parameter may be chosen by probing. */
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
