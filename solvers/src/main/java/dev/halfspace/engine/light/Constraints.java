package dev.halfspace.engine.light;

import dev.halfspace.engine.LinearRow;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The bounds and rows of a linear program in one numbering, bounds first, with their activities at
 * a point that moves. Rows are scaled by powers of two, which rounds nothing.
 */
final class Constraints {
  static final int NONE = -1;

  private static final double[] UNIT = {1};

  final int columnCount;
  int size;
  int[][] columns = {};
  double[][] weights = {};
  double[] lower = {};
  double[] upper = {};

  /** The first entries are the point itself. */
  double[] activity = {};

  private final double tolerance;
  private double[] allowed = {};

  // The rows again, by column.
  private final int[][] rowsOf;
  private final double[][] weightsOf;
  private final int[] lengths;

  Constraints(double[] low, double[] high, double tolerance) {
    this.tolerance = tolerance;
    columnCount = low.length;
    rowsOf = new int[columnCount][4];
    weightsOf = new double[columnCount][4];
    lengths = new int[columnCount];
    for (int j = 0; j < columnCount; j++) {
      append(new int[] {j}, UNIT, low[j], high[j], tolerance);
    }
  }

  void add(LinearRow row) {
    double squares = 0;
    for (double weight : row.weights()) {
      squares += weight * weight;
    }
    double scale = squares == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(Math.sqrt(squares)));
    double[] scaled = row.weights().clone();
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] *= scale;
    }
    // A row with huge weights cannot be met to an absolute tolerance.
    double room = tolerance * Math.max(scale, 1e-3);
    append(row.columns(), scaled, scale * row.lower(), scale * row.upper(), room);
    link(size - 1);
    activity[size - 1] = evaluate(size - 1);
  }

  private void append(int[] members, double[] factors, double low, double high, double room) {
    if (size == lower.length) {
      int capacity = 2 * size + 16;
      columns = Arrays.copyOf(columns, capacity);
      weights = Arrays.copyOf(weights, capacity);
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      activity = Arrays.copyOf(activity, capacity);
      allowed = Arrays.copyOf(allowed, capacity);
    }
    columns[size] = members;
    weights[size] = factors;
    lower[size] = low;
    upper[size] = high;
    allowed[size++] = room;
  }

  private void link(int i) {
    for (int k = 0; k < columns[i].length; k++) {
      int j = columns[i][k];
      if (lengths[j] == rowsOf[j].length) {
        rowsOf[j] = Arrays.copyOf(rowsOf[j], 2 * lengths[j]);
        weightsOf[j] = Arrays.copyOf(weightsOf[j], 2 * lengths[j]);
      }
      rowsOf[j][lengths[j]] = i;
      weightsOf[j][lengths[j]++] = weights[i][k];
    }
  }

  /** Drops the rows that are not wanted, and returns each constraint's new number, or NONE. */
  int[] retain(IntPredicate wanted) {
    int[] numbers = new int[size];
    int kept = 0;
    Arrays.fill(lengths, 0);
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = i < columnCount || wanted.test(i) ? kept++ : NONE;
    }
    size = columnCount;
    for (int i = columnCount; i < numbers.length; i++) {
      if (numbers[i] != NONE) {
        activity[size] = activity[i];
        append(columns[i], weights[i], lower[i], upper[i], allowed[i]);
        link(size - 1);
      }
    }
    return numbers;
  }

  void move(int column, double step) {
    double[] values = activity;
    int[] rows = rowsOf[column];
    double[] factors = weightsOf[column];
    values[column] += step;
    for (int k = 0, end = lengths[column]; k < end; k++) {
      values[rows[k]] += step * factors[k];
    }
  }

  /** Sets the point, and with it clears the rounding that the moves have gathered. */
  void moveTo(double[] x) {
    System.arraycopy(x, 0, activity, 0, columnCount);
    for (int i = columnCount; i < size; i++) {
      activity[i] = evaluate(i);
    }
  }

  private double evaluate(int i) {
    double sum = 0;
    for (int k = 0; k < columns[i].length; k++) {
      sum += weights[i][k] * activity[columns[i][k]];
    }
    return sum;
  }

  /** Returns the constraint that the point is farthest from, or NONE if it meets them all. */
  int mostViolated() {
    double[] values = activity;
    double[] low = lower;
    double[] high = upper;
    int worst = NONE;
    double farthest = 0;
    for (int i = 0, end = size; i < end; i++) {
      double above = values[i] - high[i];
      double below = low[i] - values[i];
      if (above > farthest || below > farthest) {
        double distance = above > 0 ? above : below;
        if (distance > allowed[i]) {
          worst = i;
          farthest = distance;
        }
      }
    }
    return worst;
  }
}
