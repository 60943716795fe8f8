package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The presolve of one solve, after Andersen and Andersen, "Presolving in linear programming". With
 * the integers fixed, on/off and big-M rows leave a program without an interior, on which a barrier
 * method is slow; this removes them. A row counts as linear once its curved columns are fixed.
 */
final class Reduction {
  /** Bounds or activities this close, relative to their size, are equal. */
  static final double SAME = 1e-11;

  /** What was done to a row, and how its dual follows from the bounds' duals. */
  interface Step {
    void restore(Duals duals);
  }

  final Functions functions;
  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;
  final boolean[] dropped;

  /** Whether a row is linear in the free columns; then {@link #offset} is all the rest of it. */
  final boolean[] linear;

  final double[] offset;

  /** Whether some row cannot hold in the box that the others leave. It is kept. */
  boolean contradicted;

  final List<Step> steps = new ArrayList<>();
  private final double slack;
  private final boolean[] stale;
  private final double[] rest;
  private boolean restIsStale = true;

  /**
   * @param elastic the rows that may be violated, and so imply nothing
   * @param slack how far a dropped row may be violated
   */
  Reduction(Functions functions, double[] lower, double[] upper, Elastic elastic, double slack) {
    this.functions = functions;
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.slack = slack;
    rowLower = functions.rowLower.clone();
    rowUpper = functions.rowUpper.clone();
    dropped = new boolean[functions.rows];
    linear = new boolean[functions.rows];
    offset = new double[functions.rows];
    stale = new boolean[functions.rows];
    rest = new double[functions.restCount];
    for (int j = 0; j < lower.length; j++) {
      if (isClose(upper[j], lower[j])) {
        this.upper[j] = lower[j];
      }
    }
    Arrays.fill(stale, true);
    sweepRows(elastic);
    if (!contradicted && elastic != Elastic.ALL) {
      ParallelRows.merge(this, elastic, slack);
    }
  }

  /** Returns whether {@code high} is at most a rounding error above {@code low}. */
  static boolean isClose(double high, double low) {
    return Double.isFinite(low) && high - low <= SAME * Math.max(1, Math.abs(low));
  }

  boolean isFixed(int j) {
    return lower[j] == upper[j];
  }

  /** Sweeps to and fro, so that a chain of rows in either order takes one pass. */
  private void sweepRows(Elastic elastic) {
    int rows = functions.rows;
    boolean progress = true;
    for (int pass = 0; progress && pass < 40; pass++) {
      progress = false;
      for (int k = 0; k < rows; k++) {
        int i = pass % 2 == 0 ? k : rows - 1 - k;
        if (stale[i] && !dropped[i] && functions.restOf[i] == NONE) {
          progress |= examine(i, elastic.covers(functions, i));
        }
      }
      boolean evaluated = false;
      for (int i = 0; i < rows; i++) {
        if (stale[i] && !dropped[i] && functions.restOf[i] != NONE) {
          if (functions.isFree(i)) {
            dropped[i] = true;
          } else if (!isRestFixed(i)) {
            stale[i] = false;
          } else if (restIsStale && evaluated) {
            progress = true;
          } else {
            evaluateRests();
            evaluated = true;
            progress |= examine(i, elastic.covers(functions, i));
          }
        }
      }
    }
    for (int i = 0; i < rows; i++) {
      linear[i] &= !stale[i];
    }
  }

  boolean isRestFixed(int i) {
    for (int e = functions.start[i]; e < functions.start[i + 1]; e++) {
      if (functions.restEntry[e] != NONE && !isFixed(functions.column[e])) {
        return false;
      }
    }
    return true;
  }

  private void evaluateRests() {
    if (restIsStale) {
      double[] x = new double[lower.length];
      for (int j = 0; j < x.length; j++) {
        x[j] = Math.max(lower[j], Math.min(upper[j], 1));
      }
      functions.rests.values(x, rest);
      restIsStale = false;
    }
  }

  /** Drops a linear row if it can, and returns whether a bound moved. */
  private boolean examine(int i, boolean elastic) {
    stale[i] = false;
    double fixed = functions.constant[i];
    fixed += functions.restOf[i] == NONE ? 0 : rest[functions.restOf[i]];
    double least = 0;
    double most = 0;
    int free = 0;
    int last = NONE;
    for (int e = functions.start[i]; e < functions.start[i + 1]; e++) {
      int j = functions.column[e];
      double a = functions.weight[e];
      if (isFixed(j)) {
        fixed += a * lower[j];
      } else {
        least += a * (a > 0 ? lower[j] : upper[j]);
        most += a * (a > 0 ? upper[j] : lower[j]);
        free++;
        last = e;
      }
    }
    linear[i] = true;
    offset[i] = fixed;
    if (!Double.isFinite(fixed)) {
      contradicted = true;
      dropped[i] = true;
      return false;
    }
    double low = rowLower[i] - fixed;
    double high = rowUpper[i] - fixed;
    if (least > high + slack || most < low - slack) {
      contradicted |= !elastic;
    } else if (free == 0 || (least >= low && most <= high)) {
      dropped[i] = true;
    } else if (!elastic && (isClose(high, least) || isClose(most, low))) {
      force(i, isClose(high, least) ? 1 : -1);
      return true;
    } else if (!elastic && free == 1) {
      return bound(i, last, low, high);
    }
    return false;
  }

  /** Fixes a row's columns where it is least ({@code side} 1) or most ({@code side} -1). */
  private void force(int i, int side) {
    dropped[i] = true;
    int[] entries = new int[functions.start[i + 1] - functions.start[i]];
    int count = 0;
    for (int e = functions.start[i]; e < functions.start[i + 1]; e++) {
      int j = functions.column[e];
      if (!isFixed(j)) {
        entries[count++] = e;
        lower[j] = side * functions.weight[e] > 0 ? lower[j] : upper[j];
        upper[j] = lower[j];
        touch(j);
      }
    }
    steps.add(new Duals.Forcing(i, side, Arrays.copyOf(entries, count)));
  }

  private boolean bound(int i, int entry, double low, double high) {
    dropped[i] = true;
    int j = functions.column[entry];
    double a = functions.weight[entry];
    double newLower = (a > 0 ? low : high) / a;
    double newUpper = (a > 0 ? high : low) / a;
    boolean raises = newLower > lower[j];
    boolean lowers = newUpper < upper[j];
    lower[j] = Math.max(lower[j], newLower);
    upper[j] = Math.min(upper[j], newUpper);
    if (isClose(upper[j], lower[j])) {
      upper[j] = lower[j];
    }
    steps.add(new Duals.Singleton(i, entry, raises, lowers));
    touch(j);
    return true;
  }

  private void touch(int j) {
    restIsStale |= isFixed(j);
    for (int k = functions.columnStart[j]; k < functions.columnStart[j + 1]; k++) {
      stale[functions.columnRow[k]] = true;
    }
  }
}
