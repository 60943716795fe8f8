package dev.halfspace.relax;

import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Lp;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Affine;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A linear program whose bounds do not rest on the solver's tolerances: each is worked out again
 * from the duals (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer programming").
 */
final class RelaxedLp implements AutoCloseable {
  /** The share of the summed terms' size that covers the rounding of a bound. */
  private static final double ROUNDING = 1e-10;

  /** On a column without a bound, a reduced cost below this share of its terms is taken as zero. */
  private static final double CANCELLED = 1e-11;

  /**
   * At every point of the rows and the box, the objective is at least {@code bound} plus each
   * reduced cost times its column's distance from the bound that the cost favours.
   */
  record Minimum(double bound, double[] point, double[] reducedCosts) {}

  private final Lp lp = Engines.lp();
  private final List<LinearRow> rows = new ArrayList<>();
  private final double[] lower;
  private final double[] upper;

  /** Keeps the bounds; call {@link #boundsChanged} after changing them. */
  RelaxedLp(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    lp.addColumns(lower, upper);
  }

  void add(List<LinearRow> more) {
    rows.addAll(more);
    lp.addRows(more);
  }

  void boundsChanged(int column) {
    lp.setBounds(column, lower[column], upper[column]);
  }

  Optional<Minimum> minimise(Affine objective, Budget budget) {
    lp.setObjective(objective);
    if (lp.solve(budget) != Outcome.OPTIMAL) {
      return Optional.empty();
    }
    double[] costs = new double[lower.length];
    double[] sizes = new double[lower.length];
    for (int k = 0; k < objective.size(); k++) {
      costs[objective.columns()[k]] = objective.weights()[k];
    }
    double bound = objective.constant();
    double size = Math.abs(bound);
    double[] duals = lp.rowDuals();
    for (int i = 0; i < duals.length; i++) {
      LinearRow row = rows.get(i);
      double term = duals[i] * (duals[i] > 0 ? row.lower() : row.upper());
      if (duals[i] != 0 && Double.isFinite(term)) {
        bound += term;
        size += Math.abs(term);
        for (int k = 0; k < row.columns().length; k++) {
          costs[row.columns()[k]] -= duals[i] * row.weights()[k];
          sizes[row.columns()[k]] += Math.abs(duals[i] * row.weights()[k]);
        }
      }
    }
    for (int j = 0; j < costs.length; j++) {
      double end = costs[j] > 0 ? lower[j] : upper[j];
      if (Double.isInfinite(end) && Math.abs(costs[j]) <= CANCELLED * Math.max(1, sizes[j])) {
        costs[j] = 0;
      } else {
        bound += costs[j] * end;
        size += Math.abs(costs[j] * end);
      }
    }
    return Optional.of(new Minimum(bound - ROUNDING * size, lp.point(), costs));
  }

  @Override
  public void close() {
    lp.close();
  }
}
