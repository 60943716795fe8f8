package dev.halfspace.global;

import dev.halfspace.BoundTightening;
import dev.halfspace.Option;
import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Mip;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.presolve.HugeSwitches;
import dev.halfspace.unbounded.Rays;
import java.util.ArrayList;
import java.util.List;

/**
 * SCIP's spatial branch and bound (Bestuzheva et al., "Global optimization of mixed-integer
 * nonlinear programs with SCIP 8"). The relaxations, the branching and the bound are SCIP's; the
 * points come from our NLP solver too, and each is checked by the ledger.
 */
public final class Spatial implements Strategy {
  private static final double TOLERANCE = 1e-6;

  /** For a second search, when SCIP's optimum owes its value to the first one's tolerance. */
  private static final double FINE_TOLERANCE = 1e-7;

  @Override
  public void run(Task given) {
    RootWork.seekPoint(given, LocalSearch.QUICK);
    Rays.seek(given);
    BoundTightening tightening = RootWork.tightening(given, given.get(Option.PRESOLVE));
    Task task =
        tightening == BoundTightening.NONE || given.isDone()
            ? given
            : RootWork.tightened(given, RootWork.relax(given, tightening, false));
    if (!task.ledger().isSettled()) {
      Obstacles.of(task.program()).ifPresent(task::explain);
    }
    if (!task.isDone()) {
      task.count(Counter.ITERATIONS);
      task.raiseBound(bound(task));
    }
    if (!given.isDone()) {
      HugeSwitches.asIndicators(given.program())
          .ifPresent(exact -> given.raiseBound(bound(given.extendedTo(exact))));
    }
    if (!given.isDone()) {
      given.raiseBound(Enclosure.bound(given));
    }
  }

  /** Searches, and returns a value below which the task's program has no point. */
  static double bound(Task task) {
    OracleRelaxation relaxation = new OracleRelaxation(task.program());
    double tolerance = Math.min(TOLERANCE, task.get(Option.FEAS_TOL));
    MipResult result = search(task, relaxation, tolerance);
    if (result.outcome() == Outcome.UNBOUNDED
        || result.outcome() == Outcome.INFEASIBLE_OR_UNBOUNDED) {
      return UnboundedSearch.settle(
          task, relaxation.isExact() && result.outcome() == Outcome.UNBOUNDED);
    }
    double bound = result.bound();
    boolean endedShort = result.outcome() != Outcome.LIMIT && !task.ledger().closesGap(bound);
    if (endedShort
        && relaxation.isExact()
        && tolerance > FINE_TOLERANCE
        && !task.budget().expired()) {
      task.raiseBound(bound);
      result = search(task, relaxation, FINE_TOLERANCE);
      bound = Math.max(bound, result.bound());
      if (result.outcome() != Outcome.LIMIT && !task.ledger().closesGap(bound)) {
        task.explain(
            result.outcome() == Outcome.FAILED
                ? "SCIP failed on the model, which may be badly scaled."
                : "SCIP's best point does not pass the check, so the model may be badly scaled.");
      }
    }
    return bound;
  }

  private static MipResult search(Task task, OracleRelaxation relaxation, double tolerance) {
    double began = task.budget().elapsed() - task.ledger().tally().seconds("NLPs");
    try (Mip mip = Engines.scip(tolerance, task.get(Option.SEED))) {
      load(relaxation.program(), mip);
      tune(mip, task);
      task.incumbent().ifPresent(x -> mip.addStart(relaxation.completed(x)));
      double known = task.lowerBound();
      NodePoints callback = new NodePoints(task, relaxation);
      // SCIP measures its gap from the cutoff, which has used nearly all of ours.
      MipLimits limits =
          MipLimits.EXACT
              .withCutoff(task.cutoff())
              .withGaps(task.get(Option.REL_GAP) / 100, task.get(Option.ABS_GAP) / 100);
      MipResult result = mip.solve(limits, task.budget(), callback);
      result.points().forEach(callback::adopt);
      if (result.bound() > known && !task.ledger().closesGap(known)) {
        Horizon.objection(task, result.points()).ifPresent(task.ledger()::distrustBounds);
      }
      task.ledger().tally().count(Counter.NODES, result.nodes());
      task.spend("spatial search", began + task.ledger().tally().seconds("NLPs"));
      return result;
    }
  }

  private static void tune(Mip mip, Task task) {
    mip.setParameter("separating/maxroundsroot", 20);
    mip.setParameter("separating/aggregation/maxroundsroot", 5);
    if (task.upperBound() < Double.POSITIVE_INFINITY) {
      mip.setParameter("emphasis/heuristics", "fast");
    }
  }

  private static void load(Program program, Mip mip) {
    for (Column column : program.columns()) {
      mip.addColumn(column.lower(), column.upper(), column.integer());
    }
    List<Row> rows = new ArrayList<>(program.rows());
    rows.addAll(DomainRows.of(program));
    for (Row row : rows) {
      if (row.isLinear()) {
        mip.addRow(LinearRow.of(row));
      } else if (Double.isFinite(row.lower()) || Double.isFinite(row.upper())) {
        mip.addNonlinearRow(row.body(), row.lower(), row.upper());
      }
    }

    for (Indicator indicator : program.indicators()) {
      mip.addIndicator(indicator.binary(), indicator.slack());
    }
    mip.setObjective(program.objective().body());
  }
}
