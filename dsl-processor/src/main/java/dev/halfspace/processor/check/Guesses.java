package dev.halfspace.processor.check;

import dev.halfspace.analysis.Interval;
import java.util.List;
import java.util.SplittableRandom;

/**
 * One seeded guess at a model's data. A check that fails under every guess is taken to fail for any
 * data. The first guesses give all data one sign and size, as real data often has; the rest mix.
 */
final class Guesses {
  /** How many guesses a check tries. */
  static final int COUNT = 48;

  /** With more unknown numbers than this, so few guesses may all miss the good data. */
  static final int MOST_UNKNOWNS = 4;

  private static final double[] UNIFORM = {0.3, 2, 1e4, -1.5};
  private static final double[] MIXED = {
    0.3, 0.7, 1, 2, 2, 3, 50, 1e4, 1e9, 1e-3, -0.5, -1, -2, -1e4
  };

  /** Keeps the numbers of a uniform guess apart, so that they do not cancel. */
  private static final double SPREAD = 0.037;

  private static final double[] SHARES = {0, 0.01, 0.3, 0.55, 0.8, 0.99, 1};
  private static final double[] ENDS = {-1e4, -3, -0.5, 0.1, 0.5, 1.5, 3, 20, 1e4};

  private final int number;
  private final SplittableRandom random;
  private int made;

  Guesses(int number) {
    this.number = number;
    random = new SplittableRandom(number);
  }

  /** Returns how many numbers were guessed. */
  int made() {
    return made;
  }

  /** Returns whether all elements of an array are taken to be one, as on a matrix's diagonal. */
  boolean onDiagonal() {
    return number % 2 == 1;
  }

  boolean isUniform() {
    return number < 2 * UNIFORM.length;
  }

  double value(Sort sort) {
    double value =
        isUniform()
            ? UNIFORM[number / 2] * (1 + SPREAD * made)
            : MIXED[random.nextInt(MIXED.length)];
    made++;
    return sort == Sort.REAL ? value : Math.copySign(Math.ceil(Math.abs(value)), value);
  }

  <T> T pick(List<T> options) {
    return options.get(number < 2 ? options.size() - 1 : random.nextInt(options.size()));
  }

  /**
   * Returns a part of a range, cut only at the ends that can move. The first guesses cut nothing.
   */
  Interval narrow(Bounds.Range range) {
    Interval known = range.known();
    if (number < 2 || known.isPoint()) {
      return known;
    }
    double a = inside(known);
    double b = inside(known);
    if (isUniform() && known.upper() > 0) {
      double top = Math.min(known.upper(), Math.max(known.lower(), 0) + 1);
      double bottom = Math.max(known.lower(), 0);
      a = bottom + (top - bottom) / 10;
      b = number < 4 ? top : known.upper();
    }
    double lower = range.lowerMoves() ? Math.min(a, b) : known.lower();
    double upper = range.upperMoves() ? Math.max(a, b) : known.upper();
    return lower < upper ? new Interval(lower, upper) : known;
  }

  private double inside(Interval known) {
    if (known.isBounded() && random.nextBoolean()) {
      return known.lower() + known.width() * SHARES[random.nextInt(SHARES.length)];
    }
    double end = ENDS[random.nextInt(ENDS.length)];
    double origin = known.clamp(0);
    return known.clamp(known.contains(origin + end) ? origin + end : origin - end);
  }
}
