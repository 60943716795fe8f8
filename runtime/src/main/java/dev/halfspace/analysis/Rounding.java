package dev.halfspace.analysis;

/**
 * Arithmetic rounded in a chosen direction. An exact result is left alone, so that zeros and signs
 * survive. Zero times infinity is zero, as it is for the ends of intervals.
 */
public final class Rounding {
  /** Below this size the error of a product is not representable. */
  private static final double UNDERFLOW = 1e-290;

  /**
   * Covers the rounding of a short sum, as a share of its terms, and what is too small to matter.
   */
  private static final double SUM_ERROR = 1e-15;

  private static final double HARMLESS_ERROR = 1e-9;

  private Rounding() {}

  /** Returns what a cut or a bound must give up, when terms of this size have cancelled in it. */
  public static double allowance(double size) {
    return SUM_ERROR * size > HARMLESS_ERROR ? SUM_ERROR * size : 0;
  }

  public static double addDown(double a, double b) {
    double sum = a + b;
    if (!Double.isFinite(sum)) {
      return sum > 0 ? Double.MAX_VALUE : Double.NEGATIVE_INFINITY;
    }
    double shareOfB = sum - a;
    return (a - (sum - shareOfB)) + (b - shareOfB) < 0 ? Math.nextDown(sum) : sum;
  }

  public static double addUp(double a, double b) {
    return 0 - addDown(-a, -b);
  }

  public static double multiplyDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    if (!Double.isFinite(product)) {
      return product > 0 ? Double.MAX_VALUE : Double.NEGATIVE_INFINITY;
    }
    if (Math.abs(product) < UNDERFLOW) {
      return (a > 0) == (b > 0) ? 0 : -UNDERFLOW;
    }
    return Math.fma(a, b, -product) < 0 ? Math.nextDown(product) : product;
  }

  public static double multiplyUp(double a, double b) {
    return 0 - multiplyDown(-a, b);
  }

  /** Divides by a number that is not zero. */
  public static double divideDown(double a, double b) {
    if (a == 0 || (Double.isInfinite(b) && Double.isFinite(a))) {
      return 0;
    }
    double quotient = a / b;
    if (!Double.isFinite(quotient)) {
      return quotient > 0 ? Double.MAX_VALUE : Double.NEGATIVE_INFINITY;
    }
    if (Math.abs(quotient) < UNDERFLOW) {
      return (a > 0) == (b > 0) ? 0 : -UNDERFLOW;
    }
    double excess = Math.fma(quotient, b, -a);
    boolean above = Math.abs(a) < UNDERFLOW || (b > 0 ? excess > 0 : excess < 0);
    return above ? Math.nextDown(quotient) : quotient;
  }

  public static double divideUp(double a, double b) {
    return 0 - divideDown(-a, b);
  }
}
