package dev.halfspace.search.tree;

import dev.halfspace.Option;
import dev.halfspace.cuts.CutHygiene;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.TreeCallback;
import dev.halfspace.graph.Affine;
import dev.halfspace.kernel.Task;
import dev.halfspace.search.Recipe;
import dev.halfspace.search.Subproblem;
import dev.halfspace.search.TrialPoints;
import dev.halfspace.search.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Enforces the nonlinear rows inside an engine's tree, with a recipe's parts. */
final class LazyCuts implements TreeCallback {
  /** A value this large stands for a ray of an unbounded relaxation. */
  private static final double RAY = 1e15;

  /** A point that the engine keeps, to guide its heuristics, may violate a row by this much. */
  private static final double NEARLY_FEASIBLE = 1e-4;

  private static final int MOST_CANDIDATES = 20;

  private final Workspace workspace;
  private final Task task;
  private final Affine objective;

  private final Subproblem subproblem;
  private final TrialPoints trialPoints;
  private final NodeSeparation separation;
  private final NlpAllowance allowance;
  private final boolean presolved;
  private final List<double[]> candidates = new ArrayList<>();
  private final NodeHeuristic heuristic;
  private int flushed;
  private double shared = Double.POSITIVE_INFINITY;
  private boolean metRay;

  LazyCuts(Workspace workspace, Recipe recipe, TrialPoints trialPoints, NodeHeuristic heuristic) {
    this.heuristic = heuristic;
    this.workspace = workspace;
    this.trialPoints = trialPoints;
    task = workspace.task();
    objective = workspace.formulation().objective();

    subproblem = recipe.subproblem().apply(workspace);
    separation = new NodeSeparation(workspace);
    allowance = new NlpAllowance(workspace);
    presolved = task.get(Option.PRESOLVE);
    flushed = workspace.pool().size();
  }

  boolean metRay() {
    return metRay;
  }

  @Override
  public int[] watchedColumns() {
    return workspace.formulation().isRelaxed()
        ? IntStream.range(0, workspace.formulation().master().variableCount()).toArray()
        : workspace.tangents().columns();
  }

  /** The engine prunes by the points that it accepts, so none may be below the ledger's cutoff. */
  @Override
  public boolean accepts(double[] x) {
    if (isRay(x)) {
      return false;
    }
    boolean wanted = objective.value(x) < task.cutoff();
    boolean nearlyFeasible = workspace.tangents().violation(x) <= NEARLY_FEASIBLE;
    if (wanted && nearlyFeasible) {
      workspace.offer(x);
    }
    if (presolved && objective.value(x) < task.cutoff() && candidates.size() < MOST_CANDIDATES) {
      candidates.add(x.clone());
    }
    return nearlyFeasible && objective.value(x) >= task.cutoff();
  }

  @Override
  public boolean enforce(double[] x, Tree tree) {
    if (isRay(x)) {
      metRay = true;
      tree.stop();
      return false;
    }
    if (workspace.tangents().violation(x) <= NEARLY_FEASIBLE) {
      workspace.offer(x);
      if (objective.value(x) >= task.cutoff()) {
        share(tree);
        return true;
      }
    }
    if (!presolved
        || workspace.formulation().isRelaxed()
        || allowance.isDue(workspace.nlps().assignmentOf(x), tree.nodes())) {
      for (double[] trial : trialPoints.choose(List.of(x.clone()), tree.bound())) {
        subproblem.visit(trial);
      }
      subproblem.visit(x);
    }
    if (subproblem.isExhausted(x)) {
      tree.exhaustAssignment();
    }
    boolean cutOff = flush(tree, x);
    if (presolved || !cutOff) {
      for (LinearRow cut : workspace.tangents().separating(x, 0)) {
        tree.addCut(CutHygiene.magnified(cut, x));
      }
    }
    share(tree);
    return false;
  }

  @Override
  public void separate(double[] x, Tree tree) {
    if (presolved && !isRay(x)) {
      heuristic.consider(x, tree.nodes());
      share(tree);
      separation.run(x, tree);
    }
  }

  @Override
  public void afterNode(Tree tree) {
    while (!candidates.isEmpty()) {
      double[] x = candidates.remove(candidates.size() - 1);
      if (objective.value(x) < task.cutoff() && allowance.hasRoom(tree.nodes()) && !task.isDone()) {
        subproblem.visit(x);
        flush(tree, x);
      }
    }

    share(tree);
    if (!metRay) {
      task.raiseBound(Math.min(tree.bound(), task.cutoff()));
    }
    if (task.ledger().isSettled()) {
      tree.stop();
    }
  }

  /** Gives the tree the pool's new cuts, and returns whether one clearly cuts off {@code x}. */
  private boolean flush(Tree tree, double[] x) {
    boolean cutOff = false;
    for (LinearRow cut : workspace.pool().since(flushed)) {
      cutOff |= cut.violation(x) > NEARLY_FEASIBLE * Math.max(1, Math.abs(cut.upper()));
      if (presolved) {
        tree.addCut(cut);
      } else {
        tree.addConstraint(cut);
      }
    }
    flushed = workspace.pool().size();
    return cutOff;
  }

  /** Tells the tree of a better incumbent, which another thread may have found. */
  private void share(Tree tree) {
    if (task.upperBound() < shared) {
      shared = task.upperBound();
      task.incumbent().ifPresent(x -> tree.addPoint(workspace.formulation().extend(x)));
      tree.lowerCutoff(task.cutoff());
    }
  }

  private static boolean isRay(double[] x) {
    for (double value : x) {
      if (!(Math.abs(value) < RAY)) {
        return true;
      }
    }
    return false;
  }
}
