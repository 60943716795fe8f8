package dev.halfspace.cuts;

import dev.halfspace.engine.LinearRow;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes cuts safe for an LP solver, never by making them stronger. */
public final class CutHygiene {
  /** A term that moves less than this over its bounds goes, and the limit pays for it. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The engines read a weight below 1e-9 as zero, which could make a cut invalid. */
  private static final double SMALLEST_WEIGHT = 1e-8;

  private static final double LARGEST_WEIGHT = 1e5;
  private static final double STEEPEST = 1e10;
  private static final double LARGEST_LIMIT = 1e13;

  /** A violation that an engine sees, well above its feasibility tolerance. */
  private static final double VISIBLE = 1e-4;

  private static final double LARGEST_MAGNIFICATION = 1e4;

  private final double[] lower;
  private final double[] upper;

  public CutHygiene(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns whether {@link #clean} keeps the sense of a cut. */
  boolean isMendable(LinearRow cut) {
    return largestWeight(cut) < STEEPEST && Math.abs(cut.upper()) < LARGEST_LIMIT;
  }

  /** Returns an at-most cut with no tiny and no huge numbers, or null if it cannot be mended. */
  public @Nullable LinearRow clean(LinearRow cut) {
    double largest = largestWeight(cut);
    double scale = largest > LARGEST_WEIGHT ? LARGEST_WEIGHT / largest : 1;
    if (largest > 0 && largest < 1) {
      scale = Math.min(LARGEST_MAGNIFICATION, 1 / largest);
    }
    int[] columns = new int[cut.columns().length];
    double[] weights = new double[columns.length];
    int size = 0;
    double limit = scale * cut.upper();
    for (int k = 0; k < columns.length; k++) {
      int j = cut.columns()[k];
      double weight = scale * cut.weights()[k];
      if (weight == 0) {
        continue;
      }
      double least = weight * (weight > 0 ? lower[j] : upper[j]);
      double reach = Math.abs(weight) * (upper[j] - lower[j]);
      boolean tiny = Math.abs(weight) < SMALLEST_WEIGHT;
      if (Double.isFinite(least) && (tiny || reach <= NEGLIGIBLE)) {
        limit -= least;
      } else if (tiny && Math.abs(weight) > Math.ulp(scale * largest) * 1e2) {
        return null;
      } else if (!tiny) {
        columns[size] = j;
        weights[size++] = weight;
      }
    }
    if (!Double.isFinite(largest) || !(Math.abs(limit) < LARGEST_LIMIT)) {
      return null;
    }
    return LinearRow.atMost(Arrays.copyOf(columns, size), Arrays.copyOf(weights, size), limit);
  }

  /**
   * Returns the cut multiplied so that an engine sees its violation at {@code x}, if that can be.
   */
  public static LinearRow magnified(LinearRow cut, double[] x) {
    double room = Math.min(LARGEST_MAGNIFICATION, 10 * LARGEST_WEIGHT / largestWeight(cut));
    double factor = Math.min(room, VISIBLE / cut.violation(x));
    if (!(factor > 1)) {
      return cut;
    }
    double[] weights = cut.weights().clone();
    for (int k = 0; k < weights.length; k++) {
      weights[k] *= factor;
    }
    return LinearRow.atMost(cut.columns(), weights, factor * cut.upper());
  }

  static double largestWeight(LinearRow cut) {
    double largest = 0;
    for (double weight : cut.weights()) {
      largest = Math.max(largest, Math.abs(weight));
    }
    return largest;
  }
}
