package dev.halfspace.engine;

import static dev.halfspace.engine.ScipApi.*;

import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Row;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link Mip} solved by SCIP. The plugins and parameters last from one solve to the next. */
final class ScipMip extends StoredMip {
  private static final List<String> SETTINGS = List.of("default", "aggressive", "fast", "off");
  private static final double FINEST_TOLERANCE = 1e-9;
  private static final double COARSEST_TOLERANCE = 1e-3;

  private static final int OPTIMAL = 1;
  private static final int INFEASIBLE = 2;
  private static final int UNBOUNDED = 3;
  private static final int INFEASIBLE_OR_UNBOUNDED = 4;
  private static final int GAP_LIMIT = 25;

  final List<Row> nonlinearRows = new ArrayList<>();
  final List<Indicator> indicators = new ArrayList<>();
  private long scip;
  private long lazyHandler;

  ScipMip(double feasTol, int seed) {
    super(Math.max(FINEST_TOLERANCE, Math.min(COARSEST_TOLERANCE, feasTol)));
    load();
    long[] made = new long[1];
    check(SCIPcreate(made));
    scip = made[0];
    SCIPsetMessagehdlrQuiet(scip, 1);
    check(SCIPincludeDefaultPlugins(scip));
    check(ScipInterrupts.include(scip));
    check(SCIPsetIntParam(scip, "display/verblevel", 0));
    check(SCIPsetBoolParam(scip, "misc/catchctrlc", 0));
    check(SCIPsetBoolParam(scip, "misc/usevartable", 0));
    check(SCIPsetBoolParam(scip, "misc/useconstable", 0));
    check(SCIPsetBoolParam(scip, "misc/transsolsorig", 0));
    check(SCIPsetIntParam(scip, "misc/usesymmetry", 0));
    // Under a cutoff, this presolver has been seen to call a feasible model infeasible.
    check(SCIPsetIntParam(scip, "propagating/pseudoobj/maxprerounds", 0));
    // Below these tolerances SCIP's LP solver complains on standard error.
    setParameter("propagating/obbt/dualfeastol", 1e-7);
    setParameter("constraints/nonlinear/tightenlpfeastol", false);
    // By default SCIP propagates bounds at whole numbers unrelaxed, and rounding then cuts off
    // optima where several nonlinear equalities meet.
    setParameter("constraints/nonlinear/varboundrelax", "b");
    check(SCIPsetBoolParam(scip, "timing/statistictiming", 0));
    check(SCIPsetRealParam(scip, "numerics/feastol", this.feasTol));
    check(SCIPsetIntParam(scip, "randomization/randomseedshift", seed & 0xfffffff));
  }

  @Override
  public void addNonlinearRow(Node body, double lower, double upper) {
    nonlinearRows.add(new Row("", body, lower, upper));
  }

  @Override
  public void addIndicator(int binary, int slack) {
    // With indicators' unbounded slacks, dual reductions have been seen to remove the optimum.
    setParameter("misc/allowstrongdualreds", false);
    setParameter("misc/allowweakdualreds", false);
    indicators.add(
        new Indicator(Objects.checkIndex(binary, columns), Objects.checkIndex(slack, columns)));
  }

  @Override
  public void setObjective(Node body) {
    objective = body.plain();
  }

  @Override
  public void setParameter(String name, Object value) {
    int setting = SETTINGS.indexOf(value.toString());
    int code =
        switch (setting < 0 ? "" : name) {
          case "emphasis/heuristics" -> SCIPsetHeuristics(open(), setting, 1);
          case "emphasis/presolving" -> SCIPsetPresolving(open(), setting, 1);
          case "emphasis/separating" -> SCIPsetSeparating(open(), setting, 1);
          default ->
              SCIPgetParam(open(), name) == 0 ? 0 : SCIPsetParam(scip, name, value.toString());
        };
    if (code != OKAY) {
      throw new IllegalArgumentException("SCIP does not take " + name + " = " + value);
    }
  }

  @Override
  public MipResult solve(MipLimits limits, Budget budget) {
    return IndicatorBranching.isNeeded(this, budget)
        ? IndicatorBranching.solve(this, limits, budget)
        : run(limits, budget, null);
  }

  @Override
  public MipResult solve(MipLimits limits, Budget budget, TreeCallback callback) {
    return IndicatorBranching.isNeeded(this, budget)
        ? IndicatorBranching.solve(this, limits, budget)
        : run(limits, budget, callback);
  }

  MipResult run(MipLimits limits, Budget budget, @Nullable TreeCallback callback) {
    MipResult settled = settledInAdvance(limits, budget);
    if (settled != null) {
      starts.clear();
      return settled;
    }
    ScipProblem problem = new ScipProblem(open(), this);
    if (callback != null && lazyHandler == 0) {
      lazyHandler = ScipPlugins.include(scip, callback.seesUncheckedPoints());
    }
    ScipTree tree =
        callback == null ? null : new ScipTree(problem, lazyHandler, callback, limits.cutoff());
    ScipTree outer = lazyHandler == 0 ? null : ScipPlugins.enter(tree);
    try {
      problem.build();
      if (tree != null) {
        tree.attach();
      }
      for (double[] start : starts) {
        problem.suggest(start);
      }
      setLimits(limits, budget);
      check(SCIPtransformProb(scip));
      problem.transformed();
      int code = ScipInterrupts.solve(scip, tree == null ? budget : budget.until(tree::isStopped));
      if (tree != null) {
        tree.rethrow();
      }
      return result(problem, code, limits, tree);
    } catch (Failure e) {
      return nothing(Outcome.FAILED);
    } finally {
      starts.clear();
      SCIPfreeProb(scip);
      if (lazyHandler != 0) {
        ScipPlugins.enter(outer);
      }
    }
  }

  private void setLimits(MipLimits limits, Budget budget) {
    // The watchdog is not enough: an LP that SoPlex solves a second time hears only its clock.
    check(SCIPsetRealParam(scip, "limits/time", toScip(budget.remaining())));
    check(SCIPsetRealParam(scip, "limits/gap", toScip(limits.relativeGap())));
    check(SCIPsetRealParam(scip, "limits/absgap", toScip(limits.absoluteGap())));
    check(SCIPsetIntParam(scip, "limits/bestsol", limits.solutions()));
    check(SCIPsetLongintParam(scip, "limits/totalnodes", limits.nodes()));
    if (limits.cutoff() < INFINITY) {
      check(SCIPsetObjlimit(scip, Math.max(limits.cutoff(), -INFINITY / 2)));
    }
  }

  private MipResult result(
      ScipProblem problem, int code, MipLimits limits, @Nullable ScipTree tree) {
    double cutoff = tree == null ? limits.cutoff() : tree.cutoff();
    List<double[]> points = new ArrayList<>();
    double best = problem.readPool(cutoff, limits.poolSize(), points);
    long nodes = SCIPgetNTotalNodes(scip);
    if (code != OKAY) {
      return new MipResult(Outcome.FAILED, points, best, Double.NEGATIVE_INFINITY, nodes);
    }
    double bound = Math.min(fromScip(SCIPgetDualbound(scip)), Math.min(best, cutoff));
    Outcome outcome =
        switch (SCIPgetStatus(scip)) {
          case OPTIMAL, INFEASIBLE -> points.isEmpty() ? Outcome.INFEASIBLE : Outcome.OPTIMAL;
          case GAP_LIMIT -> points.isEmpty() ? Outcome.LIMIT : Outcome.OPTIMAL;
          case UNBOUNDED -> Outcome.UNBOUNDED;
          case INFEASIBLE_OR_UNBOUNDED -> Outcome.INFEASIBLE_OR_UNBOUNDED;
          default -> Outcome.LIMIT;
        };
    if (outcome == Outcome.UNBOUNDED || outcome == Outcome.INFEASIBLE_OR_UNBOUNDED) {
      bound = Double.NEGATIVE_INFINITY;
    } else if (tree != null && tree.droppedBound() < bound) {
      bound = tree.droppedBound();
      double gap = Math.max(limits.absoluteGap(), limits.relativeGap() * Math.abs(best));
      outcome = !points.isEmpty() && best - bound <= gap ? outcome : Outcome.LIMIT;
    }
    return new MipResult(outcome, points, best, bound, nodes);
  }

  private long open() {
    if (scip == 0) {
      throw new IllegalStateException("The engine is closed.");
    }
    return scip;
  }

  @Override
  public void close() {
    if (scip != 0) {
      SCIPfree(new long[] {scip});
      scip = 0;
    }
  }
}
