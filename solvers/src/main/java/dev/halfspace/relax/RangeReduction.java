package dev.halfspace.relax;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.relax.RelaxedLp.Minimum;
import java.util.Optional;

/**
 * Optimality- and marginals-based bound tightening over a linear relaxation (Ryoo and Sahinidis, "A
 * branch-and-reduce approach to global optimization").
 */
final class RangeReduction {
  /** New bounds keep this relative distance, so that points within tolerance stay inside. */
  private static final double ROOM = 1e-6;

  /** The share of its width that a range must lose to count as progress. */
  private static final double PROGRESS = 0.05;

  /** How many LPs in vain one gain pays for. */
  private static final int REWARD = 3;

  private final Program program;
  private final RelaxedLp lp;
  private final double[] lower;
  private final double[] upper;
  private int solved;
  private int gains;

  RangeReduction(Program program, RelaxedLp lp, double[] lower, double[] upper) {
    this.program = program;
    this.lp = lp;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns whether ranges shrank markedly, in at least a share of the LPs. */
  boolean hasProgressed(double share) {
    return gains > share * solved;
  }

  /** No column can go so far from its favoured bound that its reduced cost passes the cutoff. */
  void byMarginals(Minimum relaxed, double cutoff) {
    double gap = cutoff - relaxed.bound();
    for (int j = 0; j < lower.length && gap >= 0 && Double.isFinite(gap); j++) {
      double cost = relaxed.reducedCosts()[j];
      if (cost != 0) {
        narrow(j, cost > 0 ? -1 : 1, (cost > 0 ? lower[j] : upper[j]) + gap / cost);
      }
    }
  }

  /**
   * Minimises and maximises each wanted column. A bound that some LP's point has touched cannot
   * move, so its LP is spared (Gleixner et al., "Three enhancements for optimization-based bound
   * tightening").
   *
   * @param patience how many LPs on one side may be in vain, beyond those that gains pay for
   */
  void byOptimisation(boolean[] wanted, int mostLps, int patience, Budget budget) {
    boolean[] touched = new boolean[2 * lower.length];
    long credit = 0;
    for (int end = 0; end < touched.length && solved < mostLps && !budget.expired(); end++) {
      int j = end % lower.length;
      int side = end < lower.length ? 1 : -1;
      credit = j == 0 ? patience : credit;
      if (credit <= 0 || !wanted[j] || touched[end] || lower[j] == upper[j]) {
        continue;
      }
      solved++;
      int before = gains;
      Optional<Minimum> found =
          lp.minimise(new Affine(new int[] {j}, new double[] {side}, 0), budget);
      if (found.isPresent()) {
        narrow(j, side, side * found.get().bound());
        double[] x = found.get().point();
        for (int i = 0; i < x.length; i++) {
          double near = 2 * ROOM * (1 + Math.abs(x[i]));
          touched[i] |= x[i] - lower[i] <= near;
          touched[lower.length + i] |= upper[i] - x[i] <= near;
        }
      }
      credit += gains > before ? REWARD : -1;
    }
  }

  /** Raises the lower bound (side 1) or lowers the upper (side -1). */
  private void narrow(int j, int side, double bound) {
    double[] moved = side > 0 ? lower : upper;
    double value = side * bound - ROOM * (1 + Math.abs(bound));
    value =
        Math.min(
            program.column(j).integer() ? Math.ceil(value) : value,
            side * (side > 0 ? upper[j] : lower[j]));
    double gain = value - side * moved[j];
    if (gain > ROOM && Math.abs(value) <= Plane.STEEPEST) {
      gains += gain >= PROGRESS * Math.min(upper[j] - lower[j], 1 + Math.abs(value)) ? 1 : 0;
      moved[j] = side * value + 0.0;
      lp.boundsChanged(j);
    }
  }
}
