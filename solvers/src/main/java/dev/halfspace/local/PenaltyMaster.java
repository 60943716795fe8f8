package dev.halfspace.local;

import dev.halfspace.Option;
import dev.halfspace.derivative.Evaluator;
import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Mip;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.presolve.Formulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A MILP of the linear rows and of tangents that may be violated at a price, since a nonconvex
 * row's tangent can cut off feasible points.
 */
final class PenaltyMaster implements AutoCloseable {
  /** A tangent's violation costs this many times its row's multiplier. */
  private static final double PENALTY = 1000;

  /** A free column stays within this many times its size, so that the master is bounded. */
  private static final double REACH = 1e4;

  private static final double NEGLIGIBLE = 1e-7;
  private static final MipLimits LIMITS = MipLimits.EXACT.withGaps(1e-2, 1e-6).withPoolSize(3);

  private final Task task;
  private final Formulation formulation;
  private final Program master;
  private final Mip mip;
  private final List<Integer> curved = new ArrayList<>();
  private final Evaluator evaluator;
  private final Terms objective = new Terms();
  private final double leastPrice;

  PenaltyMaster(Task task, double[] around) {
    this.task = task;
    formulation = Formulation.epigraph(task.program());
    master = formulation.master();
    mip = Engines.scip(Math.min(1e-6, task.get(Option.FEAS_TOL)), task.get(Option.SEED));
    mip.setParameter("emphasis/presolving", "fast");
    mip.setParameter("emphasis/separating", "fast");
    mip.setParameter("separating/maxroundsroot", 5);
    mip.setParameter("presolving/maxrestarts", 0);
    mip.setParameter("branching/relpscost/maxreliable", 1);
    mip.setParameter("branching/relpscost/inititer", 10);
    mip.setParameter("heuristics/alns/freq", -1);
    double[] centre = formulation.extend(around);
    for (int j = 0; j < centre.length; j++) {
      Column column = master.column(j);
      double reach = Math.min(1e12, REACH * Math.max(10, Math.abs(centre[j])));
      mip.addColumn(
          Math.max(column.lower(), centre[j] - reach),
          Math.min(column.upper(), centre[j] + reach),
          column.integer());
    }
    LinearRow.allOf(master).forEach(mip::addRow);
    master.indicators().forEach(each -> mip.addIndicator(each.binary(), each.slack()));
    List<Node> bodies = new ArrayList<>();
    for (int i = 0; i < master.rows().size(); i++) {
      if (!master.row(i).isLinear()) {
        curved.add(i);
        bodies.add(master.row(i).written());
      }
    }
    evaluator = Evaluator.of(master.variableCount(), bodies);
    objective.add(1, master.objective().body());
    leastPrice = Math.max(1, Math.min(1e6, Math.abs(formulation.objective().value(centre))));
  }

  /**
   * Adds the tangents at an NLP's point. An equality keeps the side on which its multiplier says
   * that it binds, or both sides if {@code bothSides}.
   */
  void linearize(NlpResult result, boolean bothSides) {
    task.count(Counter.ORACLE_CALLS);
    double[] x = formulation.extend(result.x());
    int[] start = evaluator.jacobianStart();
    double[] values = new double[curved.size()];
    double[] slopes = new double[start[curved.size()]];
    evaluator.values(x, values);
    evaluator.jacobian(x, slopes);
    for (int k = 0; k < values.length; k++) {
      int i = curved.get(k);
      Row row = master.row(i);
      boolean epigraph = i == result.rowDuals().length;
      double dual = epigraph ? 1 : result.rowDuals()[i];
      int[] columns = Arrays.copyOfRange(evaluator.jacobianColumns(), start[k], start[k + 1] + 1);
      double[] weights = Arrays.copyOfRange(slopes, start[k], start[k + 1] + 1);
      boolean twoSided = Double.isFinite(row.lower()) && Double.isFinite(row.upper()) && !bothSides;
      if (!twoSided || dual > NEGLIGIBLE) {
        addTangent(columns, weights, x, 1, row.upper() - values[k], dual);
      }
      if (!twoSided || dual < -NEGLIGIBLE) {
        addTangent(columns, weights, x, -1, values[k] - row.lower(), dual);
      }
    }
  }

  /** Adds {@code side * slopes · (z - x) <= room}. The arrays have a last place for the slack. */
  private void addTangent(
      int[] given, double[] slopes, double[] x, int side, double room, double dual) {
    int last = given.length - 1;
    double largest = NEGLIGIBLE;
    for (int k = 0; k < last; k++) {
      largest = Math.max(largest, Math.abs(slopes[k]));
    }
    double scale = Math.max(1, largest / 1e3);
    int[] columns = given.clone();
    double[] weights = new double[given.length];
    double limit = room / scale;
    for (int k = 0; k < last; k++) {
      double weight = side * slopes[k] / scale;
      weights[k] = Math.abs(weight) < NEGLIGIBLE ? 0 : weight;
      limit += weights[k] * x[columns[k]];
    }
    if (Math.abs(limit) < 1e12 && largest < 1e12) {
      columns[last] = mip.addColumn(0, Double.POSITIVE_INFINITY, false);
      weights[last] = -1;
      mip.addRow(LinearRow.atMost(columns, weights, limit));
      double price =
          Math.max(PENALTY * Math.abs(dual) * scale, leastPrice * scale / Math.max(1, largest));
      objective.add(Math.min(1e9, price), columns[last]);
    }
  }

  void add(LinearRow row) {
    mip.addRow(row);
  }

  /** Returns a few good points, best first, in the task's columns. */
  List<double[]> solve(Trials trials, long nodes) {
    mip.setObjective(objective.sum());
    double began = task.budget().elapsed();
    MipResult result =
        mip.solve(LIMITS.withNodes(nodes), task.budget().limitedTo(task.budget().remaining() / 2));
    task.spend("masters", began);
    task.count(Counter.ITERATIONS);
    task.ledger().tally().count(Counter.NODES, result.nodes());
    trials.charge(300 + 3.0 * result.nodes());
    return result.points().stream().map(formulation::restrict).toList();
  }

  @Override
  public void close() {
    mip.close();
  }
}
