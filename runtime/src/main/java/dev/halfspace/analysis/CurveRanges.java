package dev.halfspace.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Curve;

/** The images and preimages of intervals under the curves. */
final class CurveRanges {
  /** Covers the error of the JDK's functions and of the formulas built from them. */
  private static final double FUNCTION_ERROR = 2e-15;

  /** Covers the rounding of an exponent's reciprocal, which a large base magnifies. */
  private static final double ROOT_ERROR = 2e-13;

  /** Covers the rounding of pi when an angle is placed in its period. */
  private static final double PHASE_ERROR = 1e-14;

  private static final Interval UNIT = new Interval(-1, 1);
  private static final Interval FROM_ONE = new Interval(1, POSITIVE_INFINITY);

  private CurveRanges() {}

  static Interval domain(Curve curve, double p) {
    return new Interval(curve.domainLow(p), curve.domainHigh());
  }

  static Interval image(Curve curve, double p, Interval argument) {
    Interval x = argument.intersect(domain(curve, p));
    if (x.isEmpty()) {
      return x;
    }
    return switch (curve) {
      case POW -> power(x, p);
      case SIN -> wave(curve, x, Math.PI / 2);
      case COS -> wave(curve, x, 0);
      case TAN -> meets(x, Math.PI / 2, Math.PI) ? Interval.ALL : ends(curve, p, x);
      case COSH -> ends(curve, p, x.abs()).intersect(FROM_ONE);
      case EXP -> ends(curve, p, x).intersect(Interval.NONNEGATIVE);
      case TANH -> ends(curve, p, x).intersect(UNIT);
      default -> ends(curve, p, x);
    };
  }

  /** Returns the part of {@code argument} that the curve may map into {@code value}. */
  static Interval preimage(Curve curve, double p, Interval argument, Interval value) {
    Interval x = argument.intersect(domain(curve, p));
    return switch (curve) {
      case POW -> root(x, p, value);
      case EXP -> x.intersect(image(Curve.LOG, 0, value));
      case LOG -> x.intersect(image(Curve.EXP, 0, value));
      case CBRT -> x.intersect(power(value, 3));
      case ASIN -> x.intersect(image(Curve.SIN, 0, value));
      case ACOS -> x.intersect(image(Curve.COS, 0, value));
      case ATAN -> x.intersect(image(Curve.TAN, 0, value));
      case SINH -> x.intersect(image(Curve.ASINH, 0, value));
      case ASINH -> x.intersect(image(Curve.SINH, 0, value));
      case COSH -> eitherSign(x, image(Curve.ACOSH, 0, value));
      case ACOSH -> x.intersect(image(Curve.COSH, 0, value));
      case TANH -> x.intersect(image(Curve.ATANH, 0, value));
      case ATANH -> x.intersect(image(Curve.TANH, 0, value));
      case SIN, COS, TAN -> x;
    };
  }

  /** Returns the part of {@code x} whose absolute value is in {@code size}. */
  static Interval eitherSign(Interval x, Interval size) {
    return x.intersect(size).hull(x.intersect(size.negate()));
  }

  /** Returns whether {@code x} may hold {@code phase} plus a multiple of {@code period}. */
  static boolean meets(Interval x, double phase, double period) {
    double slack = PHASE_ERROR * (1 + x.magnitude());
    return !x.isBounded()
        || Math.ceil((x.lower() - slack - phase) / period)
            <= Math.floor((x.upper() + slack - phase) / period);
  }

  private static Interval wave(Curve curve, Interval x, double crest) {
    if (!x.isBounded()) {
      return UNIT;
    }
    Interval ends = ends(curve, 0, x);
    return new Interval(
        meets(x, crest + Math.PI, 2 * Math.PI) ? -1 : Math.max(-1, ends.lower()),
        meets(x, crest, 2 * Math.PI) ? 1 : Math.min(1, ends.upper()));
  }

  private static Interval power(Interval x, double p) {
    if (x.isEmpty() || p == 1) {
      return x;
    }
    if (p == -1) {
      return Interval.point(1).dividedBy(x);
    }
    if (p % 2 == 0 || x.lower() >= 0) {
      return powerOfSize(x.abs(), p);
    }
    Interval negative = powerOfSize(x.intersect(Interval.NONPOSITIVE).abs(), p).negate();
    return x.upper() > 0 ? negative.hull(powerOfSize(new Interval(0, x.upper()), p)) : negative;
  }

  private static Interval powerOfSize(Interval x, double p) {
    if (x.isEmpty()) {
      return x;
    }
    if (p == 2) {
      return new Interval(
          Rounding.multiplyDown(x.lower(), x.lower()), Rounding.multiplyUp(x.upper(), x.upper()));
    }
    return ends(Curve.POW, p, x).intersect(Interval.NONNEGATIVE);
  }

  private static Interval root(Interval x, double p, Interval value) {
    Interval positive = rootOfSize(value, p);
    if (p != Math.rint(p)) {
      return x.intersect(positive);
    }
    Interval negative = (p % 2 == 0 ? positive : rootOfSize(value.negate(), p)).negate();
    return side(x, positive, p).hull(side(x, negative, p));
  }

  /** A side that meets {@code x} only at a pole is no part of the preimage. */
  private static Interval side(Interval x, Interval candidates, double p) {
    Interval part = x.intersect(candidates);
    return p < 0 && part.magnitude() == 0 && !x.isPoint() ? Interval.EMPTY : part;
  }

  private static Interval rootOfSize(Interval value, double p) {
    Interval root = powerOfSize(value.intersect(Interval.NONNEGATIVE), 1 / p);
    return root.isEmpty() || Math.fma(1 / p, p, -1) == 0
        ? root
        : new Interval(root.lower() * (1 - ROOT_ERROR), root.upper() * (1 + ROOT_ERROR));
  }

  private static Interval ends(Curve curve, double p, Interval x) {
    return at(curve, p, x.lower()).hull(at(curve, p, x.upper()));
  }

  private static Interval at(Curve curve, double p, double x) {
    boolean overflows = curve == Curve.ASINH && Math.abs(x) > 1e150;
    if (overflows) {
      Interval beyond = new Interval(300, Double.isFinite(x) ? 711 : POSITIVE_INFINITY);
      return x > 0 ? beyond : beyond.negate();
    }
    double y = curve.value(x, p);
    if (Double.isInfinite(y)) {
      return y > 0
          ? new Interval(Double.MAX_VALUE / 2, POSITIVE_INFINITY)
          : new Interval(NEGATIVE_INFINITY, -Double.MAX_VALUE / 2);
    }
    boolean exact =
        ((x == 0 || x == 1 || Double.isInfinite(x)) && (y == 0 || (y == 1 && curve != Curve.TANH)))
            || (curve == Curve.POW && p == 0.5 && y > 1e-100 && Math.fma(y, y, -x) == 0);
    double scale = Math.abs(y) + (curve == Curve.ACOSH ? 1 : 0);
    double error = exact ? 0 : FUNCTION_ERROR * scale + Double.MIN_NORMAL;
    return new Interval(y - error, y + error);
  }
}
