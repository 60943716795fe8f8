package dev.halfspace.search.tree;

import dev.halfspace.MilpEngine;
import dev.halfspace.Option;
import dev.halfspace.engine.Mip;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.search.Emphasis;
import dev.halfspace.search.Master;
import dev.halfspace.search.MultiTree;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.TrialPoints;
import dev.halfspace.search.Workspace;
import java.util.function.BiFunction;

/**
 * The search in one tree with lazy cuts, as in Quesada and Grossmann, "An LP/NLP based branch and
 * bound algorithm for convex MINLP optimization problems". What the tree cannot settle, such as an
 * unbounded root, goes on as a {@link MultiTree} with the cuts so far.
 */
public final class SingleTree implements Strategy {
  private final Recipe recipe;
  private final Emphasis emphasis;
  private final BiFunction<Workspace, Mip, NodeHeuristic> heuristic;

  public SingleTree(Recipe recipe) {
    this(recipe, Emphasis.PROOF, (workspace, mip) -> NodeHeuristic.NONE);
  }

  private SingleTree(
      Recipe recipe, Emphasis emphasis, BiFunction<Workspace, Mip, NodeHeuristic> heuristic) {
    this.recipe = recipe;
    this.emphasis = emphasis;
    this.heuristic = heuristic;
  }

  /**
   * Returns a tree that searches neighbourhoods, has a {@link Challenger}, and runs {@code rescue}
   * if it finds no point.
   */
  public static SingleTree assisted(Recipe recipe, Emphasis emphasis, Strategy rescue) {
    return new SingleTree(
        recipe,
        emphasis,
        (workspace, mip) -> {
          NodeHeuristic helpers =
              new Rescue(workspace.task(), mip, emphasis, rescue)
                  .then(
                      emphasis == Emphasis.PROOF
                          ? Challenger.of(workspace, recipe)
                          : NodeHeuristic.NONE);
          if (workspace.isLinear()) {
            return helpers;
          }
          Emphasis.dropNeighborhoods(mip);
          Neighborhoods.Probe probe = (task, nodes) -> probe(task, recipe, nodes);
          Program master = workspace.formulation().master();
          return helpers.then(
              new Neighborhoods(workspace.task(), master, emphasis == Emphasis.POINTS, probe));
        });
  }

  /** Runs a small tree for its points, and returns how many nodes it took. */
  private static long probe(Task task, Recipe recipe, long nodes) {
    Workspace workspace = recipe.begin(task);
    SingleTree tree = new SingleTree(recipe, Emphasis.HASTE, (inner, mip) -> NodeHeuristic.NONE);
    return task.isDone() ? 0 : tree.search(workspace, nodes);
  }

  @Override
  public void run(Task task) {
    Workspace workspace = recipe.begin(task);
    boolean forHighs = workspace.isLinear() && task.get(Option.MILP) == MilpEngine.HIGHS;
    if (!task.isDone() && !forHighs) {
      search(workspace, Long.MAX_VALUE);
      task.count(Counter.ITERATIONS);
    }
    new MultiTree(recipe).search(workspace);
  }

  private long search(Workspace workspace, long nodes) {
    Task task = workspace.task();
    try (Master master = Master.onScip(workspace, emphasis);
        TrialPoints trialPoints = recipe.trialPoints().apply(workspace)) {
      LazyCuts callback =
          new LazyCuts(workspace, recipe, trialPoints, heuristic.apply(workspace, master.mip()));
      task.incumbent().ifPresent(x -> master.mip().addStart(workspace.formulation().extend(x)));
      MipLimits limits = MipLimits.EXACT.withCutoff(task.cutoff()).withNodes(nodes);
      MipResult result = master.solve(limits.withGaps(0, task.get(Option.ABS_GAP) / 100), callback);
      Outcome outcome = result.outcome();
      boolean sound =
          outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE || outcome == Outcome.LIMIT;
      if (sound && !callback.metRay()) {
        task.raiseBound(result.bound());
      }
      return result.nodes();
    }
  }
}
