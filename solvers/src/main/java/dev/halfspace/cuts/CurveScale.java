package dev.halfspace.cuts;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.derivative.Derivatives;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Tape;

/**
 * How far a parabola may bend and still lie under a convex function of one variable. Looking at the
 * ends of the range alone, as the thesis does, can give too much. Here intervals bound the second
 * derivative from below piece by piece, and that step function is integrated twice.
 */
final class CurveScale {
  private static final int PIECES = 48;

  /** Covers the rounding in the integration, which is not done in intervals. */
  private static final double SAFETY = 1 - 1e-9;

  private final Tape secondDerivative;
  private final Interval range;

  /** Takes a function of column 0 that is convex over {@code range}. */
  CurveScale(Node function, Interval range) {
    secondDerivative = Tape.of(Derivatives.of(Derivatives.of(function, 0), 0));
    this.range = range;
  }

  /** Returns a {@code c >= 0} such that the tangent at t0 plus {@code c (t - t0)²} stays below. */
  double at(double t0) {
    if (!range.isBounded() || !range.contains(t0) || range.isPoint()) {
      return 0;
    }
    double scale = Math.min(towards(range.lower(), t0), towards(range.upper(), t0));
    return scale > 0 && Double.isFinite(scale) ? SAFETY * scale : 0;
  }

  private double towards(double end, double t0) {
    double least = Double.POSITIVE_INFINITY;
    double height = 0;
    double slope = 0;
    double from = t0;
    for (int piece = 1; piece <= PIECES && end != t0; piece++) {
      // The pieces are finer near t0, where the second derivative weighs most.
      double share = (double) (piece * piece) / (PIECES * PIECES);
      double to = piece == PIECES ? end : t0 + share * (end - t0);
      double bend = leastBend(Math.min(from, to), Math.max(from, to));
      double near = Math.abs(from - t0);
      double width = Math.abs(to - from);
      // Over this piece the height is a + b d + bend d² / 2, at the distance d from t0.
      double b = slope - bend * near;
      double a = height - slope * near + bend * near * near / 2;
      double lowest = -2 * a / b;
      if (a > 0 && lowest > near && lowest < near + width) {
        least = Math.min(least, bend / 2 - b * b / (4 * a));
      }
      height += (slope + bend * width / 2) * width;
      slope += bend * width;
      if (to != t0) {
        least = Math.min(least, height / ((to - t0) * (to - t0)));
      }
      from = to;
    }
    return least;
  }

  private double leastBend(double low, double high) {
    Interval[] ranges = Intervals.of(secondDerivative, new double[] {low}, new double[] {high});
    Interval bend = ranges[secondDerivative.root(0)];
    return bend.isEmpty() ? 0 : Math.max(0, bend.lower());
  }
}
