package dev.halfspace.engine.light;

import dev.halfspace.graph.Affine;
import java.util.Arrays;

/**
 * A bound on a linear function from any multipliers of the rows, however inexact (Neumaier and
 * Shcherbina, "Safe bounds in linear and mixed-integer programming").
 */
final class SafeBound {
  /** The share of the summed terms' size that covers their rounding. */
  private static final double ROUNDING = 1e-13;

  /** On a column without a bound, a reduced cost below this share of its terms is taken as zero. */
  private static final double CANCELLED = 1e-11;

  /** What is left of the function beside the rows. */
  final double[] reducedCosts;

  private final Constraints constraints;
  private final double[] sizes;
  private double sum;
  private double size;

  SafeBound(Constraints constraints) {
    this.constraints = constraints;
    reducedCosts = new double[constraints.columnCount];
    sizes = new double[constraints.columnCount];
  }

  void begin(Affine function) {
    Arrays.fill(reducedCosts, 0);
    Arrays.fill(sizes, 0);
    for (int k = 0; k < function.size(); k++) {
      reducedCosts[function.columns()[k]] = function.weights()[k];
    }
    sum = function.constant();
    size = Math.abs(sum);
  }

  /** Takes a multiple of a row. Bounds need none, and a row's missing side can take none. */
  void add(int i, double multiplier) {
    if (i < reducedCosts.length || multiplier == 0) {
      return;
    }
    double term = multiplier * (multiplier > 0 ? constraints.lower[i] : constraints.upper[i]);
    if (Double.isFinite(term)) {
      sum += term;
      size += Math.abs(term);
      int[] columns = constraints.columns[i];
      double[] weights = constraints.weights[i];
      for (int k = 0; k < columns.length; k++) {
        double part = multiplier * weights[k];
        reducedCosts[columns[k]] -= part;
        sizes[columns[k]] += Math.abs(part);
      }
    }
  }

  double end() {
    for (int j = 0; j < reducedCosts.length; j++) {
      double end = reducedCosts[j] > 0 ? constraints.lower[j] : constraints.upper[j];
      if (Double.isInfinite(end)
          && Math.abs(reducedCosts[j]) <= CANCELLED * Math.max(1, sizes[j])) {
        reducedCosts[j] = 0;
        continue;
      }
      double term = reducedCosts[j] * end;
      sum += term;
      size += Math.abs(term) + sizes[j] * Math.abs(end);
    }
    return sum - ROUNDING * size;
  }
}
