package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bounds an affine function by the box, after cancelling variables with a few linear rows. */
final class LinearBounds {
  static final int MOST_ROWS_COMBINED = 2;
  private static final int MOST_ROWS_TRIED = 50;

  private final Program program;
  private final double[] lower;
  private final double[] upper;
  private final List<List<Row>> rowsByColumn = new ArrayList<>();
  private int triesLeft;

  LinearBounds(Program program, double[] lower, double[] upper) {
    this.program = program;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns a lower bound from up to {@code depth} rows. The search ends at one of 0 or more. */
  double least(Node function, int depth) {
    triesLeft = MOST_ROWS_TRIED;
    return search(function, depth);
  }

  private double search(Node function, int depth) {
    double best = Intervals.of(function, lower, upper).lower();
    Affine line = Affine.partOf(function);
    for (int k = 0; k < line.size() && depth > 0; k++) {
      int column = line.columns()[k];
      if (Intervals.least(line.weights()[k], new Interval(lower[column], upper[column])) >= 0) {
        continue;
      }
      for (Row row : rowsOf(column)) {
        if (best >= 0 || triesLeft-- <= 0) {
          return best;
        }
        Affine body = Affine.partOf(row.body());
        double multiple =
            line.weights()[k] / body.weights()[Arrays.binarySearch(body.columns(), column)];
        double least = Intervals.least(multiple, new Interval(row.lower(), row.upper()));
        if (Double.isFinite(least)) {
          Node rest = new Terms().add(1, function).add(-multiple, row.body()).add(least).sum();
          best = Math.max(best, search(rest, depth - 1));
        }
      }
    }
    return best;
  }

  private List<Row> rowsOf(int column) {
    if (rowsByColumn.isEmpty()) {
      for (int j = 0; j < lower.length; j++) {
        rowsByColumn.add(new ArrayList<>());
      }
      for (Row row : program.rows()) {
        if (row.isLinear()) {
          for (int j : Affine.partOf(row.body()).columns()) {
            rowsByColumn.get(j).add(row);
          }
        }
      }
    }
    return rowsByColumn.get(column);
  }
}
