package dev.halfspace.method;

import dev.halfspace.Option;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.search.Emphasis;
import dev.halfspace.search.Nlps;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.TunedStart;
import dev.halfspace.search.tree.SingleTree;
import java.util.List;
import java.util.function.BooleanSupplier;

/** What {@code auto} does with a convex program: one tree of lazy cuts on its lifted form. */
final class ConvexSearch implements Strategy {
  private static final double CENTRE_SHARE = 0.75;

  @Override
  public void run(Task task) {
    Program program = task.program();
    List<Node> withOracles = program.bodies();
    withOracles.removeIf(body -> !body.holdsOracle());
    if (program.mayHaveKinks()) {
      Presets.levelBundle().run(task);
      return;
    }
    boolean discrete = program.integerColumns().length > 0;
    Recipe recipe = Recipe.outerApproximation();
    Recipe tuned = discrete ? recipe.withStart(TunedStart::run) : recipe;
    Strategy proof = SingleTree.assisted(tuned, Emphasis.PROOF, ConvexSearch::seekFirstPoint);
    Strategy points = SingleTree.assisted(tuned, Emphasis.POINTS, ConvexSearch::seekFirstPoint);
    // A user's simulator is called by one thread at a time, so a race would gain nothing.
    (discrete && withOracles.isEmpty() ? new Race(List.of(proof, points)) : proof).run(task);
    new SpatialFallback().run(task);
    polish(task);
  }

  /** The centre of the cuts tends to be feasible, however poor; a dive then improves on it. */
  private static void seekFirstPoint(Task task) {
    BooleanSupplier hasPoint = () -> task.upperBound() < Double.POSITIVE_INFINITY;
    Budget most = task.budget().limitedTo(CENTRE_SHARE * task.budget().remaining()).until(hasPoint);
    Presets.centerCut(
        task.heuristic().with(task.options().with(Option.HEURISTIC, true)).with(most));
    LocalSearch.QUICK.run(task);
  }

  /** A master's point that holds within the tolerance may be far less exact in x than an NLP's. */
  private static void polish(Task task) {
    Program program = task.program();
    if (task.incumbentDuals().isEmpty()
        && !task.budget().expired()
        && program.integerColumns().length < program.variableCount()) {
      task.incumbent().ifPresent(x -> new Nlps(task).fixedAt(x));
    }
  }
}
