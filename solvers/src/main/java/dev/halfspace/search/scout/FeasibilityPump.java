package dev.halfspace.search.scout;

import dev.halfspace.Option;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;
import dev.halfspace.search.Assignment;
import dev.halfspace.search.BinaryNoGood;
import dev.halfspace.search.Master;
import dev.halfspace.search.TangentCuts;
import dev.halfspace.search.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The iterated feasibility pump of Bernal, Vigerske, Trespalacios and Grossmann, as in chapter 3 of
 * Bernal Neira's thesis. It alternates between the integer point of the cuts that is nearest to a
 * point of the relaxation, and the point of the relaxation that is nearest to that.
 */
public final class FeasibilityPump implements Scout {
  private static final double EXACT_DECREASE = 1e-5;
  private static final double ZERO_DISTANCE = 1e-4;
  private static final MipLimits AS_PUBLISHED = MipLimits.EXACT.withGaps(0.01, 1e-6);

  /** With presolve on, a master stops at this many points: nearness is only a guide. */
  private static final int ENOUGH_POINTS = 3;

  /** A cut that holds for the points below a level of the objective. */
  private record LevelCut(LinearRow row, double level) {}

  private final Workspace workspace;
  private final Task task;
  private final boolean exact;
  private final int[] integers;
  private final Master master;
  private final PumpProjection projection;
  private final Affine objective;
  private final int levelRow;

  /** For each general integer, its distance column and the first of its two rows; else -1. */
  private final int[] distanceColumn;

  private final int[] distanceRow;
  private final List<LevelCut> levelCuts = new ArrayList<>();
  private final Set<Assignment> targets = new HashSet<>();
  private double[] relaxed;
  private int iterations;
  private int stalls;

  public FeasibilityPump(Workspace workspace) {
    this.workspace = workspace;
    task = workspace.task();
    exact = task.get(Option.PUMP_EXACT);
    integers = task.program().integerColumns();
    relaxed = workspace.nlps().relaxation().x();
    projection = new PumpProjection(task);
    objective = workspace.formulation().objective();
    distanceColumn = new int[integers.length];
    distanceRow = new int[integers.length];
    master = Master.forPoints(workspace);
    double endless = Double.POSITIVE_INFINITY;
    levelRow =
        master.mip().addRow(LinearRow.atMost(objective.columns(), objective.weights(), endless));
    for (int k = 0; k < integers.length; k++) {
      Column column = task.program().column(integers[k]);
      distanceColumn[k] = column.isBinary() ? -1 : master.mip().addColumn(0, endless, false);
      if (!column.isBinary()) {
        int[] both = {integers[k], distanceColumn[k]};
        distanceRow[k] = master.mip().addRow(LinearRow.atMost(both, new double[] {1, -1}, endless));
        master.mip().addRow(LinearRow.atMost(both, new double[] {-1, -1}, endless));
      }
    }
  }

  @Override
  public boolean advance() {
    double level = level();
    double before = task.upperBound();
    MipResult result = nearestIntegers(level);
    if (result.points().isEmpty()) {
      if (result.outcome() == Outcome.INFEASIBLE) {
        task.raiseBound(level);
      }
      return false;
    }
    double[] target = result.points().get(0);
    boolean repeated = !targets.add(workspace.nlps().assignmentOf(target));
    NlpResult nearest = projection.nearest(target, level);
    if (nearest.status() == NlpStatus.INFEASIBLE && projection.provesEmpty(nearest)) {
      task.raiseBound(level);
      return false;
    }
    relaxed = workspace.formulation().restrict(nearest.x());
    workspace.linearizeAt(workspace.formulation().extend(relaxed), TangentCuts.ACTIVE);
    boolean met = !nearest.isOptimal() || Math.sqrt(nearest.objective()) <= ZERO_DISTANCE;
    LinearRow cut = met ? null : projection.cut(nearest);
    addBelow(level, cut == null ? null : workspace.tangents().hygiene().clean(cut));
    if (!repeated && (cut == null || task.get(Option.PRESOLVE))) {
      fix(target);
    }
    if (repeated && !workspace.cutOff(target) && cut == null) {
      return false;
    }
    stalls = task.upperBound() < before || before == Double.POSITIVE_INFINITY ? 0 : stalls + 1;
    iterations++;
    // A heuristic that has nothing to show has no better use for its time.
    boolean insists = task.get(Option.HEURISTIC) && task.upperBound() == Double.POSITIVE_INFINITY;
    return exact
        || insists
        || (iterations < task.get(Option.PUMP_ITERATIONS) && stalls < task.get(Option.PUMP_STALLS));
  }

  /** Returns the objective value that the next point must reach. */
  private double level() {
    double best = task.upperBound();
    if (best == Double.POSITIVE_INFINITY) {
      return best;
    }
    double size = Math.max(Math.abs(best), 1);
    return exact
        ? Math.max(task.cutoff(), best - EXACT_DECREASE * size)
        : best - task.get(Option.PUMP_DECREASE) * size;
  }

  private MipResult nearestIntegers(double level) {
    master.mip().setRowBounds(levelRow, Double.NEGATIVE_INFINITY, level - objective.constant());
    Terms distance = new Terms();
    for (int k = 0; k < integers.length; k++) {
      double value = relaxed[integers[k]];
      if (distanceColumn[k] < 0) {
        distance.add(1 - 2 * value, integers[k]).add(value);
      } else {
        distance.add(1, distanceColumn[k]);
        master.mip().setRowBounds(distanceRow[k], Double.NEGATIVE_INFINITY, value);
        master.mip().setRowBounds(distanceRow[k] + 1, Double.NEGATIVE_INFINITY, -value);
      }
    }
    master.mip().setObjective(distance.sum());
    task.count(Counter.ITERATIONS);
    return master.solve(
        task.get(Option.PRESOLVE) ? AS_PUBLISHED.withSolutions(ENOUGH_POINTS) : AS_PUBLISHED);
  }

  /** Solves the target's own NLP. No point with those integers is below that optimum. */
  private void fix(double[] target) {
    NlpResult result = workspace.nlps().fixedAt(target);
    if (result.isOptimal() || result.status() == NlpStatus.INFEASIBLE) {
      workspace.cuts().atNlp(result);
    }
    if (result.isOptimal() && result.objective() >= level()) {
      addBelow(result.objective(), BinaryNoGood.excluding(task.program(), target));
    }
  }

  private void addBelow(double level, @Nullable LinearRow cut) {
    if (cut != null) {
      master.mip().addRow(cut);
      levelCuts.add(new LevelCut(cut, level));
    }
  }

  /** Hands over the cuts that remove no point that would still be an improvement. */
  @Override
  public void close() {
    master.close();
    for (LevelCut cut : levelCuts) {
      if (cut.level() >= task.cutoff()) {
        workspace.pool().add(cut.row());
      }
    }
  }
}
