package dev.halfspace.graph;

import dev.halfspace.problem.ModelException;
import java.util.Arrays;

/** The corners of a piecewise linear function. */
public record Breakpoints(double[] xs, double[] ys) {
  public Breakpoints {
    if (xs.length != ys.length || xs.length < 2) {
      throw new ModelException(
          "piecewise needs as many values as breakpoints, and at least two, but has %d and %d."
              .formatted(ys.length, xs.length));
    }
    for (int k = 0; k < xs.length; k++) {
      if (!Double.isFinite(xs[k]) || !Double.isFinite(ys[k]) || (k > 0 && xs[k] <= xs[k - 1])) {
        throw new ModelException(
            "piecewise needs finite, strictly rising breakpoints, but number %d is (%s, %s)."
                .formatted(k, xs[k], ys[k]));
      }
    }
    xs = xs.clone();
    ys = ys.clone();
  }

  /** Interpolates, and returns NaN more than {@code tolerance} outside the breakpoints. */
  public double value(double x, double tolerance) {
    if (!(x >= xs[0] - tolerance && x <= xs[xs.length - 1] + tolerance)) {
      return Double.NaN;
    }
    int found = Arrays.binarySearch(xs, x);
    int right = Math.max(1, Math.min(xs.length - 1, found < 0 ? -found - 1 : found));
    double share = (x - xs[right - 1]) / (xs[right] - xs[right - 1]);
    return ys[right - 1] + share * (ys[right] - ys[right - 1]);
  }
}
