package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.TrialPoints;
import java.util.List;
import java.util.function.Function;

/**
 * Global outer approximation, in many trees or in one: Algorithms 1 to 4 of Peng et al., "Enhanced
 * outer-approximation methods for MINLP via convexification and bound tightening". The master holds
 * McCormick cuts, and each assignment that it proposes is solved globally and then excluded.
 *
 * @param search makes the search that runs a recipe
 */
public record GlobalOa(Function<Recipe, Strategy> search) implements Strategy {
  @Override
  public void run(Task task) {
    Obstacles.of(task.program()).ifPresent(task::explain);
    TriedAssignments tried = new TriedAssignments();
    Recipe recipe =
        new Recipe(
            NoGoods::formulation,
            McCormickCuts::start,
            TrialPoints::masterPoints,
            workspace -> new GlobalNlp(workspace, tried),
            McCormickCuts::new);
    // The master knows nothing of the excluded assignments, so their bounds cap its own.
    Task capped = task.withBounds(tried::overAll);
    new Strengthened(recipe, search, task.get(Option.PRESOLVE)).run(capped);
    tried.resume(task);
    if (task.lowerBound() > Double.NEGATIVE_INFINITY) {
      Horizon.objection(task, task.lowerBound(), List.of())
          .ifPresent(task.ledger()::distrustBounds);
    }
    if (!task.isDone()) {
      task.log("The masters end without a proof, so the spatial search takes over.");
      new Spatial().run(task);
    }
  }
}
