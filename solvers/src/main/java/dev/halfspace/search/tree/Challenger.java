package dev.halfspace.search.tree;

import dev.halfspace.MilpEngine;
import dev.halfspace.Option;
import dev.halfspace.graph.Node;
import dev.halfspace.kernel.Task;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Lets the light tree take turns with SCIP's, and keep the search once its bound is ahead. It wins
 * where the bound comes from branching alone, and loses where SCIP's cuts matter. Turns are counted
 * in work, so a run repeats itself.
 */
final class Challenger implements NodeHeuristic {
  private static final int FIRST_NODES = 100;

  /** About a tenth of a second. */
  private static final double FIRST_WORK = 2e7;

  /** SCIP's turns grow faster than the challenger's, so a loser's share shrinks. */
  private static final int SCIP_GROWTH = 6;

  private static final int OWN_GROWTH = 2;

  /** With more, its nodes are no cheaper than SCIP's, and an early lead does not last. */
  private static final int MOST_COLUMNS_TO_LEAD = 200;

  private final Workspace workspace;
  private final Recipe recipe;
  private @Nullable LightSearch search;
  private long due = FIRST_NODES;
  private long dueWithoutPoint = FIRST_NODES;
  private double work = FIRST_WORK;

  private Challenger(Workspace workspace, Recipe recipe) {
    this.workspace = workspace;
    this.recipe = recipe;
  }

  /** More nodes mean more cuts, so a model with a user's simulator gets no challenger. */
  static NodeHeuristic of(Workspace workspace, Recipe recipe) {
    Task task = workspace.task();
    return task.get(Option.MILP) == MilpEngine.AUTO
            && task.isProving()
            && task.program().bodies().stream().noneMatch(Node::holdsOracle)
        ? new Challenger(workspace, recipe)
        : NONE;
  }

  @Override
  public void consider(double[] x, long nodes) {
    Task task = workspace.task();
    if (nodes >= dueWithoutPoint && task.upperBound() == Double.POSITIVE_INFINITY) {
      // This tree is not kept, as a cutoff will give the next one a smaller box.
      LightSearch.of(workspace, recipe)
          .ifPresent(diver -> diver.advance(FIRST_WORK * nodes / FIRST_NODES));
      dueWithoutPoint = SCIP_GROWTH * nodes;
    }
    if (nodes >= due && task.upperBound() < Double.POSITIVE_INFINITY) {
      search = search == null ? LightSearch.of(workspace, recipe).orElse(null) : search;
      due = search != null && takeTurn(search) ? SCIP_GROWTH * nodes : Long.MAX_VALUE;
    }
  }

  /** Returns whether another turn may follow. */
  private boolean takeTurn(LightSearch own) {
    if (work == FIRST_WORK) {
      workspace.task().log("The master is small, so a light tree takes turns with SCIP's.");
    }
    double rival = workspace.task().lowerBound();
    boolean open = own.raiseBound(work);
    work *= OWN_GROWTH;
    boolean leads =
        open
            && own.bound() > rival
            && workspace.formulation().master().variableCount() <= MOST_COLUMNS_TO_LEAD;
    if (leads) {
      own.finish();
    }
    return open && !leads;
  }
}
