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

  double mu;

  /** What each product of a gap and its dual should become. */
  final double[] targets;

  private final Iterate iterate;
  final boolean adaptive;
  private double largest;
  boolean raised;
  private int raises;
  private final double[] errors = new double[REMEMBERED_ERRORS];
  private final Step probe;

  private int recorded;
  private boolean probing;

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

  boolean isProbing() {
    return probing && !raised;
  }

  /** Sets {@link #mu} for the next step, no lower than {@code least}, given a factorised system. */
  boolean update(KktSystem kkt, double least, double lastLength) {
    raised =
        lastLength < Tune.JAM
            && !raised
            && raises < Tune.RAISES
            && (probing || Tune.MONOB > 1 || (Tune.MONOB > 0 && adaptive))
            && (kkt.shift == 0 || Tune.NCB > 0);
    if (raised) {
      raises++;
      mu = Math.min(Tune.BOOST, Math.pow(lastLength, -Tune.BPOW)) * iterate.complementarity;
      largest = Math.max(largest, mu);
      Arrays.fill(errors, Double.POSITIVE_INFINITY);
      return true;
    }
    double error = iterate.primalError + iterate.dualError + iterate.complementarity;
    double worst = 0;
    for (double earlier : errors) {
      worst = Math.max(worst, earlier);
    }
    boolean progress =
        error <= 0.9999 * worst || (Tune.KEEP > 0 && kkt.shift == 0 && recorded < Tune.KEEP);
    if (probing && (!progress || (kkt.shift > 0 && Tune.NCM > 0))) {
      stopProbing(least);
    } else if (!probing && iterate.error(mu) <= SOLVED * mu) {
      probing = adaptive && progress && (kkt.shift == 0 || Tune.NCM == 0);
      while (!probing && mu > least && iterate.error(mu) <= SOLVED * mu) {
        mu = Math.max(least, Math.min(0.2 * mu, mu * Math.sqrt(mu)));
      }
    }
    if (probing) {
      errors[recorded++ % errors.length] = error;
      return probe(kkt, least);
    }
    mu = Math.max(mu, least);
    return true;
  }

  void stopProbing(double least) {
    probing = false;
    mu = Math.max(least, Math.min(largest, 0.8 * iterate.complementarity));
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
      sum +=
          (iterate.point.gaps[k] + primal * gapChange(k))
              * (iterate.boundDuals[k] + dual * probe.boundDuals[k]);
    }
    double ratio = Math.min(1, sum / targets.length / iterate.complementarity);
    double wanted = Math.max(Tune.SIGMIN, ratio * ratio * ratio) * iterate.complementarity;
    double guard = kkt.shift > 0 ? Tune.GUARD * iterate.drift : 0;
    wanted = Math.max(wanted, Math.min(guard, iterate.complementarity));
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
    double trust =
        Tune.CORR == 1
            ? (Math.min(primal, dual) < 0.1 ? primal * dual : 1)
            : Tune.CORR == 2 ? primal * dual : Tune.CORR == 3 ? Math.min(primal, dual) : 1;
    for (int k = 0; k < targets.length; k++) {
      targets[k] = mu - trust * gapChange(k) * probe.boundDuals[k];
    }
  }
}
