package dev.halfspace.engine.light;

import static dev.halfspace.engine.light.Constraints.NONE;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.TreeCallback;
import dev.halfspace.engine.light.DualSimplex.End;
import dev.halfspace.kernel.Budget;

/**
 * A branch and bound with lazy cuts, propagation and conflicts, and with no cuts or heuristics of
 * its own. It leaves the points to its callback, and can be resumed.
 */
public final class LightTree implements TreeCallback.Tree {
  private static final int MOST_ROUNDS = 100;
  private static final int FEWEST_KEPT_CUTS = 100;

  /** After so many LPs that would not solve, the model is left to a sturdier engine. */
  private static final int MOST_FAILURES = 20;

  /** How many values the root tries to take off each end of a general integer. */
  private static final int SHAVINGS = 3;

  private final int[] integers;
  private final double tolerance;
  private final Box root;
  private final Box box;
  private final double[] x;
  private final DualSimplex lp;
  private final Activities activities;
  private final Conflicts conflicts;
  private final Branching branching;
  private final OpenNodes open;
  private final int firstCut;
  private double cutoff;
  private double nodeBound = Double.POSITIVE_INFINITY;

  /** The least bound of the nodes that were closed below the cutoff. */
  private double closedBound = Double.POSITIVE_INFINITY;

  private int depth;
  private long nodes;
  private int failures;
  private boolean violatedCut;
  private boolean exhausted;
  private boolean stopped;

  /** Takes a model that {@linkplain LightModel#isBoundedEnough is bounded enough}. */
  public LightTree(LightModel model, double cutoff, double tolerance) {
    LightModel reduced = IdleColumns.fixed(model);
    this.cutoff = cutoff;
    this.tolerance = tolerance;
    integers = model.integers();
    root = new Box(reduced.lower(), reduced.upper());
    box = root.copy();
    x = new double[model.lower().length];
    lp = new DualSimplex(root, model.objective(), tolerance / 10);
    reduced.rows().forEach(lp::add);
    firstCut = lp.constraints.size;
    activities = new Activities(lp.constraints, integers, tolerance);
    conflicts = new Conflicts(root, box, integers);
    branching = new Branching(lp, integers, conflicts);
    open = new OpenNodes(x.length);
    open.add(Subtree.root(root));
  }

  /**
   * Searches on for about so many arithmetic operations, and returns whether there is more that it
   * can do.
   */
  public boolean advance(double work, Budget budget, TreeCallback callback) {
    lp.allow(work, budget);
    if (nodes == 0) {
      shaveIntegers();
    }
    while (!stopped && !lp.mustPause()) {
      Subtree node = open.next(cutoff);
      stopped = node == null;
      if (node != null) {
        nodes++;
        process(node, callback);
        nodeBound = Double.POSITIVE_INFINITY;
      }
      callback.afterNode(this);
    }
    return !stopped;
  }

  /** Says whether to raise the bound as fast as can be, at the price of pivots and of points. */
  public void favourBound(boolean favoured) {
    open.bestFirst = favoured;
  }

  /** An integer that turns out to be a binary can take part in conflicts. */
  private void shaveIntegers() {
    double[] lower = root.lower();
    double[] upper = root.upper();
    for (int j : integers) {
      for (int step = 0;
          step < SHAVINGS && upper[j] > lower[j] + 1 && isCutOff(j, upper[j]);
          step++) {
        upper[j]--;
      }
      for (int step = 0;
          step < SHAVINGS && upper[j] > lower[j] + 1 && isCutOff(j, lower[j]);
          step++) {
        lower[j]++;
      }
      lp.setBounds(j, lower[j], upper[j]);
    }
  }

  private boolean isCutOff(int column, double value) {
    lp.setBounds(column, value, value);
    return lp.solve(cutoff) == End.CUT_OFF;
  }

  private void process(Subtree node, TreeCallback callback) {
    if (!enter(node)) {
      return;
    }
    for (int round = 0; nodeBound < cutoff; round++) {
      End end = lp.solve(cutoff);
      if (end == End.LIMIT && lp.mustPause()) {
        open.add(node);
        return;
      }
      stopped |= end == End.LIMIT && ++failures == MOST_FAILURES;
      nodeBound = Math.max(nodeBound, lp.bound());
      if (round == 0 && node.column() != NONE) {
        branching.learn(node.column(), node.distance(), Math.min(cutoff, nodeBound) - node.bound());
      }
      if (end == End.CUT_OFF) {
        conflicts.learn(lp, NONE);
        return;
      }
      System.arraycopy(lp.constraints.activity, 0, x, 0, x.length);
      violatedCut = false;
      if (end == End.OPTIMAL && branching.isFractional(x)) {
        callback.separate(x, this);
      } else if (end == End.OPTIMAL && callback.enforce(x, this)) {
        closedBound = Math.min(closedBound, nodeBound);
        return;
      }
      if (nodeBound < cutoff && (!violatedCut || round == MOST_ROUNDS)) {
        branch();
        return;
      }
    }
  }

  /** Gives the LP a node's bounds, unless propagation finds it empty. */
  private boolean enter(Subtree node) {
    depth = node.depth();
    nodeBound = node.bound();
    exhausted = false;
    node.copyTo(box);
    if (!conflicts.propagate() || !activities.narrow(box, node.box()) || !conflicts.propagate()) {
      return false;
    }
    for (int j : integers) {
      if (lower(j) != lp.constraints.lower[j] || upper(j) != lp.constraints.upper[j]) {
        lp.setBounds(j, lower(j), upper(j));
      }
    }
    int keptCuts = Math.max(FEWEST_KEPT_CUTS, x.length / 2);
    if (lp.constraints.size > firstCut + 2 * keptCuts) {
      lp.forget(firstCut, keptCuts);
    }
    return true;
  }

  /** Keeps each integer from going so far that its reduced cost passes the cutoff. */
  private void fixByReducedCosts() {
    double gap = cutoff - lp.bound();
    for (int j : integers) {
      double cost = lp.reducedCost(j);
      if (Math.abs(cost) * (upper(j) - lower(j)) > gap) {
        double reach = Math.floor(gap / Math.abs(cost) + tolerance);
        if (cost > 0) {
          box.upper()[j] = lower(j) + reach;
        } else {
          box.lower()[j] = upper(j) - reach;
        }
        lp.setBounds(j, lower(j), upper(j));
      }
    }
  }

  private void branch() {
    if (branching.anyOpen() == NONE) {
      // Nothing tells this node's points apart, so the tree can no longer close the gap.
      closedBound = exhausted ? closedBound : Math.min(closedBound, nodeBound);
      stopped |= !exhausted;
      return;
    }
    fixByReducedCosts();
    int j = branching.choose(x, nodeBound, cutoff);
    Box parent = box.copy();
    if (j == NONE) {
      open.dive(new Subtree(parent, NONE, 0, false, 0, nodeBound, depth + 1));
      return;
    }
    double split = Math.max(lower(j), Math.min(upper(j) - 1, Math.floor(x[j])));
    Subtree down = new Subtree(parent, j, split, false, split - x[j], nodeBound, depth + 1);
    Subtree up = new Subtree(parent, j, split, true, split + 1 - x[j], nodeBound, depth + 1);
    boolean upFirst =
        branching.expectedGain(j, up.distance()) <= branching.expectedGain(j, down.distance());
    open.add(upFirst ? down : up);
    open.dive(upFirst ? up : down);
  }

  @Override
  public void addCut(LinearRow cut) {
    violatedCut |= cut.violation(x) > tolerance;
    lp.add(cut);
  }

  /** Like a cut, it may be dropped: the callback has to add it again when it is violated. */
  @Override
  public void addConstraint(LinearRow row) {
    addCut(row);
  }

  /** The tree keeps no points, and prunes by its cutoff alone. */
  @Override
  public void addPoint(double[] point) {}

  @Override
  public void lowerCutoff(double value) {
    cutoff = Math.min(cutoff, value);
  }

  @Override
  public void exhaustAssignment() {
    exhausted = true;
  }

  @Override
  public double bound() {
    return Math.min(Math.min(open.bound(), nodeBound), Math.min(cutoff, closedBound));
  }

  @Override
  public double nodeObjective() {
    return nodeBound;
  }

  @Override
  public double lower(int column) {
    return box.lower()[column];
  }

  @Override
  public double upper(int column) {
    return box.upper()[column];
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public long nodes() {
    return nodes;
  }

  @Override
  public void stop() {
    stopped = true;
  }
}
