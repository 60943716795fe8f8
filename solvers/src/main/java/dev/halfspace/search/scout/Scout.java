package dev.halfspace.search.scout;

import dev.halfspace.Option;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.search.MultiTree;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.Workspace;
import dev.halfspace.unbounded.Rays;
import java.util.function.Function;

/** The part that looks for points with masters of its own, before a search that proves. */
public interface Scout extends AutoCloseable {
  /** Solves one master and visits its point. Returns false when there is no use in another. */
  boolean advance();

  /** Ends the scouting, and leaves in the pool what the search may rely on. */
  @Override
  void close();

  /**
   * Returns outer approximation after a scout; with the option {@code heuristic}, the scout alone.
   */
  static Strategy before(Recipe recipe, Function<Workspace, Scout> part) {
    return task -> {
      Workspace workspace = recipe.begin(task);
      boolean scouts = task.program().integerColumns().length > 0 && !workspace.isLinear();
      if (scouts && !task.isDone()) {
        run(task, part.apply(workspace));
      }
      if (scouts && task.get(Option.HEURISTIC)) {
        task.explain("The heuristic has ended. With heuristic=false, outer approximation goes on.");
      } else {
        new MultiTree(recipe).search(workspace);
      }
    };
  }

  private static void run(Task task, Scout scout) {
    try (scout) {
      boolean useful = true;
      for (int round = 1; useful && !task.isDone(); round++) {
        useful = scout.advance();
        // On an unbounded model a scout would find better points for ever.
        if (round >= 8 && Integer.bitCount(round) == 1) {
          Rays.seek(task);
        }
      }
    }
  }
}
