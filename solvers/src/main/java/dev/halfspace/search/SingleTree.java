package dev.halfspace.search;

import dev.halfspace.MilpEngine;
import dev.halfspace.Option;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.Outcome;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;

/**
 * The search in one tree with lazy cuts, as in Quesada and Grossmann, "An LP/NLP based branch and
 * bound algorithm for convex MINLP optimization problems". What the tree cannot settle, such as an
 * unbounded root, goes on as a {@link MultiTree} with the cuts so far.
 *
 * @param rescue runs once if the tree has gone on for long without a point
 */
public record SingleTree(Recipe recipe, Emphasis emphasis, Strategy rescue) implements Strategy {
  public SingleTree(Recipe recipe) {
    this(recipe, Emphasis.PROOF, task -> {});
  }

  @Override
  public void run(Task task) {
    Workspace workspace = recipe.begin(task);
    boolean forHighs = workspace.isLinear() && task.get(Option.MILP) == MilpEngine.HIGHS;
    if (!task.isDone() && !forHighs) {
      search(workspace);
    }
    new MultiTree(recipe).search(workspace);
  }

  private void search(Workspace workspace) {
    Task task = workspace.task();
    try (Master master = Master.onScip(workspace, emphasis);
        TrialPoints trialPoints = recipe.trialPoints().apply(workspace)) {
      LazyCuts callback =
          new LazyCuts(
              workspace, recipe, trialPoints, new Rescue(task, master.mip(), emphasis, rescue));
      task.incumbent().ifPresent(x -> master.mip().addStart(workspace.formulation().extend(x)));
      MipLimits limits = MipLimits.EXACT.withCutoff(task.cutoff());
      MipResult result = master.solve(limits.withGaps(0, task.get(Option.ABS_GAP) / 100), callback);
      task.count(Counter.ITERATIONS);
      Outcome outcome = result.outcome();
      boolean sound =
          outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE || outcome == Outcome.LIMIT;
      if (sound && !callback.metRay()) {
        task.raiseBound(result.bound());
      }
    }
  }
}
