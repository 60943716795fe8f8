package dev.halfspace.search;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Program;
import org.jspecify.annotations.Nullable;

/** The cut that removes one assignment without any new column. */
public final class BinaryNoGood {
  private BinaryNoGood() {}

  /** Returns the cut, or null if there is no integer or one can take more than two values. */
  public static @Nullable LinearRow excluding(Program program, double[] x) {
    int[] integers = program.integerColumns();
    double[] weights = new double[integers.length];
    double limit = -1;
    for (int k = 0; k < integers.length; k++) {
      Column column = program.column(integers[k]);
      double low = Math.ceil(column.lower() - Assignment.INTEGRALITY);
      if (!(column.upper() + Assignment.INTEGRALITY - low < 2)) {
        return null;
      }
      double value = Math.rint(x[integers[k]]);
      weights[k] = value > low ? 1 : -1;
      limit += weights[k] * value;
    }
    return integers.length == 0 ? null : LinearRow.atMost(integers, weights, limit);
  }
}
