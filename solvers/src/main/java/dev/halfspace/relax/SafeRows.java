package dev.halfspace.relax;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import java.util.Arrays;
import java.util.Optional;

/** Turns affine functions into rows that an LP solver can take without cutting off a point. */
public final class SafeRows {
  /** A coefficient below this share of the largest is replaced by its term's range. */
  private static final double SMALLEST_SHARE = 1e-8;

  /** Scaling a row down further would let the solver's tolerance swallow it. */
  private static final double LARGEST_WEIGHT = 1e3;

  private SafeRows() {}

  /** Returns a row that {@code function <= 0} implies in the box, if a well-scaled one exists. */
  public static Optional<LinearRow> atMostZero(Affine function, double[] lower, double[] upper) {
    double largest = 0;
    for (double weight : function.weights()) {
      largest = Math.max(largest, Math.abs(weight));
    }
    double scale = Math.max(1, largest / LARGEST_WEIGHT);
    int[] columns = new int[function.size()];
    double[] weights = new double[function.size()];
    double limit = -function.constant();
    int count = 0;
    for (int k = 0; k < function.size(); k++) {
      int j = function.columns()[k];
      double weight = function.weights()[k];
      if (Math.abs(weight) >= SMALLEST_SHARE * Math.max(1, largest)) {
        columns[count] = j;
        weights[count++] = weight / scale;
      } else if (weight != 0) {
        limit -= weight * (weight > 0 ? lower[j] : upper[j]);
      }
    }
    limit = (limit + Plane.MARGIN * Math.abs(limit)) / scale;
    return Math.abs(limit) <= Plane.STEEPEST * 100 && Double.isFinite(largest)
        ? Optional.of(
            LinearRow.atMost(Arrays.copyOf(columns, count), Arrays.copyOf(weights, count), limit))
        : Optional.empty();
  }
}
