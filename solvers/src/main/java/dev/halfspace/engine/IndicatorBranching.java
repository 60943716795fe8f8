package dev.halfspace.engine;

import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Indicator;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Branches on indicators until SCIP's root has a bound. Below a root without one, SCIP 10 drops
 * nodes that hold points, and so reports false optima and false infeasibility.
 */
final class IndicatorBranching {
  private final ScipMip mip;
  private final MipLimits limits;
  private final Budget budget;
  private final List<double[]> points = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;
  private double bound = Double.POSITIVE_INFINITY;
  private long nodes;
  private Outcome outcome = Outcome.INFEASIBLE;

  private IndicatorBranching(ScipMip mip, MipLimits limits, Budget budget) {
    this.mip = mip;
    this.limits = limits;
    this.budget = budget;
  }

  /** Solves the root, unless there are no indicators or the columns' bounds hold the objective. */
  static boolean isNeeded(ScipMip mip, Budget budget) {
    if (openIndicator(mip) < 0) {
      return false;
    }
    double[] lower = new double[mip.columns];
    double[] upper = new double[mip.columns];
    Arrays.setAll(lower, mip::lower);
    Arrays.setAll(upper, mip::upper);
    if (Double.isFinite(Intervals.of(mip.objective, lower, upper).lower())) {
      return false;
    }
    List<double[]> starts = List.copyOf(mip.starts);
    MipResult root = mip.run(MipLimits.EXACT.withNodes(1), budget, null);
    mip.starts.addAll(starts);
    return root.bound() == Double.NEGATIVE_INFINITY;
  }

  /** Solves without a callback: lazy rows are left out, so the bound holds with them too. */
  static MipResult solve(ScipMip mip, MipLimits limits, Budget budget) {
    IndicatorBranching search = new IndicatorBranching(mip, limits, budget);
    search.branch();
    return new MipResult(search.outcome, search.points, search.best, search.bound, search.nodes);
  }

  private static int openIndicator(ScipMip mip) {
    for (Indicator indicator : mip.indicators) {
      if (mip.lower(indicator.binary()) < mip.upper(indicator.binary())) {
        return indicator.binary();
      }
    }
    return -1;
  }

  private void branch() {
    int binary = openIndicator(mip);
    for (int value = 1; value >= 0 && outcome != Outcome.UNBOUNDED; value--) {
      mip.setBounds(binary, value, value);
      if (!budget.expired() && isNeeded(mip, budget)) {
        branch();
      } else {
        add(mip.run(limits, budget, null));
      }
    }
    mip.setBounds(binary, 0, 1);
  }

  private void add(MipResult leaf) {
    nodes += leaf.nodes();
    bound = Math.min(bound, leaf.bound());
    if (leaf.objective() < best) {
      best = leaf.objective();
      points.clear();
      points.addAll(leaf.points());
    }
    boolean settled = outcome == Outcome.INFEASIBLE || outcome == Outcome.OPTIMAL;
    if (leaf.outcome() == Outcome.UNBOUNDED || (settled && leaf.outcome() != Outcome.INFEASIBLE)) {
      outcome = leaf.outcome();
    }
  }
}
