package dev.halfspace.search.level;

import dev.halfspace.Option;
import dev.halfspace.Stability;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.Outcome;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.Formulation;
import dev.halfspace.search.Master;
import dev.halfspace.search.MultiTree;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.Subproblem;
import dev.halfspace.search.Workspace;
import dev.halfspace.search.level.Certificate.Trial;
import java.util.ArrayList;
import java.util.List;

/**
 * Algorithm 1 of de Oliveira, "Regularized optimization methods for convex MINLP problems": project
 * a centre onto a level set of the cuts, and take an empty level set as a bound. Without a
 * stability function, and for what it cannot settle, it is a {@link MultiTree} with the same cuts.
 */
public final class LevelSearch {
  /** The relative gap of a projection. */
  private static final double GAP = 1e-2;

  /** A search for a first bound gives up at a level this low. */
  private static final double LOWEST_LEVEL = -1e12;

  /**
   * A point within this of feasible goes to the subproblem, as cuts gain the last digits slowly.
   */
  private static final double NEARLY_FEASIBLE = 1e-1;

  private final Workspace workspace;
  private final Subproblem subproblem;
  private final Task task;
  private final double gamma;
  private final Certificate certificate;

  /** Where each point's cuts start in the pool. */
  private final List<Integer> firstCuts = new ArrayList<>();

  private int firstKeptCut;
  private double bound = Double.NEGATIVE_INFINITY;

  /** How far below the best point to aim while there is no bound. */
  private double reach;

  private LevelSearch(Workspace workspace, Subproblem subproblem) {
    this.subproblem = subproblem;
    this.workspace = workspace;
    task = workspace.task();
    gamma = task.get(Option.LEVEL_GAMMA);
    Trial start = trial(task.program().startPoint());
    certificate = new Certificate(start, task.get(Option.STABILITY_CENTER), gamma);
    reach = Math.max(1, Math.abs(start.value));
  }

  public static Strategy with(Recipe recipe) {
    return task -> {
      Workspace workspace = recipe.begin(task);
      if (task.get(Option.STABILITY) != Stability.NONE && !workspace.isLinear() && !task.isDone()) {
        new LevelSearch(workspace, recipe.subproblem().apply(workspace)).run();
      }
      new MultiTree(recipe).search(workspace);
    };
  }

  private void run() {
    MipResult first = solveMaster();
    if (first.outcome() == Outcome.OPTIMAL) {
      first.points().forEach(this::visit);
    }
    boolean progress = true;
    while (progress && !task.isDone() && bound < task.cutoff()) {
      progress = step();
    }
    if (Double.isFinite(certificate.value(bound))) {
      task.ledger().tally().figure("certificate", certificate.value(bound));
    }
  }

  private boolean step() {
    if (certificate.beginsCycle(bound) && firstCuts.size() > task.get(Option.BUNDLE_SIZE)) {
      firstKeptCut = firstCuts.get(firstCuts.size() - task.get(Option.BUNDLE_SIZE));
    }
    double measure = certificate.value(bound);
    boolean measured = Double.isFinite(measure);
    double level = measured ? bound + gamma * measure : certificate.best(bound).value - reach;
    if (!(level > Math.max(bound, LOWEST_LEVEL))) {
      return false;
    }
    MipResult result = project(level);
    if (result.outcome() == Outcome.INFEASIBLE) {
      raise(level);
      // A certificate that a violation holds up would lift the bound only in tiny steps.
      if (!task.isDone()
          && (!measured || task.get(Option.PRESOLVE) || certificate.value(bound) >= measure)) {
        // A master with an empty level set has a bound, or else no point, which a MultiTree proves.
        return solveMaster().bound() > Double.NEGATIVE_INFINITY;
      }
      return true;
    }
    if (result.points().isEmpty()) {
      return false;
    }
    boolean progress = visit(result.points().get(0));
    reach *= !measured && certificate.best(bound).value <= level + reach / 2 ? 2 : 1;
    if (!progress && firstKeptCut > 0) {
      // The cut that is needed was dropped, and the pool takes none twice.
      firstKeptCut = 0;
      return true;
    }
    return progress;
  }

  private MipResult project(double level) {
    double[] center = certificate.center();
    Distance distance =
        switch (task.get(Option.STABILITY)) {
          case L2 -> Distance.l2(center);
          case LINF -> Distance.linf(center);
          case L1, NONE -> Distance.l1(center);
        };
    try (Projection projection = new Projection(workspace, distance, firstKeptCut)) {
      task.count(Counter.ITERATIONS);
      return projection.solve(level, MipLimits.EXACT.withGaps(GAP, 0));
    }
  }

  /** Takes the bound of the cuts' own minimum. */
  private MipResult solveMaster() {
    try (Master master = Master.linear(workspace)) {
      MipLimits limits = MipLimits.EXACT.withGaps(task.get(Option.REL_GAP) / 2, 0);
      MipResult result = master.solve(limits.withCutoff(task.cutoff()));
      task.count(Counter.ITERATIONS);
      raise(result.bound());
      return result;
    }
  }

  private void raise(double proven) {
    bound = Math.max(bound, proven);
    task.raiseBound(bound);
  }

  /** Asks the oracle, and returns whether that gave a separating cut or a better incumbent. */
  private boolean visit(double[] x) {
    double before = task.upperBound();
    firstCuts.add(workspace.pool().size());
    workspace.offer(x);
    Trial trial = trial(workspace.formulation().restrict(x));
    certificate.add(trial, bound);
    if (trial.violation <= NEARLY_FEASIBLE && subproblem.visit(x)) {
      task.incumbent().ifPresent(best -> certificate.add(trial(best), bound));
    }
    return workspace.cuts().atMaster(x) || task.upperBound() < before;
  }

  private Trial trial(double[] point) {
    Formulation formulation = workspace.formulation();
    double[] x = formulation.extend(point);
    return new Trial(point, formulation.objective().value(x), workspace.tangents().violation(x));
  }
}
