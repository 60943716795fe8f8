package dev.halfspace.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * What is proven of a function f. Beside its curvature stand two orders (Avriel, "r-convex
 * functions", taken for the logarithm of |f|): {@code |f|^r / r} is convex for every r from {@code
 * convexOrder} up, and concave for every r from {@code concaveOrder} down, with order 0 for {@code
 * log |f|}. They obey simple laws under powers, products and sums, from which follow norms,
 * log-sum-exp, geometric means, signomials and quadratics over linear functions.
 */
record Profile(Interval range, Curvature curvature, double convexOrder, double concaveOrder) {
  /** Exponents such as 0.1 and 0.9 are meant to add up to 1 exactly. */
  private static final double EXPONENT_ROUNDING = 1e-13;

  static Profile of(Interval range, Curvature curvature) {
    return of(range, curvature, POSITIVE_INFINITY, NEGATIVE_INFINITY);
  }

  /** Returns the profile with all that curvature and orders imply of each other. */
  static Profile of(Interval range, Curvature curvature, double convexOrder, double concaveOrder) {
    int sign = CurveShapes.sign(range);
    if (sign == 0) {
      double order = curvature == Curvature.AFFINE ? Math.min(1, convexOrder) : convexOrder;
      return new Profile(range, curvature, order, NEGATIVE_INFINITY);
    }
    Curvature ofSize = curvature.times(sign);
    boolean convex = ofSize.isConvex() || convexOrder <= 1 + EXPONENT_ROUNDING;
    boolean concave = ofSize.isConcave() || concaveOrder >= 1 - EXPONENT_ROUNDING;
    return new Profile(
        range,
        Curvature.of(convex, concave).times(sign),
        convex ? Math.min(1, convexOrder) : convexOrder,
        concave ? Math.max(1, concaveOrder) : concaveOrder);
  }

  static Profile constant(Interval range) {
    return new Profile(range, Curvature.AFFINE, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  }

  boolean isConstant() {
    return convexOrder == NEGATIVE_INFINITY;
  }

  int sign() {
    return CurveShapes.sign(range);
  }

  /** Adds another proof of curvature. */
  Profile and(Curvature also) {
    Curvature both =
        Curvature.of(
            curvature.isConvex() || also.isConvex(), curvature.isConcave() || also.isConcave());
    return of(range, both, convexOrder, concaveOrder);
  }

  /** Returns the profile of this function's power, whose range is given. */
  Profile power(double p, Interval result) {
    boolean keepsDomain = p == Math.rint(p) || range.lower() >= 0;
    if (!keepsDomain) {
      // The power is defined where f >= 0, which is a convex set when f is concave.
      Profile clipped = of(range.intersect(Interval.NONNEGATIVE), curvature);
      return curvature.isConcave() && !clipped.range.isEmpty()
          ? clipped.power(p, result)
          : of(result, Curvature.UNKNOWN);
    }
    double convex = p > 0 ? convexOrder : concaveOrder;
    double concave = p > 0 ? concaveOrder : convexOrder;
    return of(result, Curvature.UNKNOWN, convex / p, concave / p);
  }

  /** Returns the profile of a product, by Hölder's inequality. */
  Profile times(Profile other, Interval result) {
    if (isConstant() || other.isConstant()) {
      Profile factor = isConstant() ? this : other;
      Profile scaled = isConstant() ? other : this;
      Curvature shape = scaled.curvature.times(factor.sign());
      return factor.sign() == 0
          ? of(result, Curvature.UNKNOWN)
          : of(result, shape, scaled.convexOrder, scaled.concaveOrder);
    }
    return of(
        result,
        Curvature.UNKNOWN,
        productOrder(convexOrder, other.convexOrder),
        -productOrder(-concaveOrder, -other.concaveOrder));
  }

  private static double productOrder(double a, double b) {
    if (a == 0 && b == 0) {
      return 0;
    }
    return a + b < 0 ? a * b / (a + b) : POSITIVE_INFINITY;
  }
}
