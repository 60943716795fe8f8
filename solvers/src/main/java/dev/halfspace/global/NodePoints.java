package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.TreeCallback;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.kernel.Task;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.search.Assignment;
import dev.halfspace.search.Nlps;
import dev.halfspace.search.tree.Neighborhoods;
import dev.halfspace.search.tree.NodeHeuristic;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a spatial search with points: it solves local NLPs from the integer points of the
 * relaxations and of SCIP's heuristics, and searches neighbourhoods. The work is rationed by
 * counts, so a run repeats itself.
 */
final class NodePoints implements TreeCallback {
  /** The NLP iterations allowed at the start, and for each LP that the search has solved since. */
  private static final int FIRST_ITERATIONS = 300;

  private static final double RATE_WITHOUT_POINT = 1.5;
  private static final double FIRST_RATE = 0.5;
  private static final double LEAST_RATE = 0.03;

  private static final int MOST_ITERATIONS = 300;

  /** How many LPs pass before the first local search from new starts. */
  private static final int LPS_BEFORE_SEARCH = 3000;

  /** What setting up an NLP costs, in iterations. */
  private static final int SETUP = 5;

  /** An improvement below this share of the objective is no success. */
  private static final double GAIN = 1e-5;

  private static final double[] NUDGES = {1e-9, -1e-9, 1e-15, -1e-15};

  private final Task task;
  private final SpatialForm form;
  private final Nlps nlps;
  private final int[] integers;
  private final Node objective;
  private final Affine linearObjective;
  private final Map<Assignment, Integer> meetings = new HashMap<>();
  private final NodeHeuristic neighborhoods;
  private double @Nullable [] start;
  private double @Nullable [] unpolished;
  private double credit = FIRST_ITERATIONS;
  private int failures;
  private long lps;
  private int localSearches;
  private double shared;

  NodePoints(Task task, SpatialForm form) {
    this.task = task;
    this.form = form;
    nlps = new Nlps(task);
    integers = task.program().integerColumns();
    objective = form.program().objective().body();
    linearObjective = Affine.partOf(objective);
    shared = task.upperBound();
    neighborhoods =
        task.isProving() && integers.length > 0
            ? new Neighborhoods(task, task.program(), false, Spatial::probe)
            : NodeHeuristic.NONE;
  }

  @Override
  public int[] watchedColumns() {
    return form.oracles().oracleColumns();
  }

  @Override
  public boolean seesUncheckedPoints() {
    return true;
  }

  @Override
  public boolean accepts(double[] x) {
    if (!objective.isAffine() || linearObjective.value(x) < task.upperBound()) {
      double before = task.upperBound();
      if (!task.offer(own(x))) {
        meet(x);
      } else if (task.upperBound() < before) {
        unpolished = x.clone();
      }
    }
    return form.oracles().cuts(x).isEmpty();
  }

  @Override
  public boolean enforce(double[] x, Tree tree) {
    List<LinearRow> cuts = form.oracles().cuts(x);
    cuts.forEach(tree::addCut);
    return cuts.isEmpty();
  }

  @Override
  public void separate(double[] x, Tree tree) {
    lps++;
    credit +=
        task.upperBound() == Double.POSITIVE_INFINITY
            ? RATE_WITHOUT_POINT
            : Math.max(LEAST_RATE, FIRST_RATE / (1 + failures / 10.0));
    form.oracles().cuts(x).forEach(tree::addCut);
    form.parts().cuts(x).forEach(tree::addCut);
    if (credit > 0 && Assignment.isIntegral(x, integers)) {
      meet(x);
    }
    neighborhoods.consider(own(x), tree.nodes());
    if (tree.depth() == 0) {
      afterNode(tree);
    }
  }

  @Override
  public void afterNode(Tree tree) {
    double[] found = unpolished;
    unpolished = null;
    if (found != null && credit > -FIRST_ITERATIONS) {
      solveFrom(found);
    }
    double[] from = start;
    if (from != null && credit > 0) {
      start = null;
      solveFrom(from);
    }
    searchLocallyIfDue();
    if (task.upperBound() < shared) {
      shared = task.upperBound();
      task.incumbent().ifPresent(x -> tree.addPoint(form.completed(x)));
      tree.lowerCutoff(task.cutoff());
    }
    task.raiseBound(tree.bound());
    if (task.ledger().isSettled()) {
      tree.stop();
    }
  }

  /** The wait for the next local search grows faster than its work, so its share shrinks. */
  private void searchLocallyIfDue() {
    boolean hasPoint = task.upperBound() < Double.POSITIVE_INFINITY;
    double wait =
        (hasPoint ? LPS_BEFORE_SEARCH : LPS_BEFORE_SEARCH / 10.0) * Math.pow(3, localSearches);
    if (task.isProving() && lps >= wait) {
      localSearches++;
      LocalSearch quick = LocalSearch.QUICK;
      LocalSearch longer =
          new LocalSearch(1 + localSearches, Math.scalb(quick.work(), localSearches), 4);
      int seed = (task.get(Option.SEED) + localSearches) & Integer.MAX_VALUE;
      RootWork.seekPoint(task.with(task.options().with(Option.SEED, seed)), longer);
    }
  }

  /** Takes a point that SCIP ended with, or else the NLP's solution near it. */
  void adopt(double[] x) {
    if (!task.offer(own(x))) {
      offerNeighbors(own(x));
    }
    if (!task.isDone()) {
      solveFrom(x);
    }
  }

  /** SCIP may end on the open edge of a domain, where the model has no value. */
  private void offerNeighbors(double[] x) {
    for (double step : NUDGES) {
      double[] near = x.clone();
      Arrays.setAll(near, j -> x[j] + step * Math.max(1, Math.abs(x[j])));
      if (task.offer(near)) {
        return;
      }
    }
  }

  /** An assignment gets another start each time that its meetings have doubled. */
  private void meet(double[] x) {
    if (credit > 0) {
      int count = meetings.merge(Assignment.of(x, integers), 1, Integer::sum);
      if (count == 1 || (start == null && Integer.bitCount(count) == 1)) {
        start = x.clone();
      }
    }
  }

  private void solveFrom(double[] x) {
    double before = task.upperBound();
    nlps.solver().limitIterations(MOST_ITERATIONS);
    credit -= nlps.fixedAt(own(x)).iterations() + SETUP;
    boolean gained = task.upperBound() + GAIN * Math.abs(task.upperBound()) < before;
    failures = gained || before == Double.POSITIVE_INFINITY ? 0 : failures + 1;
  }

  private double[] own(double[] x) {
    return Arrays.copyOf(x, task.program().variableCount());
  }
}
