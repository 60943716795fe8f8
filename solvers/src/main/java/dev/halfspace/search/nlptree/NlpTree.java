package dev.halfspace.search.nlptree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.Option;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;
import dev.halfspace.search.Assignment;
import dev.halfspace.search.DualBound;
import dev.halfspace.search.Master;
import dev.halfspace.search.Nlps;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over NLPs, as in Gupta and Ravindran, "Branch and bound experiments in convex
 * nonlinear integer programming". It dives from the best open node, and starts each NLP from its
 * parent's solution. A node is dropped only on what its multipliers prove; a leaf that they leave
 * open keeps the bound down, for another search to settle.
 */
public final class NlpTree {
  /** Open nodes keep their warm starts while those hold fewer numbers than this in all. */
  private static final long WARM_NUMBERS = 20_000_000;

  /** A chain of changes to the root's box. */
  private record Change(@Nullable Change earlier, int column, double lower, double upper) {}

  /** A box to solve, whose last change moves its column by {@code move} from the warm start. */
  private record Branch(
      @Nullable Change box, double bound, double move, @Nullable NlpResult warm) {}

  private final Task task;
  private final Program program;
  private final int[] integers;
  private final Nlps nlps;
  private final DualBound dual;
  private final PseudoCosts costs;
  private final @Nullable Propagation propagation;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
  private double[] lower = {};
  private double[] upper = {};

  /** The least bound of a finished node. */
  private double finished = POSITIVE_INFINITY;

  private NlpTree(Task task) {
    this.task = task;
    program = task.program();
    integers = program.integerColumns();
    nlps = new Nlps(task);
    dual = new DualBound(program);
    costs = new PseudoCosts(program.variableCount());
    propagation =
        task.get(Option.PRESOLVE) ? Propagation.of(program, task.get(Option.FEAS_TOL)) : null;
  }

  public static void search(Task task) {
    new NlpTree(task).run();
  }

  private void run() {
    Branch next = new Branch(null, NEGATIVE_INFINITY, 0, null);
    while (next != null && !task.isDone() && finished > NEGATIVE_INFINITY) {
      next = process(next);
      next = next == null ? open.poll() : next;
      double least = Math.min(finished, next == null ? POSITIVE_INFINITY : next.bound());
      task.raiseBound(Math.min(least, open.isEmpty() ? POSITIVE_INFINITY : open.peek().bound()));
    }
  }

  /** Solves a node, and returns the child to dive into. */
  private @Nullable Branch process(Branch node) {
    if (node.bound() >= task.cutoff()) {
      return finish(node.bound());
    }
    task.count(Counter.NODES);
    if (!enter(node.box())) {
      return null;
    }
    NlpResult result = nlps.within(lower, upper, node.warm());
    if (result.status() == NlpStatus.INFEASIBLE && dual.provesInfeasible(result, lower, upper)) {
      return null;
    }
    double bound = Math.max(node.bound(), dual.of(result, lower, upper));
    if (result.isOptimal() && node.box() != null && node.warm() != null && node.move() != 0) {
      costs.record(node.box().column(), node.move(), result.objective() - node.warm().objective());
    }
    if (bound >= task.cutoff() || (bound == NEGATIVE_INFINITY && !result.isOptimal())) {
      return finish(bound);
    }
    int column = fractional(result.x());
    if (column < 0 && result.isOptimal() && integers.length > 0) {
      // Rounding the last digits may have broken a row with a large coefficient.
      nlps.fixedAt(result.x());
    }
    column = column < 0 && bound < task.cutoff() ? unfixed(result.x()) : column;
    return column < 0 ? finish(bound) : branch(node, column, bound, result);
  }

  private @Nullable Branch finish(double bound) {
    finished = Math.min(finished, bound);
    return null;
  }

  /** Sets up a node's box, and returns false if it is empty. */
  private boolean enter(@Nullable Change box) {
    lower = program.lowerBounds();
    upper = program.upperBounds();
    for (int j : integers) {
      lower[j] = Math.ceil(lower[j] - Assignment.INTEGRALITY);
      upper[j] = Math.floor(upper[j] + Assignment.INTEGRALITY);
      if (lower[j] > upper[j]) {
        return false;
      }
    }
    for (Change change = box; change != null; change = change.earlier()) {
      lower[change.column()] = Math.max(lower[change.column()], change.lower());
      upper[change.column()] = Math.min(upper[change.column()], change.upper());
    }
    if (propagation != null && !fixByPropagation(propagation)) {
      return false;
    }
    for (Indicator indicator : program.indicators()) {
      if (lower[indicator.binary()] == 1) {
        lower[indicator.slack()] = 0;
        upper[indicator.slack()] = 0;
      }
    }
    return true;
  }

  /** Takes only the integers' new bounds: redundant ones on the others slow an interior point. */
  private boolean fixByPropagation(Propagation rules) {
    double[] low = lower.clone();
    double[] high = upper.clone();
    boolean possible = rules.tighten(low, high);
    for (int j : integers) {
      lower[j] = low[j];
      upper[j] = high[j];
    }
    return possible;
  }

  private int fractional(double[] x) {
    int best = -1;
    double bestScore = 0;
    for (int j : integers) {
      if (Math.abs(x[j] - Math.rint(x[j])) > Assignment.INTEGRALITY
          && costs.score(j, x[j]) > bestScore) {
        best = j;
        bestScore = costs.score(j, x[j]);
      }
    }
    return best;
  }

  /** Returns a column to split an integral node on: a broken indicator's, else any, else -1. */
  private int unfixed(double[] x) {
    for (Indicator indicator : program.indicators()) {
      int j = indicator.binary();
      if (lower[j] < upper[j] && x[j] * Math.abs(x[indicator.slack()]) > Master.TOLERANCE) {
        return j;
      }
    }
    int best = -1;
    for (int j : integers) {
      if (lower[j] < upper[j] && (best < 0 || offGrid(x[j]) > offGrid(x[best]))) {
        best = j;
      }
    }
    return best;
  }

  private static double offGrid(double value) {
    return Math.abs(value - Math.rint(value));
  }

  private Branch branch(Branch node, int column, double bound, NlpResult result) {
    double value = result.x()[column];
    double split = Math.max(lower[column], Math.min(upper[column] - 1, Math.floor(value)));
    boolean informative = result.isOptimal() && offGrid(value) > Assignment.INTEGRALITY;
    Change down = new Change(node.box(), column, NEGATIVE_INFINITY, split);
    Change up = new Change(node.box(), column, split + 1, POSITIVE_INFINITY);
    boolean diveUp = value - split >= 0.5;
    double near = informative ? (diveUp ? split + 1 : split) - value : 0;
    double far = informative ? (diveUp ? split : split + 1) - value : 0;
    long numbers = (long) open.size() * (2 * lower.length + program.rows().size());
    NlpResult warm = result.isOptimal() ? result : null;
    open.add(new Branch(diveUp ? down : up, bound, far, numbers < WARM_NUMBERS ? warm : null));
    return new Branch(diveUp ? up : down, bound, near, warm);
  }
}
