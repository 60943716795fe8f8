package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

import java.util.Arrays;

/** Merges linear rows that are multiples of each other: two big-M rows often make one equality. */
final class ParallelRows {
  private static final double SAME_RATIO = 1e-14;

  private ParallelRows() {}

  static void merge(Reduction reduction, Elastic elastic, double slack) {
    Functions functions = reduction.functions;
    int[] table = new int[4 * Integer.highestOneBit(functions.rows + 1)];
    Arrays.fill(table, NONE);
    int[] hashes = new int[functions.rows];
    for (int i = 0; i < functions.rows; i++) {
      if (reduction.dropped[i] || !reduction.linear[i] || elastic.covers(functions, i)) {
        continue;
      }
      hashes[i] = hash(reduction, i);
      int slot = hashes[i] & (table.length - 1);
      while (table[slot] != NONE && hashes[table[slot]] != hashes[i]) {
        slot = (slot + 1) & (table.length - 1);
      }
      double ratio = table[slot] == NONE ? 0 : ratio(reduction, i, table[slot]);
      if (ratio == 0) {
        table[slot] = i;
      } else {
        absorb(reduction, table[slot], i, ratio, slack);
      }
    }
  }

  private static int hash(Reduction reduction, int i) {
    Functions functions = reduction.functions;
    int hash = 0;
    double lead = 0;
    for (int e = functions.start[i]; e < functions.start[i + 1]; e++) {
      if (!reduction.isFixed(functions.column[e])) {
        lead = lead == 0 ? functions.weight[e] : lead;
        hash += Float.floatToIntBits((float) (functions.weight[e] / lead)) + functions.column[e];
        hash *= 0x9E3779B1;
        hash ^= hash >>> 15;
      }
    }
    return hash;
  }

  /** Returns the multiple that one row is of another in the free columns, or zero. */
  private static double ratio(Reduction reduction, int row, int other) {
    Functions functions = reduction.functions;
    double ratio = 0;
    int f = nextFree(reduction, other, functions.start[other]);
    int e = nextFree(reduction, row, functions.start[row]);
    while (e != NONE && f != NONE && functions.column[e] == functions.column[f]) {
      double here = functions.weight[e] / functions.weight[f];
      ratio = ratio == 0 ? here : ratio;
      if (Math.abs(here - ratio) > SAME_RATIO * Math.abs(ratio)) {
        return 0;
      }
      e = nextFree(reduction, row, e + 1);
      f = nextFree(reduction, other, f + 1);
    }
    return e == NONE && f == NONE ? ratio : 0;
  }

  private static int nextFree(Reduction reduction, int row, int from) {
    for (int e = from; e < reduction.functions.start[row + 1]; e++) {
      if (!reduction.isFixed(reduction.functions.column[e])) {
        return e;
      }
    }
    return NONE;
  }

  private static void absorb(Reduction reduction, int kept, int row, double ratio, double slack) {
    double a = (reduction.rowLower[row] - reduction.offset[row]) / ratio + reduction.offset[kept];
    double b = (reduction.rowUpper[row] - reduction.offset[row]) / ratio + reduction.offset[kept];
    double low = Math.max(reduction.rowLower[kept], Math.min(a, b));
    double high = Math.min(reduction.rowUpper[kept], Math.max(a, b));
    if ((low - high) * Math.max(1, Math.abs(ratio)) > slack) {
      reduction.contradicted = true;
    } else if (Math.abs(ratio) < 1e3) {
      // A much larger row stays: the kept one's tolerance would be too loose for it.
      boolean raises = low > reduction.rowLower[kept];
      boolean lowers = high < reduction.rowUpper[kept];
      reduction.steps.add(new Duals.Parallel(row, kept, ratio, raises, lowers));
      reduction.rowLower[kept] = low;
      reduction.rowUpper[kept] = Reduction.isClose(high, low) ? low : high;
      reduction.dropped[row] = true;
    }
  }
}
