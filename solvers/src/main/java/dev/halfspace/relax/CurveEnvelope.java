package dev.halfspace.relax;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.CurveShapes;
import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Curve;
import java.util.Arrays;

/** The convex envelope of {@code side * curve} over a range, as lines that support it. */
final class CurveEnvelope {
  /** Over more quarter periods than this, a wave's envelope is as good as flat. */
  private static final int MOST_QUARTERS = 12;

  private static final int BISECTIONS = 48;
  private static final double INSET = 1e-3;
  private static final double QUARTER = Math.PI / 2;
  private static final Plane NONE = new Plane(Double.NEGATIVE_INFINITY, 0);

  private final Curve curve;
  private final double p;
  private final int side;
  private final Interval x;

  CurveEnvelope(Curve curve, double p, int side, Interval range) {
    this.curve = curve;
    this.p = p;
    this.side = side;
    x = range.intersect(new Interval(curve.domainLow(p), curve.domainHigh()));
  }

  /** Returns a line below the function that is as high as can be at a point; maybe unusable. */
  Plane support(double at) {
    if (x.isEmpty() || x.isPoint()) {
      return NONE;
    }
    Curvature curvature = CurveShapes.curvature(curve, p, x).times(side);
    if (curvature.isConvex()) {
      return tangentNear(x.clamp(at));
    }
    if (!x.isBounded() || !CurveShapes.isDefined(curve, p, x)) {
      return NONE;
    }
    if (curvature.isConcave()) {
      double secant = (value(x.upper()) - value(x.lower())) / x.width();
      return line(secant, x.lower()).constant() < line(secant, x.upper()).constant()
          ? line(secant, x.lower())
          : line(secant, x.upper());
    }
    boolean periodic = curve.shape() == Curve.Shape.PERIODIC;
    return periodic && x.width() > MOST_QUARTERS * QUARTER ? NONE : ofPieces(pieces(periodic), at);
  }

  private double value(double t) {
    return side * curve.value(t, p);
  }

  private double slope(double t) {
    return side * curve.slope(t, curve.value(t, p), p);
  }

  private Plane line(double slope, double through) {
    double value = value(through);
    double size = Math.abs(value) + Math.abs(slope * through);
    return new Plane(value - slope * through - Plane.MARGIN * size, slope);
  }

  /** Steps from a pole or an overflow towards the tame middle until the tangent is usable. */
  private Plane tangentNear(double at) {
    double tame = x.clamp(x.upper() > 0 ? 0.5 : -0.5);
    if (tame == at) {
      tame = x.clamp(at + (at == x.lower() ? 1 : -1) * Math.min(1, x.width() / 2));
    }
    Plane tangent = line(slope(at), at);
    for (double share = 0x1p-20; share <= 1 && !tangent.isUsable(); share *= 2) {
      double t = x.clamp(at + share * (tame - at));
      tangent = line(slope(t), t);
    }
    return tangent;
  }

  /** Returns the ends of the stretches over which the curvature keeps its sign. */
  private double[] pieces(boolean periodic) {
    double[] ends = new double[MOST_QUARTERS + 4];
    int count = 0;
    ends[count++] = x.lower();
    double first = periodic ? Math.floor(x.lower() / QUARTER) : 0;
    for (int k = 0; k <= (periodic ? MOST_QUARTERS + 1 : 0); k++) {
      double turn = (first + k) * QUARTER;
      if (turn > x.lower() && turn < x.upper()) {
        ends[count++] = turn;
      }
    }
    ends[count++] = x.upper();
    return Arrays.copyOf(ends, count);
  }

  /** Any slope gives a valid line, and the best is the one whose contact passes {@code at}. */
  private Plane ofPieces(double[] ends, double at) {
    double steepest = 1;
    for (double end : ends) {
      steepest = Math.max(steepest, Math.min(Plane.STEEPEST / 100, Math.abs(slope(end))));
    }
    // At an end every steep line supports the function, and would make a badly scaled row.
    double inside =
        Math.max(x.lower() + INSET * x.width(), Math.min(x.upper() - INSET * x.width(), at));
    double low = -steepest;
    double high = steepest;
    for (int round = 0; round < BISECTIONS; round++) {
      double slope = (low + high) / 2;
      if (contact(ends, slope) < inside) {
        low = slope;
      } else {
        high = slope;
      }
    }
    Plane line = line(low, contact(ends, low));
    return new Plane(line.constant() - Plane.MARGIN * (1 + Math.abs(low) * x.magnitude()), low);
  }

  /** Returns where a line of the given slope, rising from below, first touches the function. */
  private double contact(double[] ends, double slope) {
    double best = ends[0];
    for (int k = 1; k < ends.length; k++) {
      double left = ends[k - 1];
      double right = ends[k];
      best = lowerOf(best, right, slope);
      if (slope(left) < slope && slope < slope(right)) {
        for (int round = 0; round < BISECTIONS; round++) {
          double middle = (left + right) / 2;
          if (slope(middle) < slope) {
            left = middle;
          } else {
            right = middle;
          }
        }
        best = lowerOf(best, left, slope);
      }
    }
    return best;
  }

  private double lowerOf(double a, double b, double slope) {
    return value(b) - slope * b < value(a) - slope * a ? b : a;
  }
}
