package dev.halfspace.local;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Program;
import java.util.Random;

/** Start points for a multistart: anywhere in the box, or near a known point, by turns. */
final class RandomStarts {
  /** A range wider than this, relative to a known value, says nothing of where solutions lie. */
  private static final double WIDE = 1e3;

  private final Program program;
  private final Random random;
  private int drawn;

  RandomStarts(Program program, Random random) {
    this.program = program;
    this.random = random;
  }

  double[] next(double[] known) {
    boolean near = drawn++ % 3 == 2;
    double[] start = new double[program.variableCount()];
    for (int j = 0; j < start.length; j++) {
      Column column = program.column(j);
      double size = Math.max(1, Math.min(Math.abs(known[j]), 1e9));
      double range = column.upper() - column.lower();
      double reach = near ? 0.3 * Math.min(size, range) : range < WIDE * size ? range : 2 * size;
      double centre = Math.max(column.lower(), Math.min(column.upper(), known[j]));
      double low = Math.max(column.lower(), centre - reach);
      double high = Math.min(column.upper(), centre + reach);
      start[j] = low + random.nextDouble() * (high - low);
    }
    return start;
  }
}
