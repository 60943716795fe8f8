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
import dev.halfspace.search.Nlps;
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

  private static final long WHOLE_TREE = Long.MAX_VALUE;

  /** The nodes of a search that checks a proof over an infinite box. */
  private static final long SECOND_LOOK = 100;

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
    SpatialForm form = SpatialForm.of(task.program());
    double tolerance = tolerance(task);
    MipResult result = search(task, form, tolerance, WHOLE_TREE);
    if (result.outcome() == Outcome.UNBOUNDED
        || result.outcome() == Outcome.INFEASIBLE_OR_UNBOUNDED) {
      return UnboundedSearch.settle(
          task, form.oracles().isExact() && result.outcome() == Outcome.UNBOUNDED);
    }
    double bound = result.bound();
    boolean endedShort = result.outcome() != Outcome.LIMIT && !task.ledger().closesGap(bound);
    if (endedShort
        && form.oracles().isExact()
        && tolerance > FINE_TOLERANCE
        && !task.budget().expired()) {
      task.raiseBound(bound);
      result = search(task, form, FINE_TOLERANCE, WHOLE_TREE);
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

  /** Runs a small tree for its points, and returns how many nodes it took. */
  static long probe(Task task, long nodes) {
    return search(task, SpatialForm.of(task.program()), tolerance(task), nodes).nodes();
  }

  private static double tolerance(Task task) {
    return Math.min(TOLERANCE, task.get(Option.FEAS_TOL));
  }

  private static MipResult search(Task task, SpatialForm form, double tolerance, long nodes) {
    double began = task.budget().elapsed();
    try (Mip mip = Engines.scip(tolerance, task.get(Option.SEED))) {
      load(form.program(), mip);
      SpatialSettings.apply(mip, task.upperBound() < Double.POSITIVE_INFINITY);
      if (nodes < WHOLE_TREE) {
        SpatialSettings.hurry(mip);
      }
      task.incumbent().ifPresent(x -> mip.addStart(form.completed(x)));
      double known = task.lowerBound();
      NodePoints callback = new NodePoints(task, form);
      // SCIP measures its gap from the cutoff, which has used nearly all of ours.
      MipLimits limits =
          MipLimits.EXACT
              .withCutoff(task.cutoff())
              .withNodes(nodes)
              .withGaps(task.get(Option.REL_GAP) / 100, task.get(Option.ABS_GAP) / 100);
      MipResult result = mip.solve(limits, task.budget(), callback);
      result.points().forEach(callback::adopt);
      if (nodes == WHOLE_TREE && result.bound() > known && !task.ledger().closesGap(known)) {
        question(task, result);
      }
      task.ledger().tally().count(Counter.NODES, result.nodes());
      task.spend("spatial search", began);
      return result;
    }
  }

  /** Voids the bounds if there is a sign that the search stopped short. */
  private static void question(Task task, MipResult result) {
    if (task.ledger().closesGap(result.bound()) && !Enclosure.hasFloor(task)) {
      // Over unbounded columns SCIP can miss better points, which a finite box shows.
      task.incumbent().ifPresent(new Nlps(task)::fixedAt);
      Horizon.inFiniteBox(task).ifPresent(boxed -> probe(boxed, SECOND_LOOK));
    }
    Horizon.objection(task, result.bound(), result.points())
        .ifPresent(task.ledger()::distrustBounds);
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
