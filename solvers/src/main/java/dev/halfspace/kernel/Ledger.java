package dev.halfspace.kernel;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Progress;
import dev.halfspace.Status;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.PointCheck.Verdict;
import dev.halfspace.graph.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Owns the incumbent and the bound, and alone decides the status. It checks each point against the
 * program as the user wrote it. Its values are those of a minimisation. Thread-safe.
 */
public final class Ledger {
  /** A bound this far past a checked point, relatively, is no rounding: its proof is wrong. */
  private static final double CONTRADICTION = 1e-3;

  /** The share of the gap that the cutoff uses; the rest absorbs an engine's rounding. */
  private static final double CUTOFF_SHARE = 0.98;

  /** Who hears of the ledger's changes, in the user's own sense of the objective. */
  public interface Observer {
    Observer NOBODY = new Observer() {};

    default void incumbent(Verdict verdict) {}

    default void progress(Progress progress) {}

    default void message(String text) {}
  }

  private final Program program;
  private final PointCheck check;
  private final FarPoints farPoints;
  private final int[] integers;
  private final double sign;
  private final double relativeGap;
  private final double absoluteGap;
  private final int poolSize;
  private final Budget clock;
  private final Observer observer;
  private final Tally tally = new Tally();
  private final List<Verdict> pool = new ArrayList<>();
  private volatile double upper = POSITIVE_INFINITY;
  private volatile double lower = NEGATIVE_INFINITY;
  private volatile boolean unbounded;
  private boolean distrusted;
  private String reason = "";

  public Ledger(Program program, Options options, Budget clock, Observer observer) {
    this.program = program;
    this.clock = clock;
    this.observer = observer;
    check = new PointCheck(program, options.get(Option.FEAS_TOL));
    farPoints = new FarPoints(program, options.get(Option.FEAS_TOL));
    integers = program.integerColumns();
    sign = program.objective().sign();
    relativeGap = options.get(Option.REL_GAP);
    absoluteGap = options.get(Option.ABS_GAP);
    poolSize = options.get(Option.SOLUTIONS);
    if (program.objective().body().isConstant()) {
      lower = sign * program.objective().body().value();
    }
  }

  public Program program() {
    return program;
  }

  public Tally tally() {
    return tally;
  }

  /** Checks a point of the program, and returns its value, or infinity if it is not feasible. */
  public synchronized double offer(double[] point) {
    Verdict verdict = check.check(point);
    if (!check.accepts(verdict) || !farPoints.accepts(verdict.point())) {
      return POSITIVE_INFINITY;
    }
    double value = sign * verdict.objective();
    keep(verdict, value);
    if (value < upper) {
      upper = value;
      reconcile();
      observer.incumbent(verdict);
      report();
    }
    return value;
  }

  private void keep(Verdict verdict, double value) {
    int place = 0;
    for (; place < pool.size() && sign * pool.get(place).objective() <= value; place++) {
      if (sameIntegers(pool.get(place), verdict)) {
        return;
      }
    }
    pool.removeIf(other -> sameIntegers(other, verdict));
    pool.add(place, verdict);
    if (pool.size() > poolSize) {
      pool.remove(poolSize);
    }
  }

  private boolean sameIntegers(Verdict a, Verdict b) {
    for (int j : integers) {
      if (a.point()[j] != b.point()[j]) {
        return false;
      }
    }
    return true;
  }

  /** Records a proof that no point is below {@code bound}; infinity says that there is no point. */
  public synchronized void raiseBound(double bound) {
    if (bound > lower && !distrusted) {
      lower = bound;
      reconcile();
      report();
    }
  }

  private void reconcile() {
    if (lower > upper + CONTRADICTION * Math.max(1, Math.abs(upper))) {
      distrustBounds(
          "A checked point is better than the bound, so the model is not convex as assumed, or is"
              + " too badly scaled for a proof.");
    }
  }

  /** Drops the bound for good, because what it rested on has turned out false. */
  public synchronized void distrustBounds(String why) {
    lower = NEGATIVE_INFINITY;
    distrusted = true;
    reason = why;
  }

  /** Records a proof that feasible points have no lowest value. */
  public synchronized void proveUnbounded(String how) {
    unbounded = true;
    reason = how;
  }

  /** Says why a method ended without a proof. The last word stands. */
  public synchronized void explain(String why) {
    if (!distrusted && !unbounded) {
      reason = why;
    }
  }

  public synchronized String reason() {
    return reason;
  }

  public synchronized void log(String text) {
    observer.message(text);
  }

  private void report() {
    Progress progress = new Progress(clock.elapsed(), asWritten(upper), boundAsWritten());
    tally.add(progress);
    observer.progress(progress);
  }

  private double asWritten(double value) {
    return Double.isFinite(value) ? sign * value + 0.0 : Double.NaN;
  }

  /** Returns the bound in the user's own sense of the objective, or NaN. */
  public double boundAsWritten() {
    return unbounded ? Double.NaN : asWritten(lowerBound());
  }

  public double upperBound() {
    return upper;
  }

  public double lowerBound() {
    return Math.min(lower, upper);
  }

  /** Returns the value that a point has to beat to matter; a bound there closes the gap. */
  public double cutoff() {
    double value = upper;
    return value == POSITIVE_INFINITY ? value : value - CUTOFF_SHARE * allowedGap(value);
  }

  /** Returns whether a bound, once proven, would settle the status. */
  public boolean closesGap(double bound) {
    double value = upper;
    return bound >= value || (Double.isFinite(value) && value - bound <= allowedGap(value));
  }

  private double allowedGap(double value) {
    return Math.max(absoluteGap, relativeGap * Math.abs(value));
  }

  /** Returns whether the status is proven, so that no work is left. */
  public boolean isSettled() {
    Status status = status();
    return status != Status.FEASIBLE && status != Status.UNKNOWN;
  }

  public Status status() {
    double value = upper;
    if (unbounded) {
      return Status.UNBOUNDED;
    }
    if (value == POSITIVE_INFINITY) {
      return lower == POSITIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return value - lower <= allowedGap(value) ? Status.OPTIMAL : Status.FEASIBLE;
  }

  public synchronized Optional<Verdict> incumbent() {
    return pool.isEmpty() ? Optional.empty() : Optional.of(pool.get(0));
  }

  /** Returns the best points, best first. */
  public synchronized List<Verdict> pool() {
    return List.copyOf(pool);
  }
}
