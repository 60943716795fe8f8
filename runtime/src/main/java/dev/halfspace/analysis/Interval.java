package dev.halfspace.analysis;

import static dev.halfspace.analysis.Rounding.addDown;
import static dev.halfspace.analysis.Rounding.addUp;
import static dev.halfspace.analysis.Rounding.divideDown;
import static dev.halfspace.analysis.Rounding.divideUp;
import static dev.halfspace.analysis.Rounding.multiplyDown;
import static dev.halfspace.analysis.Rounding.multiplyUp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Curve;

/**
 * A closed range of reals, maybe unbounded or empty. Each operation rounds outward, and encloses
 * the values taken where it is defined.
 */
public record Interval(double lower, double upper) {
  public static final Interval ALL = new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY);
  public static final Interval EMPTY = new Interval(POSITIVE_INFINITY, NEGATIVE_INFINITY);
  public static final Interval NONNEGATIVE = new Interval(0, POSITIVE_INFINITY);
  public static final Interval NONPOSITIVE = new Interval(NEGATIVE_INFINITY, 0);

  public Interval {
    lower = Double.isNaN(lower) ? NEGATIVE_INFINITY : lower + 0.0;
    upper = Double.isNaN(upper) ? POSITIVE_INFINITY : upper + 0.0;
  }

  public static Interval point(double value) {
    return new Interval(value, value);
  }

  public boolean isEmpty() {
    return lower > upper;
  }

  public boolean isPoint() {
    return lower == upper;
  }

  public boolean isBounded() {
    return lower > NEGATIVE_INFINITY && upper < POSITIVE_INFINITY;
  }

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  public double width() {
    return addUp(upper, -lower);
  }

  /** Returns the largest absolute value. */
  public double magnitude() {
    return Math.max(Math.abs(lower), Math.abs(upper));
  }

  /** Returns the member nearest to a value. */
  public double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }

  public Interval intersect(Interval other) {
    double low = Math.max(lower, other.lower);
    double high = Math.min(upper, other.upper);
    return low > high ? EMPTY : new Interval(low, high);
  }

  /** Returns the smallest interval that holds both. */
  public Interval hull(Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  public Interval negate() {
    return new Interval(-upper, -lower);
  }

  public Interval plus(Interval other) {
    return isEmpty() || other.isEmpty()
        ? EMPTY
        : new Interval(addDown(lower, other.lower), addUp(upper, other.upper));
  }

  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  public Interval times(double factor) {
    return isEmpty()
        ? EMPTY
        : new Interval(
            multiplyDown(factor, factor > 0 ? lower : upper),
            multiplyUp(factor, factor > 0 ? upper : lower));
  }

  public Interval times(Interval other) {
    return isEmpty() || other.isEmpty() ? EMPTY : times(other.lower).hull(times(other.upper));
  }

  /** Divides; a divisor that may be zero gives an unbounded range, never an empty one. */
  public Interval dividedBy(Interval divisor) {
    if (isEmpty() || divisor.isEmpty()) {
      return EMPTY;
    }
    if (divisor.lower < 0) {
      return divisor.upper > 0 ? ALL : negate().dividedBy(divisor.negate());
    }
    if (divisor.upper == 0) {
      return ALL;
    }
    boolean pole = divisor.lower == 0;
    double low =
        lower >= 0
            ? divideDown(lower, divisor.upper)
            : pole ? NEGATIVE_INFINITY : divideDown(lower, divisor.lower);
    double high =
        upper <= 0
            ? divideUp(upper, divisor.upper)
            : pole ? POSITIVE_INFINITY : divideUp(upper, divisor.lower);
    return new Interval(low, high);
  }

  public Interval abs() {
    return isEmpty() ? EMPTY : new Interval(Math.abs(clamp(0)), magnitude());
  }

  public Interval pow(double exponent) {
    return apply(Curve.POW, exponent);
  }

  /** Returns the range of a curve, whose parameter is {@code p}. */
  public Interval apply(Curve curve, double p) {
    return CurveRanges.image(curve, p, this);
  }
}
