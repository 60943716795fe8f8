package dev.halfspace.engine.light;

import static dev.halfspace.engine.light.Constraints.NONE;

/** Reliability branching, after Achterberg, Koch and Martin, "Branching rules revisited". */
final class Branching {
  private static final double INTEGRALITY = 1e-6;
  private static final int RELIABLE = 8;
  private static final int TRIAL_PIVOTS = 25;
  private static final int MOST_TRIALS = 8;

  /** A gain below this share of the node's gap counts as that much. */
  private static final double LEAST_GAIN = 1e-4;

  private final DualSimplex lp;
  private final Conflicts conflicts;
  private final int[] integers;

  // For each column, downwards and then upwards: the sum of the gains for a unit, and their number.
  private final double[] gains;
  private final int[] counts;

  Branching(DualSimplex lp, int[] integers, Conflicts conflicts) {
    this.conflicts = conflicts;
    this.lp = lp;
    this.integers = integers;
    gains = new double[2 * lp.constraints.columnCount];
    counts = new int[gains.length];
  }

  boolean isFractional(double[] x) {
    for (int j : integers) {
      if (isFractional(x[j])) {
        return true;
      }
    }
    return false;
  }

  /** Returns an integer that is not fixed, or NONE. */
  int anyOpen() {
    for (int j : integers) {
      if (lp.constraints.lower[j] < lp.constraints.upper[j]) {
        return j;
      }
    }
    return NONE;
  }

  private static boolean isFractional(double value) {
    double fraction = value - Math.floor(value);
    return fraction > INTEGRALITY && fraction < 1 - INTEGRALITY;
  }

  /** Records what the bound gained when a column was moved by a signed distance. */
  void learn(int column, double distance, double gain) {
    if (Math.abs(distance) > INTEGRALITY && Double.isFinite(gain)) {
      int way = 2 * column + (distance > 0 ? 1 : 0);
      gains[way] += Math.max(0, gain) / Math.abs(distance);
      counts[way]++;
    }
  }

  double expectedGain(int column, double distance) {
    int way = 2 * column + (distance > 0 ? 1 : 0);
    return Math.abs(distance) * gains[way] / Math.max(1, counts[way]);
  }

  /**
   * Returns the best fractional integer of a node's solution, else any open one. It may move the
   * LP.
   */
  int choose(double[] x, double bound, double cutoff) {
    double least = LEAST_GAIN * (Double.isFinite(cutoff - bound) ? cutoff - bound : 1);
    int best = NONE;
    double highest = 0;
    int trials = 0;
    for (int j : integers) {
      if (isFractional(x[j]) && x[j] > lp.constraints.lower[j] && x[j] < lp.constraints.upper[j]) {
        double down = Math.floor(x[j]) - x[j];
        int known = Math.min(counts[2 * j], counts[2 * j + 1]);
        boolean tries =
            known < RELIABLE && (trials++ < MOST_TRIALS || known == 0) && !lp.mustPause();
        double below = tries ? trial(j, x[j], down, bound, cutoff) : expectedGain(j, down);
        double above = tries ? trial(j, x[j], down + 1, bound, cutoff) : expectedGain(j, down + 1);
        double score = Math.max(least, below) * Math.max(least, above);
        if (best == NONE || score > highest) {
          best = j;
          highest = score;
        }
      }
    }
    return best == NONE ? anyOpen() : best;
  }

  private double trial(int j, double value, double distance, double bound, double cutoff) {
    double lower = lp.constraints.lower[j];
    double upper = lp.constraints.upper[j];
    lp.setBounds(
        j, distance > 0 ? Math.ceil(value) : lower, distance > 0 ? upper : Math.floor(value));
    if (lp.solve(cutoff, TRIAL_PIVOTS) == DualSimplex.End.CUT_OFF) {
      conflicts.learn(lp, 2 * j + (distance > 0 ? 1 : 0));
    }
    lp.setBounds(j, lower, upper);
    double gain = Math.min(cutoff, lp.bound()) - bound;
    learn(j, distance, gain);
    return gain;
  }
}
