package dev.halfspace.engine;

import static dev.halfspace.engine.HighsApi.*;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A linear {@link Mip} solved by HiGHS. */
final class HighsMip extends StoredMip {
  private static final int BY_ROWS = 2;
  private static final int MINIMIZE = 1;
  private static final int FEASIBLE_POINT = 2;
  private static final double FINEST_TOLERANCE = 1e-9;

  private final Highs highs = new Highs();

  HighsMip(double feasTol, int seed) {
    super(Math.max(FINEST_TOLERANCE, feasTol));
    highs.set("mip_feasibility_tolerance", this.feasTol);
    highs.set("primal_feasibility_tolerance", Math.min(1e-7, this.feasTol));
    highs.set("random_seed", seed & Integer.MAX_VALUE);
  }

  @Override
  public void addNonlinearRow(Node body, double lower, double upper) {
    throw new UnsupportedOperationException("HiGHS takes no nonlinear rows.");
  }

  @Override
  public void addIndicator(int binary, int slack) {
    throw new UnsupportedOperationException("HiGHS takes no indicators.");
  }

  @Override
  public void setObjective(Node body) {
    if (!body.plain().isAffine()) {
      throw new UnsupportedOperationException("HiGHS takes only a linear objective.");
    }
    objective = body.plain();
  }

  @Override
  public void setParameter(String name, Object value) {
    highs.set(name, value);
  }

  @Override
  public MipResult solve(MipLimits limits, Budget budget, TreeCallback callback) {
    throw new UnsupportedOperationException("HiGHS takes no lazy cuts.");
  }

  @Override
  public MipResult solve(MipLimits limits, Budget budget) {
    try {
      MipResult settled = settledInAdvance(limits, budget);
      return settled != null ? settled : search(limits, budget);
    } finally {
      starts.clear();
      Highs_clearModel(highs.address());
    }
  }

  private MipResult search(MipLimits limits, Budget budget) {
    if (!passModel()) {
      return nothing(Outcome.FAILED);
    }
    highs.set("mip_rel_gap", limits.relativeGap());
    highs.set("mip_abs_gap", limits.absoluteGap());
    highs.set("mip_max_improving_sols", Math.max(1, limits.solutions()));
    highs.set("mip_max_nodes", Math.min(Integer.MAX_VALUE, limits.nodes()));
    boolean branches = hasIntegers();
    highs.set("objective_bound", branches ? limits.cutoff() : Double.POSITIVE_INFINITY);
    Affine cost = Affine.partOf(objective);
    if (branches && !starts.isEmpty()) {
      passBestStart(cost);
    }
    List<double[]> found = new ArrayList<>();
    Outcome outcome = highs.run(budget, limits.poolSize() > 1 ? found : null);
    int[] quality = new int[1];
    Highs_getIntInfoValue(highs.address(), "primal_solution_status", quality);
    if (quality[0] == FEASIBLE_POINT) {
      found.add(0, Arrays.copyOf(highs.point(), columns));
    } else if (outcome == Outcome.OPTIMAL) {
      return nothing(Outcome.FAILED);
    }
    List<double[]> points = best(found, cost, limits);
    double best = points.isEmpty() ? Double.POSITIVE_INFINITY : cost.value(points.get(0));
    double[] bound = {Double.NEGATIVE_INFINITY};
    long[] nodes = {0};
    if (branches) {
      Highs_getInt64InfoValue(highs.address(), "mip_node_count", nodes);
    }
    if (outcome == Outcome.INFEASIBLE) {
      outcome = points.isEmpty() ? outcome : Outcome.FAILED;
      bound[0] = points.isEmpty() ? Double.POSITIVE_INFINITY : bound[0];
    } else if (branches && (outcome == Outcome.OPTIMAL || outcome == Outcome.LIMIT)) {
      Highs_getDoubleInfoValue(highs.address(), "mip_dual_bound", bound);
    } else if (outcome == Outcome.OPTIMAL) {
      bound[0] = cost.value(found.get(0));
    }
    if (outcome == Outcome.OPTIMAL && points.isEmpty()) {
      outcome = bound[0] >= limits.cutoff() - feasTol ? Outcome.INFEASIBLE : Outcome.LIMIT;
    }
    double least = Math.min(bound[0], Math.min(best, limits.cutoff()));
    return new MipResult(outcome, points, best, least, Math.max(0, nodes[0]));
  }

  private boolean hasIntegers() {
    for (int j = 0; j < columns; j++) {
      if (isInteger(j)) {
        return true;
      }
    }
    return false;
  }

  private boolean passModel() {
    // HiGHS solves no model without columns, so such a model gets one that is fixed at zero.
    int count = Math.max(1, columns);
    double[] lower = new double[count];
    double[] upper = new double[count];
    int[] integrality = new int[count];
    for (int j = 0; j < columns; j++) {
      lower[j] = lower(j);
      upper[j] = Math.max(lower(j), upper(j));
      integrality[j] = isInteger(j) ? 1 : 0;
    }
    List<LinearRow> fitted = new ArrayList<>(rows.size());
    for (LinearRow row : rows) {
      fitted.add(withoutTinyWeights(row));
    }
    PackedRows packed = PackedRows.of(fitted);
    return Highs_passMip(
            highs.address(),
            count,
            rows.size(),
            packed.columns().length,
            BY_ROWS,
            MINIMIZE,
            Affine.partOf(objective).constant(),
            Arrays.copyOf(costs(), count),
            lower,
            upper,
            packed.lower(),
            packed.upper(),
            packed.start(),
            packed.columns(),
            packed.weights(),
            integrality)
        != ERROR;
  }

  /** HiGHS takes one start: the cheapest that is feasible, else the last, which it may repair. */
  private void passBestStart(Affine cost) {
    double[] chosen = starts.get(starts.size() - 1);
    double least = Double.POSITIVE_INFINITY;
    for (double[] given : starts) {
      double[] start = Arrays.copyOf(given, columns);
      if (cost.value(start) < least && satisfiesRows(start)) {
        least = cost.value(start);
        chosen = start;
      }
    }
    Highs_setSolution(highs.address(), Arrays.copyOf(chosen, columns), 0, 0, 0);
  }

  private boolean satisfiesRows(double[] x) {
    for (LinearRow row : rows) {
      if (row.violation(x) > feasTol) {
        return false;
      }
    }
    return true;
  }

  private static List<double[]> best(List<double[]> found, Affine cost, MipLimits limits) {
    found.sort(Comparator.comparingDouble(cost::value));
    List<double[]> points = new ArrayList<>();
    for (double[] x : found) {
      if (points.size() < Math.max(1, limits.poolSize())
          && cost.value(x) < limits.cutoff()
          && points.stream().noneMatch(kept -> Arrays.equals(kept, x))) {
        points.add(x);
      }
    }
    return points;
  }

  @Override
  public void close() {
    highs.close();
  }
}
