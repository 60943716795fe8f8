package dev.halfspace.local;

import dev.halfspace.Option;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.search.Assignment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Rounds some integers of a relaxation's solution, propagates, and solves again, until all are
 * whole. After Bonami and Gonçalves, "Heuristics for convex mixed integer nonlinear programs".
 */
final class Dive {
  /** Which integers are rounded first, and which way. */
  enum Rule {
    /** Up, the largest fraction first: this decides assignments and opens what is in use. */
    UP,
    /** To the nearest, the least fractional first. */
    NEAREST,
    /** Up with the fraction as its probability, in a random order. */
    RANDOM
  }

  private static final int MOST_SOLVES = 50;

  /** The fractional integers are shared out over about this many solves. */
  private static final int ROUNDS = 8;

  private static final int MOST_CONFLICTS = 20;
  private static final double WHOLE = 10 * Assignment.INTEGRALITY;

  private record Rounding(int column, double value, boolean up, double rank) {
    Rounding opposite() {
      return new Rounding(column, up ? value - 1 : value + 1, !up, rank);
    }
  }

  private record Box(double[] lower, double[] upper) {}

  private final Trials trials;
  private final Propagation propagation;
  private final Random random;
  private int conflicts;

  Dive(Trials trials, Random random) {
    this.trials = trials;
    this.random = random;
    propagation = Propagation.of(trials.program, trials.task.get(Option.FEAS_TOL));
  }

  /** Dives from a relaxation's point, and returns the last NLP's result. */
  NlpResult from(NlpResult relaxed, Rule rule) {
    Box box = new Box(trials.program.lowerBounds(), trials.program.upperBounds());
    NlpResult result = relaxed;
    List<Rounding> open = roundings(result.x(), rule);
    int batch = 0;
    boolean flipped = false;
    for (int solves = 0;
        solves < MOST_SOLVES && !open.isEmpty() && !trials.task.isDone();
        solves++) {

      if (batch == 0) {
        batch = 1 + (open.size() - 1) / Math.max(1, Math.min(ROUNDS, MOST_SOLVES / 2 - solves));
      }
      conflicts = 0;
      Box next = narrowed(box, flipped ? List.of(open.get(0).opposite()) : open.subList(0, batch));
      NlpResult deeper = next == null ? null : solve(next, result.x());
      if (next != null && deeper != null && trials.isFeasible(deeper)) {
        box = next;
        result = deeper;
        open = roundings(result.x(), rule);
        batch = 0;
        flipped = false;
      } else if (flipped) {
        break;
      } else {
        flipped = batch == 1;
        batch = Math.max(1, batch / 4);
      }
    }
    return trials.task.isDone() ? result : trials.fixedAt(result.x());
  }

  private List<Rounding> roundings(double[] x, Rule rule) {
    List<Rounding> open = new ArrayList<>();

    for (int j : trials.integers) {
      double fraction = x[j] - Math.floor(x[j]);
      if (fraction > WHOLE && fraction < 1 - WHOLE) {
        boolean up =
            rule == Rule.UP || fraction > (rule == Rule.NEAREST ? 0.5 : random.nextDouble());
        double distance = up ? 1 - fraction : fraction;
        double rank = rule == Rule.RANDOM ? distance * random.nextDouble() : distance;
        open.add(new Rounding(j, Math.floor(x[j]) + (up ? 1 : 0), up, rank));
      }
    }
    open.sort(Comparator.comparingDouble(Rounding::rank));
    return open;
  }

  /**
   * Applies the roundings that propagation allows, and reverses the others; null if neither holds.
   */
  private @Nullable Box narrowed(Box box, List<Rounding> roundings) {
    Box next = applied(box, roundings);
    if (next != null || trials.task.isDone()) {
      return next;
    }
    if (roundings.size() == 1) {
      conflicts++;
      return applied(box, List.of(roundings.get(0).opposite()));
    }
    int half = roundings.size() / 2;
    next = narrowed(box, roundings.subList(0, half));
    Box both =
        next == null || conflicts > MOST_CONFLICTS
            ? null
            : narrowed(next, roundings.subList(half, roundings.size()));
    return both == null ? next : both;
  }

  private @Nullable Box applied(Box box, List<Rounding> roundings) {
    double[] lower = box.lower().clone();
    double[] upper = box.upper().clone();
    for (Rounding rounding : roundings) {
      int j = rounding.column();
      double value = Math.max(lower[j], Math.min(upper[j], rounding.value()));
      (rounding.up() ? lower : upper)[j] = value;
    }
    trials.charge(1);
    return propagation.tighten(lower, upper) ? new Box(lower, upper) : null;
  }

  /** Only the integers' new bounds reach the NLP: implied ones would make it degenerate. */
  private NlpResult solve(Box box, double[] start) {
    double[] lower = trials.program.lowerBounds();
    double[] upper = trials.program.upperBounds();
    for (int j : trials.integers) {
      lower[j] = box.lower()[j];
      upper[j] = box.upper()[j];
    }
    for (var indicator : trials.program.indicators()) {
      if (lower[indicator.binary()] == 1) {
        lower[indicator.slack()] = 0;
        upper[indicator.slack()] = 0;
      }
    }
    return trials.within(lower, upper, start);
  }
}
