package dev.halfspace.linalg;

import java.util.Arrays;

/** L and the inverse of D, pivot by pivot. The pivots of a front share its list of vertices. */
final class Factors {
  private final int[] vertex;
  private final int[] listStart;
  private final int[] valueStart;
  private final double[] inverse;
  private final double[] coupling;
  private int[] lists;
  private double[] values;
  private int pivots;
  private int listEnd;

  Factors(int size) {
    vertex = new int[size];
    listStart = new int[size];
    valueStart = new int[size + 1];
    inverse = new double[size];
    coupling = new double[size];
    lists = new int[4 * size];
    values = new double[4 * size];
  }

  void clear() {
    pivots = 0;
    listEnd = 0;
  }

  int entries() {
    return valueStart[pivots];
  }

  /** Takes the pivots that a front has eliminated. */
  void append(Front front) {
    if (listEnd + front.size > lists.length) {
      lists = Arrays.copyOf(lists, 2 * (listEnd + front.size));
    }
    System.arraycopy(front.vertices, 0, lists, listEnd, front.size);
    for (int p = front.size - 1; p >= front.active; p--) {
      if (front.coupling[p] != 0) {
        appendPivot(front, p, p - 1, front.coupling[p], p - 1);
        appendPivot(front, p - 1, p, front.coupling[p], p - 1);
        p--;
      } else {
        appendPivot(front, p, p, 0, p);
      }
    }
    listEnd += front.size;
  }

  private void appendPivot(Front front, int p, int partner, double link, int length) {
    int start = valueStart[pivots];
    if (start + length > values.length) {
      values = Arrays.copyOf(values, Math.addExact(start + length, start / 2));
    }
    double[] own = front.rows[p];
    double[] other = front.rows[partner];
    double[] target = values;
    double scale = front.inverse[p];
    for (int j = 0; j < length; j++) {
      target[start + j] = own[j] * scale + other[j] * link;
    }
    vertex[pivots] = front.vertices[p];
    listStart[pivots] = listEnd;
    inverse[pivots] = scale;
    coupling[pivots] = front.coupling[p];
    valueStart[++pivots] = start + length;
  }

  void solve(double[] x) {
    forward(x);
    for (int k = 0; k < pivots; k++) {
      double a = x[vertex[k]];
      if (coupling[k] == 0) {
        x[vertex[k]] = a * inverse[k];
      } else {
        double b = x[vertex[k + 1]];
        x[vertex[k]] = a * inverse[k] + b * coupling[k];
        x[vertex[k + 1]] = a * coupling[k] + b * inverse[k + 1];
        k++;
      }
    }
    backward(x);
  }

  private void forward(double[] x) {
    int[] list = lists;
    double[] entries = values;
    for (int k = 0; k < pivots; k++) {
      double value = x[vertex[k]];
      if (value != 0) {
        for (int e = valueStart[k], end = valueStart[k + 1], i = listStart[k]; e < end; e++) {
          x[list[i++]] -= entries[e] * value;
        }
      }
    }
  }

  private void backward(double[] x) {
    int[] list = lists;
    double[] entries = values;
    for (int k = pivots - 1; k >= 0; k--) {
      double sum = 0;
      for (int e = valueStart[k], end = valueStart[k + 1], i = listStart[k]; e < end; e++) {
        sum += entries[e] * x[list[i++]];
      }
      x[vertex[k]] -= sum;
    }
  }
}
