package dev.halfspace.nlp;

import dev.halfspace.derivative.Evaluator;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A program's rows, and after them its objective as a minimisation, each split into coefficients
 * and a curved rest. All solves of the program share it.
 */
final class Functions {
  static final int NONE = -1;

  final int columns;
  final int rows;
  final double[] rowLower;
  final double[] rowUpper;
  final double[] constant;
  private final boolean[] binary;

  /** Each function's place in {@link #rests}, or {@link #NONE} if it is affine. */
  final int[] restOf;

  final Evaluator rests;
  final int restCount;

  // The entries, function by function: a column, its coefficient, its place in the rests' Jacobian.
  final int[] start;
  final int[] column;
  final double[] weight;
  final int[] restEntry;

  // The rows of each column.
  final int[] columnStart;
  final int[] columnRow;

  // Work space for whoever evaluates the rests.
  final double[] restValues;
  final double[] restJacobian;

  Functions(Program program) {
    columns = program.variableCount();
    rows = program.rows().size();
    rowLower = new double[rows];
    rowUpper = new double[rows];
    constant = new double[rows + 1];
    binary = new boolean[columns];
    for (int j = 0; j < columns; j++) {
      binary[j] = program.column(j).isBinary();
    }
    restOf = new int[rows + 1];
    Affine[] parts = new Affine[rows + 1];
    List<Node> curved = new ArrayList<>();
    int linearEntries = 0;
    for (int i = 0; i <= rows; i++) {
      Node body;
      if (i < rows) {
        body = program.row(i).written();
        rowLower[i] = program.row(i).lower();
        rowUpper[i] = program.row(i).upper();
      } else {
        body = Nodes.scale(program.objective().sign(), program.objective().written());
      }
      parts[i] = Affine.partOf(body);
      constant[i] = parts[i].constant();
      linearEntries += parts[i].size();
      restOf[i] = body.isAffine() ? NONE : curved.size();
      if (!body.isAffine()) {
        curved.add(Affine.restOf(body));
      }
    }
    restCount = curved.size();
    rests = Evaluator.of(columns, curved);
    restValues = new double[restCount];
    restJacobian = new double[rests.jacobianStart()[restCount]];
    start = new int[rows + 2];
    column = new int[linearEntries + restJacobian.length];
    weight = new double[column.length];
    restEntry = new int[column.length];
    for (int i = 0; i <= rows; i++) {
      merge(i, parts[i]);
    }
    columnStart = new int[columns + 2];
    columnRow = new int[start[rows]];
    transpose();
  }

  private void merge(int i, Affine part) {
    int[] restColumns = rests.jacobianColumns();
    int r = restOf[i] == NONE ? 0 : rests.jacobianStart()[restOf[i]];
    int end = restOf[i] == NONE ? 0 : rests.jacobianStart()[restOf[i] + 1];
    int e = start[i];
    for (int k = 0; k < part.size() || r < end; e++) {
      int linear = k < part.size() ? part.columns()[k] : columns;
      int curved = r < end ? restColumns[r] : columns;
      column[e] = Math.min(linear, curved);
      weight[e] = linear <= curved ? part.weights()[k++] : 0;
      restEntry[e] = curved <= linear ? r++ : NONE;
    }
    start[i + 1] = e;
  }

  private void transpose() {
    for (int e = 0; e < start[rows]; e++) {
      columnStart[column[e] + 2]++;
    }
    for (int j = 2; j < columnStart.length; j++) {
      columnStart[j] += columnStart[j - 1];
    }
    for (int i = 0; i < rows; i++) {
      for (int e = start[i]; e < start[i + 1]; e++) {
        columnRow[columnStart[column[e] + 1]++] = i;
      }
    }
  }

  boolean isFree(int row) {
    return rowLower[row] == Double.NEGATIVE_INFINITY && rowUpper[row] == Double.POSITIVE_INFINITY;
  }

  /** Returns a function's value, given the rests' values at the same point. */
  double value(int i, double[] x, double[] rest) {
    double sum = constant[i] + (restOf[i] == NONE ? 0 : rest[restOf[i]]);
    for (int e = start[i]; e < start[i + 1]; e++) {
      sum += weight[e] * x[column[e]];
    }
    return sum;
  }

  /** Returns what {@link PointCheck} divides a row's violation by. */
  double unit(int i, double[] x, double[] rest) {
    double largest = PointCheck.sizeOfRest(restOf[i] == NONE ? 0 : rest[restOf[i]], constant[i]);
    for (int e = start[i]; e < start[i + 1]; e++) {
      double share = binary[column[e]] ? PointCheck.EXACT_SHARE : 1;
      largest = Math.max(largest, share * Math.abs(weight[e] * x[column[e]]));
    }
    return Math.max(1, largest / PointCheck.LARGE_TERM);
  }

  /** Returns the worst violation of a row, which is infinite where one is undefined. */
  double violation(double[] x, double[] rest) {
    double worst = 0;
    for (int i = 0; i < rows; i++) {
      double value = value(i, x, rest);
      double excess = Math.max(rowLower[i] - value, value - rowUpper[i]);
      if (!Double.isFinite(value) && !isFree(i)) {
        return Double.POSITIVE_INFINITY;
      } else if (excess > worst) {
        worst = Math.max(worst, excess / unit(i, x, rest));
      }
    }
    return worst;
  }

  /** Returns the derivatives at {@code x}, entry by entry. */
  double[] slopes(double[] x) {
    rests.jacobian(x, restJacobian);
    double[] slopes = Arrays.copyOf(weight, start[rows + 1]);
    for (int e = 0; e < slopes.length; e++) {
      slopes[e] += restEntry[e] == NONE ? 0 : restJacobian[restEntry[e]];
    }
    return slopes;
  }
}
