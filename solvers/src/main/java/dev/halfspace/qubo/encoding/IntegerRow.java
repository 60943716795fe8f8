package dev.halfspace.qubo.encoding;

import dev.halfspace.problem.ModelException;
import java.math.BigInteger;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The row {@code lower <= body <= upper} with integer coefficients, so that a point that breaks it
 * misses by at least 1. A missing side stands at the end of the body's range.
 *
 * @param defines the integer whose value this row decides, if it is no row of the model
 * @param slope that integer's coefficient, which is positive
 */
public record IntegerRow(
    String name,
    Polynomial body,
    double lower,
    double upper,
    @Nullable IntegerCode defines,
    double slope) {
  /** Up to here a double holds every integer. */
  static final double LARGEST = 0x1p52;

  /** What expanding a product may have done to a coefficient, relatively. */
  private static final double ROUNDING = 1e-14;

  /**
   * Scales a row. The scaled row holds wherever the given one holds exactly, and only where that
   * one holds within the tolerance.
   */
  static IntegerRow of(
      String name, Polynomial given, double lower, double upper, double tolerance) {
    double range = given.greatest() - given.least() + Math.abs(given.constant());
    double scale = range < LARGEST ? scale(given.terms().values(), tolerance / 4) : 1;
    if (!(scale * range < LARGEST)) {
      throw new ModelException(
          name
              + " cannot be part of a QUBO: scaled to integers, its terms reach "
              + scale * range
              + ", more than a double holds exactly. Tighten its variables' bounds, or round its"
              + " coefficients.");
    }
    BigInteger common = BigInteger.ZERO;
    for (double weight : given.terms().values()) {
      common = common.gcd(BigInteger.valueOf(Math.round(scale * weight)));
    }
    double divisor = Math.max(1, common.doubleValue());
    Polynomial body = new Polynomial();
    given.terms().forEach((term, weight) -> body.add(Math.rint(scale * weight) / divisor, term));
    // Integers are exact, and the room that fractions need must never admit another one.
    double room = tolerance / 2 + Math.min(0.25 / scale, ROUNDING * range);
    double low = Math.ceil(scale * (lower - given.constant() - room) / divisor);
    double high = Math.floor(scale * (upper - given.constant() + room) / divisor);
    return new IntegerRow(
        name, body, Math.max(low, body.least()), Math.min(high, body.greatest()), null, 0);
  }

  /** Returns a small factor that makes the weights integers, but for {@code error} in all. */
  static double scale(Collection<Double> weights, double error) {
    double allowance = error / Math.max(1, weights.size());
    double decimal = 1;
    for (double weight : weights) {
      while (!fits(weight, decimal, 0) && decimal * allowance < 0.5 && decimal < LARGEST) {
        decimal *= 10;
      }
    }
    double common = 1;
    for (double weight : weights) {
      if (common < decimal && !fits(weight, common, allowance)) {
        common *= denominator(weight * common, allowance * common);
      }
    }
    return Math.min(decimal, common);
  }

  private static boolean fits(double weight, double scale, double allowance) {
    double error = Math.abs(weight - Math.rint(weight * scale) / scale);
    return error <= allowance + ROUNDING * Math.abs(weight);
  }

  /** Returns the denominator of the first convergent that is close enough to {@code value}. */
  private static double denominator(double value, double allowance) {
    double previous = 0;
    double denominator = 1;
    for (double rest = value - Math.floor(value);
        !fits(value, denominator, allowance) && denominator < LARGEST; ) {
      double whole = Math.floor(1 / rest);
      rest = 1 / rest - whole;
      double next = whole * denominator + previous;
      previous = denominator;
      denominator = next;
    }
    return denominator;
  }

  boolean neverHolds() {
    return lower > upper;
  }

  /** Returns whether the row allows only one end of its body's range. */
  boolean isPinned() {
    return upper == body.least() || lower == body.greatest();
  }

  boolean alwaysHolds() {
    return lower == body.least() && upper == body.greatest();
  }
}
