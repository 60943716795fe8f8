package dev.halfspace.search;

import dev.halfspace.Option;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.Outcome;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import java.util.List;

/**
 * The search that solves a master again and again, as in Duran and Grossmann, "An
 * outer-approximation algorithm for a class of mixed-integer nonlinear programs".
 */
public record MultiTree(Recipe recipe) implements Strategy {
  private static final int MOST_POINTS = 10;

  @Override
  public void run(Task task) {
    search(recipe.begin(task));
  }

  /** Searches on from the cuts that a workspace holds. */
  public void search(Workspace workspace) {
    Task task = workspace.task();
    if (task.isDone()) {
      return;
    }

    Subproblem subproblem = recipe.subproblem().apply(workspace);
    try (Master master =
            subproblem.keepsTabuList() ? Master.onScip(workspace) : Master.linear(workspace);
        TrialPoints trialPoints = recipe.trialPoints().apply(workspace)) {
      ArtificialBox box = new ArtificialBox(workspace, master);
      boolean progress = true;
      boolean exact = false;
      while (progress && !task.isDone()) {
        MipLimits limits = exact ? limits(task).withGaps(0, 0) : limits(task);
        MipResult result =
            subproblem.keepsTabuList()
                ? master.solve(limits, new TabuList(subproblem, workspace))
                : master.solve(limits);
        if (!exact) {
          task.count(Counter.ITERATIONS);
        }
        List<double[]> found = result.points();
        if (result.outcome() == Outcome.UNBOUNDED
            || result.outcome() == Outcome.INFEASIBLE_OR_UNBOUNDED) {
          progress = box.explore(x -> visit(workspace, subproblem, x));
          continue;
        }
        if (result.outcome() == Outcome.FAILED && workspace.pool().abandonCurved()) {
          task.log("The engine failed on the quadratic cuts, so the search goes on with tangents.");
          search(workspace);
          return;
        }
        if (result.outcome() == Outcome.FAILED) {
          task.explain("The MILP engine failed on a master problem.");
          return;
        }
        task.raiseBound(result.bound());
        // Without a point the gap is measured from the cutoff, and that leaves the ledger's open.
        exact = !exact && found.isEmpty() && result.outcome() == Outcome.LIMIT;
        if (exact) {
          continue;
        }
        if (found.isEmpty() || task.ledger().isSettled()) {
          return;
        }
        progress = false;
        for (double[] x : trialPoints.choose(found, result.bound())) {
          progress |= visit(workspace, subproblem, x);
        }
        progress = progress || visit(workspace, subproblem, found.get(0));
        if (!progress && !task.isDone()) {
          task.explain(
              "The master repeats a point that no cut removes: the model is badly scaled.");
        }
      }
    }
  }

  /** The cutoff makes every point found a step forward, so the master needs no finer gap. */
  private static MipLimits limits(Task task) {
    return MipLimits.EXACT
        .withGaps(task.get(Option.REL_GAP) / 2, task.get(Option.ABS_GAP) / 2)
        .withCutoff(task.cutoff())
        .withPoolSize(Math.max(MOST_POINTS, task.get(Option.MASTER_POINTS)));
  }

  /** Returns whether the point led to a new cut or a better incumbent. */
  private static boolean visit(Workspace workspace, Subproblem subproblem, double[] x) {
    Task task = workspace.task();
    double before = task.upperBound();
    if (task.budget().expired() || workspace.isLinear()) {
      return (workspace.offer(x) || subproblem.visit(x)) && task.upperBound() < before;
    }
    if (subproblem.visit(x)) {
      return true;
    }
    workspace.offer(x);
    return workspace.cuts().atMaster(x) || task.upperBound() < before;
  }
}
