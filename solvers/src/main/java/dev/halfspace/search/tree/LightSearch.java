package dev.halfspace.search.tree;

import dev.halfspace.Option;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.light.LightModel;
import dev.halfspace.engine.light.LightTree;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.search.Master;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.TrialPoints;
import dev.halfspace.search.Workspace;
import java.util.Optional;

/** A workspace's master in a {@link LightTree}, with the lazy cuts that SCIP's tree would get. */
final class LightSearch {
  /** How often a probe looks at its nodes, in operations. */
  private static final double PROBE_STEP = 5e6;

  private static final double STEP_GROWTH = 1.2;

  /** A light node costs about this many times less than one of SCIP's. */
  private static final int CHEAPER = 8;

  private final Workspace workspace;
  private final Task task;
  private final Recipe recipe;
  private final LightTree tree;
  private final LazyCuts callback;
  private NodeHeuristic heuristic = NodeHeuristic.NONE;

  private LightSearch(Workspace workspace, Recipe recipe, LightTree tree) {
    this.workspace = workspace;
    this.recipe = recipe;
    this.tree = tree;
    task = workspace.task();
    workspace.pool().since(0).forEach(tree::addCut);
    callback =
        new LazyCuts(
            workspace,
            recipe,
            TrialPoints.masterPoints(workspace),
            (x, nodes) -> heuristic.consider(x, nodes / CHEAPER));
  }

  /** Returns a search, if the master is small and bounded enough. */
  static Optional<LightSearch> of(Workspace workspace, Recipe recipe) {
    Task task = workspace.task();
    Program master = workspace.formulation().master();
    double tolerance = Math.min(Master.TOLERANCE, task.get(Option.FEAS_TOL));
    double[] lower = master.lowerBounds();
    double[] upper = master.upperBounds();
    if (lower.length > LightModel.MOST_COLUMNS
        || !master.indicators().isEmpty()
        || !Propagation.of(master, tolerance).tighten(lower, upper, task.cutoff())) {
      return Optional.empty();
    }
    LightModel model =
        new LightModel(
            lower,
            upper,
            master.integerColumns(),
            LinearRow.allOf(master),
            workspace.formulation().objective(),
            workspace.tangents().columns());
    return model.isBoundedEnough()
        ? Optional.of(
            new LightSearch(workspace, recipe, new LightTree(model, task.cutoff(), tolerance)))
        : Optional.empty();
  }

  /** Searches to the end, with small trees of its own kind around the incumbent. */
  void finish() {
    heuristic = new Neighborhoods(task, workspace.formulation().master(), false, this::probe);
    advance(Double.POSITIVE_INFINITY);
  }

  private long probe(Task part, long nodes) {
    Workspace inner = recipe.begin(part);
    return part.isDone()
        ? 0
        : of(inner, recipe).map(search -> search.takeNodes(CHEAPER * nodes) / CHEAPER).orElse(0L);
  }

  /** Returns how many it took. The steps grow, since a node that is paused begins again. */
  private long takeNodes(long most) {
    double work = PROBE_STEP;
    while (tree.nodes() < most && advance(work)) {
      work *= STEP_GROWTH;
    }
    return tree.nodes();
  }

  /** Searches on for about so many operations, and returns whether there is more to do. */
  boolean advance(double work) {
    long before = tree.nodes();
    boolean open = tree.advance(work, task.budget(), callback);
    task.ledger().tally().count(Counter.NODES, tree.nodes() - before);
    return open && !task.isDone();
  }

  /** Spends so many operations on the bound alone, and returns whether there is more to do. */
  boolean raiseBound(double work) {
    tree.favourBound(true);
    boolean open = advance(work);
    tree.favourBound(false);
    return open;
  }

  double bound() {
    return tree.bound();
  }
}
