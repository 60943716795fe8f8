package dev.halfspace.nlp;

import java.util.Arrays;

/**
 * Chooses the barrier parameter, after Nocedal, Wächter and Waltz, "Adaptive barrier update
 * strategies for nonlinear interior methods": by Mehrotra's probing while the error falls, and
 * otherwise by Fiacco and McCormick's monotone rule until it falls again.
 */
final class BarrierUpdate {
  private static final int REMEMBERED_ERRORS = 4;

  /** A barrier problem counts as solved at an error of this many times its parameter. */
  private static final double SOLVED = 10;

  private static final double STEEPEST_FALL = 1e-4;

  /** A step shorter than this ran into the bounds: the parameter is too small for the errors. */
  private static final double JAMMED = 0.1;

  private static final double STEEPEST_RISE = 100;
  private static final int MOST_RISES = 20;

  double mu;

  /** What each product of a gap and its dual should become. */
  final double[] targets;

  private final Iterate iterate;
  private final boolean adaptive;
  private final double[] errors = new double[REMEMBERED_ERRORS];
  private final Step probe;
  private double largest;
  private int recorded;
  private boolean probing;
  private boolean risen;
  private int rises;

  BarrierUpdate(Iterate iterate, boolean adaptive) {
    this.iterate = iterate;
    this.adaptive = adaptive && iterate.problem.bounds > 0;
    probing = this.adaptive;
    mu = Math.min(0.1, iterate.complementarity);
    largest = 1e3 * iterate.complementarity;
    targets = new double[iterate.problem.bounds];
    probe = new Step(iterate.problem);
    Arrays.fill(errors, Double.POSITIVE_INFINITY);
  }

  /** Returns whether the parameter comes from a probe of this iterate. */
  boolean hasProbed() {
    return probing && !risen;
  }

  /**
   * Sets {@link #mu} for the next step, no lower than {@code least}, given a factorised system.
   *
   * @param room the share of the last step that the bounds allowed
   */
  boolean update(KktSystem kkt, double least, double room) {
    risen = probing && room < JAMMED && !risen && rises < MOST_RISES;
    if (risen) {
      rises++;
      mu = Math.min(STEEPEST_RISE, 1 / room) * iterate.complementarity;
      largest = Math.max(largest, mu);
      Arrays.fill(errors, Double.POSITIVE_INFINITY);
      return true;
    }
    double error = iterate.primalError + iterate.dualError + iterate.complementarity;
    double worst = 0;
    for (double earlier : errors) {
      worst = Math.max(worst, earlier);
    }
    boolean progress = error <= 0.9999 * worst;
    if (probing && !progress) {
      probing = false;
      mu = Math.min(largest, 0.8 * iterate.complementarity);
    } else if (!probing && iterate.error(mu) <= SOLVED * mu) {
      probing = adaptive && progress;
      while (!probing && mu > least && iterate.error(mu) <= SOLVED * mu) {
        mu = Math.min(0.2 * mu, mu * Math.sqrt(mu));
      }
    }
    if (probing) {
      errors[recorded++ % errors.length] = error;
      return probe(kkt, least);
    }
    mu = Math.max(mu, least);
    return true;
  }

  /** Lowers the parameter when its barrier problem cannot be solved any closer. */
  void hurry(double least) {
    mu = Math.max(least, 0.2 * mu);
  }

  private boolean probe(KktSystem kkt, double least) {
    Arrays.fill(targets, 0);
    if (!kkt.solve(iterate, iterate.point.residuals, targets, 0, false, probe)) {
      return false;
    }
    double primal = probe.primalLength(1);
    double dual = probe.dualLength(1);
    double sum = 0;
    for (int k = 0; k < targets.length; k++) {
      double gap = iterate.point.gaps[k] + primal * gapChange(k);
      sum += gap * (iterate.boundDuals[k] + dual * probe.boundDuals[k]);
    }
    double ratio = Math.min(1, sum / targets.length / iterate.complementarity);
    double wanted = Math.max(STEEPEST_FALL, ratio * ratio * ratio) * iterate.complementarity;
    mu = Math.max(least, Math.min(largest, wanted));
    return true;
  }

  private double gapChange(int k) {
    return iterate.problem.side[k] * probe.variables[iterate.problem.bounded[k]];
  }

  /** Aims at the central path. */
  void centre() {
    Arrays.fill(targets, mu);
  }

  /** Aims at the central path, allowing for the second-order error that the probe showed. */
  void correct() {
    double primal = probe.primalLength(1);
    double dual = probe.dualLength(1);
    double trust = Math.min(primal, dual) < JAMMED ? primal * dual : 1;
    for (int k = 0; k < targets.length; k++) {
      targets[k] = mu - trust * gapChange(k) * probe.boundDuals[k];
    }
  }
}
