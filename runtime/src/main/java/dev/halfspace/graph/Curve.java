package dev.halfspace.graph;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * The table of smooth functions of one argument, for the processor and the runtime alike. The
 * parameter {@code p} is the exponent of {@link #POW}; the others ignore it.
 */
public enum Curve {
  POW(Shape.POWER),
  EXP(Shape.RISING_CONVEX),
  LOG(Shape.RISING_CONCAVE, 0, POSITIVE_INFINITY),
  CBRT(Shape.RISING_CONVEX_THEN_CONCAVE),
  SIN(Shape.PERIODIC),
  COS(Shape.PERIODIC),
  TAN(Shape.PERIODIC),
  ASIN(Shape.RISING_CONCAVE_THEN_CONVEX, -1, 1),
  ACOS(Shape.FALLING_CONVEX_THEN_CONCAVE, -1, 1),
  ATAN(Shape.RISING_CONVEX_THEN_CONCAVE),
  SINH(Shape.RISING_CONCAVE_THEN_CONVEX),
  COSH(Shape.VALLEY),
  TANH(Shape.RISING_CONVEX_THEN_CONCAVE),
  ASINH(Shape.RISING_CONVEX_THEN_CONCAVE),
  ACOSH(Shape.RISING_CONCAVE, 1, POSITIVE_INFINITY),
  ATANH(Shape.RISING_CONCAVE_THEN_CONVEX, -1, 1);

  /** Monotonicity and curvature. Where either changes, it does so at zero. */
  public enum Shape {
    RISING_CONVEX,
    RISING_CONCAVE,
    RISING_CONVEX_THEN_CONCAVE,
    RISING_CONCAVE_THEN_CONVEX,
    FALLING_CONVEX_THEN_CONCAVE,
    VALLEY,
    /** Decided by the exponent. */
    POWER,
    /** Decided by the place in the period. */
    PERIODIC
  }

  private final Shape shape;
  private final double domainLow;
  private final double domainHigh;

  Curve(Shape shape) {
    this(shape, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  }

  Curve(Shape shape, double domainLow, double domainHigh) {
    this.shape = shape;
    this.domainLow = domainLow;
    this.domainHigh = domainHigh;
  }

  public Shape shape() {
    return shape;
  }

  /** Returns the low end of the closure of the domain. */
  public double domainLow(double p) {
    return this == POW && p != Math.rint(p) ? 0 : domainLow;
  }

  /** Returns the high end of the closure of the domain. */
  public double domainHigh() {
    return domainHigh;
  }

  public double value(double x, double p) {
    return switch (this) {
      case POW -> power(x, p);
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case CBRT -> Math.cbrt(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case ASINH -> Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.hypot(x, 1))), x);
      case ACOSH -> Math.log(x + Math.sqrt(x - 1) * Math.sqrt(x + 1));
      case ATANH -> 0.5 * (Math.log1p(x) - Math.log1p(-x));
    };
  }

  /** Returns the first derivative at {@code x}, where the value is {@code y}. */
  public double slope(double x, double y, double p) {
    return switch (this) {
      case POW -> p * power(x, p - 1);
      case EXP -> y;
      case LOG -> x < 0 ? Double.NaN : 1 / x;
      case CBRT -> 1 / (3 * y * y);
      case SIN -> Math.cos(x);
      case COS -> -Math.sin(x);
      case TAN -> 1 + y * y;
      case ASIN -> 1 / Math.sqrt(1 - x * x);
      case ACOS -> -1 / Math.sqrt(1 - x * x);
      case ATAN -> 1 / (1 + x * x);
      case SINH -> Math.cosh(x);
      case COSH -> Math.sinh(x);
      case TANH -> 1 - y * y;
      case ASINH -> 1 / Math.hypot(x, 1);
      case ACOSH -> 1 / Math.sqrt(x * x - 1);
      case ATANH -> 1 / (1 - x * x);
    };
  }

  /** Returns the second derivative at {@code x}, given the value and the slope there. */
  public double bend(double x, double y, double slope, double p) {
    return switch (this) {
      case POW -> p * (p - 1) * power(x, p - 2);
      case EXP, SINH, COSH -> y;
      case LOG -> -slope * slope;
      case CBRT -> -2 * slope / (3 * x);
      case SIN, COS -> -y;
      case TAN -> 2 * y * slope;
      case ASIN, ACOS -> x * slope * slope * slope;
      case ATAN -> -2 * x * slope * slope;
      case TANH -> -2 * y * slope;
      case ASINH, ACOSH -> -x * slope * slope * slope;
      case ATANH -> 2 * x * slope * slope;
    };
  }

  /** Returns the first derivative as a graph, where {@code y} is this curve of {@code x}. */
  public Node slope(Node x, Node y, double p) {
    return switch (this) {
      case POW -> Nodes.scale(p, Nodes.pow(x, p - 1));
      case EXP -> y;
      case LOG -> Nodes.pow(x, -1);
      case CBRT -> Nodes.scale(1.0 / 3, Nodes.pow(y, -2));
      case SIN -> Nodes.apply(COS, x);
      case COS -> Nodes.negate(Nodes.apply(SIN, x));
      case TAN -> squareShifted(1, y, 1);
      case ASIN -> Nodes.pow(squareShifted(-1, x, 1), -0.5);
      case ACOS -> Nodes.negate(Nodes.pow(squareShifted(-1, x, 1), -0.5));
      case ATAN -> Nodes.pow(squareShifted(1, x, 1), -1);
      case SINH -> Nodes.apply(COSH, x);
      case COSH -> Nodes.apply(SINH, x);
      case TANH -> squareShifted(-1, y, 1);
      case ASINH -> Nodes.pow(squareShifted(1, x, 1), -0.5);
      case ACOSH -> Nodes.pow(squareShifted(1, x, -1), -0.5);
      case ATANH -> Nodes.pow(squareShifted(-1, x, 1), -1);
    };
  }

  private static Node squareShifted(double weight, Node x, double shift) {
    return Nodes.affine(weight, Nodes.pow(x, 2), shift);
  }

  private static double power(double x, double p) {
    if (p == 2) {
      return x * x;
    }
    if (p == 1) {
      return x;
    }
    if (p == 0) {
      return 1;
    }
    if (p == -1) {
      return 1 / x;
    }
    return p == 0.5 ? Math.sqrt(x) : Math.pow(x, p);
  }
}
