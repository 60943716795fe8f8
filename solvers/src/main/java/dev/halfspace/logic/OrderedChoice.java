package dev.halfspace.logic;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A choice with neighbours: an integer column, or binaries of which exactly one is 1, in the order
 * of their columns. A position is the integer's value, or the place of the binary that is 1.
 */
record OrderedChoice(int[] columns, double first, double last) {
  /**
   * Returns a lowered program's choices. Other binaries usually follow from these by logic, so they
   * count only when there is nothing else.
   */
  static List<OrderedChoice> in(Program program) {
    List<OrderedChoice> choices = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Row row : program.rows()) {
      int[] columns = exactlyOne(row, program);
      if (columns.length > 1 && Arrays.stream(columns).noneMatch(taken::get)) {
        Arrays.stream(columns).forEach(taken::set);
        choices.add(new OrderedChoice(columns, 0, columns.length - 1));
      }
    }
    List<OrderedChoice> binaries = new ArrayList<>();
    for (int j : program.integerColumns()) {
      Column column = program.column(j);
      if (!taken.get(j) && column.lower() < column.upper()) {
        (column.isBinary() ? binaries : choices)
            .add(
                new OrderedChoice(
                    new int[] {j}, Math.ceil(column.lower()), Math.floor(column.upper())));
      }
    }
    return choices.isEmpty() ? binaries : choices;
  }

  private static int[] exactlyOne(Row row, Program program) {
    if (!row.isLinear() || row.lower() != row.upper()) {
      return new int[0];
    }
    Affine sum = Affine.partOf(row.body());
    for (int k = 0; k < sum.size(); k++) {
      if (sum.weights()[k] != row.upper() - sum.constant()
          || !program.column(sum.columns()[k]).isBinary()) {
        return new int[0];
      }
    }
    return sum.columns();
  }

  /** Returns the position that is nearest to a point. */
  double positionAt(double[] x) {
    if (columns.length == 1) {
      return Math.max(first, Math.min(last, Math.rint(x[columns[0]]))) + 0.0;
    }
    int largest = 0;
    for (int k = 1; k < columns.length; k++) {
      largest = x[columns[k]] > x[columns[largest]] ? k : largest;
    }
    return largest;
  }

  /** Fixes the choice's columns, and returns whether their bounds allow it. */
  boolean fix(double position, double[] lower, double[] upper) {
    boolean allowed = position >= first && position <= last;
    for (int k = 0; k < columns.length; k++) {
      int j = columns[k];
      double value = columns.length == 1 ? position : k == position ? 1 : 0;
      allowed &= lower[j] <= value && value <= upper[j];
      lower[j] = value;
      upper[j] = value;
    }
    return allowed;
  }
}
