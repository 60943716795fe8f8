package dev.halfspace.engine.light;

import java.util.Arrays;

/**
 * Narrows a box by the least and greatest activities of the linear rows. Only the integers' new
 * bounds are meant for the LP, which implies the others.
 */
final class Activities {
  /** A continuous range has to lose this share of its width for its rows to be looked at again. */
  private static final double PROGRESS = 0.05;

  private static final int MOST_VISITS_PER_ROW = 3;

  private final Constraints constraints;
  private final int rowEnd;
  private final boolean[] integer;
  private final double tolerance;
  private final int[][] rowsByLower;
  private final int[][] rowsByUpper;
  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;
  private double[] lower = {};
  private double[] upper = {};

  /** Takes the rows that the constraints have now, which must keep their numbers. */
  Activities(Constraints constraints, int[] integers, double tolerance) {
    this.constraints = constraints;
    this.tolerance = tolerance;
    rowEnd = constraints.size;
    int size = constraints.columnCount;
    integer = new boolean[size];
    for (int j : integers) {
      integer[j] = true;
    }
    rowsByLower = new int[size][0];
    rowsByUpper = new int[size][0];
    for (int i = size; i < rowEnd; i++) {
      for (int k = 0; k < constraints.columns[i].length; k++) {
        boolean rises = constraints.weights[i][k] > 0;
        if (Double.isFinite(constraints.upper[i])) {
          append(rises ? rowsByLower : rowsByUpper, constraints.columns[i][k], i);
        }
        if (Double.isFinite(constraints.lower[i])) {
          append(rises ? rowsByUpper : rowsByLower, constraints.columns[i][k], i);
        }
      }
    }
    queue = new int[rowEnd];
    queued = new boolean[rowEnd];
  }

  private static void append(int[][] lists, int j, int i) {
    lists[j] = Arrays.copyOf(lists[j], lists[j].length + 1);
    lists[j][lists[j].length - 1] = i;
  }

  /** Narrows a box that lies within one that is narrowed already. False if it has no point. */
  boolean narrow(Box box, Box earlier) {
    lower = box.lower();
    upper = box.upper();
    for (int j = 0; j < lower.length; j++) {
      if (lower[j] > earlier.lower()[j]) {
        enqueue(rowsByLower[j]);
      }
      if (upper[j] < earlier.upper()[j]) {
        enqueue(rowsByUpper[j]);
      }
    }
    boolean feasible = true;
    for (int left = MOST_VISITS_PER_ROW * rowEnd; waiting > 0; left--) {
      int i = queue[head];
      if (feasible && left > 0) {
        feasible = visit(i, 1, constraints.upper[i]) && visit(i, -1, -constraints.lower[i]);
      }
      head = head + 1 == queue.length ? 0 : head + 1;
      waiting--;
      queued[i] = false;
    }
    return feasible;
  }

  private void enqueue(int[] rows) {
    for (int i : rows) {
      if (!queued[i]) {
        queued[i] = true;
        int tail = head + waiting++;
        queue[tail < queue.length ? tail : tail - queue.length] = i;
      }
    }
  }

  /** Narrows by {@code sign * row <= limit}. */
  private boolean visit(int i, int sign, double limit) {
    if (limit == Double.POSITIVE_INFINITY) {
      return true;
    }
    int[] columns = constraints.columns[i];
    double[] weights = constraints.weights[i];
    double room = limit;
    double size = Math.abs(limit);
    for (int k = 0; k < columns.length; k++) {
      double weight = sign * weights[k];
      double least = weight * (weight > 0 ? lower[columns[k]] : upper[columns[k]]);
      room -= least;
      size += Math.abs(least);
    }
    room += tolerance * (1 + 1e-3 * size);
    if (room < 0) {
      return false;
    }
    for (int k = 0; k < columns.length; k++) {
      int j = columns[k];
      double width = upper[j] - lower[j];
      double weight = sign * weights[k];
      if (Math.abs(weight) * width * (integer[j] ? 1 : 1 - PROGRESS) > room) {
        double reach = integer[j] ? Math.floor(room / Math.abs(weight)) : room / Math.abs(weight);
        if (weight > 0) {
          upper[j] = lower[j] + reach;
          enqueue(rowsByUpper[j]);
        } else {
          lower[j] = upper[j] - reach;
          enqueue(rowsByLower[j]);
        }
      }
    }
    return true;
  }
}
