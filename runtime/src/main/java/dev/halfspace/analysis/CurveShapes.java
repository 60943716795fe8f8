package dev.halfspace.analysis;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;

/** How a curve bends and slopes over the part of a range that is in its domain. */
public final class CurveShapes {
  private CurveShapes() {}

  public static Curvature curvature(Curve curve, double p, Interval range) {
    Interval x = range.intersect(CurveRanges.domain(curve, p));
    return switch (curve.shape()) {
      case RISING_CONVEX, VALLEY -> Curvature.CONVEX;
      case RISING_CONCAVE -> Curvature.CONCAVE;
      case RISING_CONCAVE_THEN_CONVEX -> bySign(x);
      case RISING_CONVEX_THEN_CONCAVE, FALLING_CONVEX_THEN_CONCAVE -> bySign(x).times(-1);
      case POWER ->
          holdsPole(curve, p, x)
              ? Curvature.UNKNOWN
              : p % 2 == 0 ? Curvature.CONVEX : bySign(x).times(p * (p - 1));
      case PERIODIC -> bySign(x.apply(curve, p)).times(curve == Curve.TAN ? 1 : -1);
    };
  }

  /** Returns 1 where the curve rises, -1 where it falls, and 0 where it may do both. */
  public static int direction(Curve curve, double p, Interval range) {
    Interval x = range.intersect(CurveRanges.domain(curve, p));
    if (holdsPole(curve, p, x)) {
      return 0;
    }
    return switch (curve) {
      case POW -> (p % 2 == 0 ? sign(x) : 1) * (p > 0 ? 1 : -1);
      case COSH -> sign(x);
      case SIN -> sign(x.apply(Curve.COS, 0));
      case COS -> -sign(x.apply(Curve.SIN, 0));
      case ACOS -> -1;
      default -> 1;
    };
  }

  /** Returns whether the curve has a finite value all over the range. */
  public static boolean isDefined(Curve curve, double p, Interval x) {
    boolean open = curve == Curve.LOG || curve == Curve.ATANH;
    double low = curve.domainLow(p);
    double high = curve.domainHigh();
    return (open ? x.lower() > low : x.lower() >= low)
        && (curve == Curve.ATANH ? x.upper() < high : x.upper() <= high)
        && !(curve == Curve.POW && p < 0 && x.contains(0))
        && !holdsPole(curve, p, x);
  }

  /** Returns whether the range has a pole inside, with the curve defined on both sides of it. */
  public static boolean holdsPole(Curve curve, double p, Interval x) {
    return curve == Curve.TAN
        ? CurveRanges.meets(x, Math.PI / 2, Math.PI)
        : curve == Curve.POW && p < 0 && sign(x) == 0;
  }

  /** Returns whether a node has no value where its last argument is zero. */
  public static boolean hasPoleAtZero(Node node) {
    return node.is(Curve.LOG) || node.op() == Op.DIVIDE || (node.is(Curve.POW) && node.value() < 0);
  }

  /** Returns whether the node at a position has a pole at zero that its argument's range holds. */
  public static boolean reachesPole(Tape tape, int position, Interval[] ranges) {
    Node node = tape.node(position);
    return hasPoleAtZero(node) && ranges[tape.argument(position, node.size() - 1)].contains(0);
  }

  /** Returns 1 for a range without negative values, else -1 without positive ones, else 0. */
  static int sign(Interval x) {
    return x.lower() >= 0 ? 1 : x.upper() <= 0 ? -1 : 0;
  }

  private static Curvature bySign(Interval x) {
    return sign(x) == 0 ? Curvature.UNKNOWN : Curvature.CONVEX.times(sign(x));
  }
}
