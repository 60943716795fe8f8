package dev.halfspace.engine.light;

import java.util.Arrays;

/**
 * The explicit inverse of the matrix of the active constraints. Its column k is the edge along
 * which the constraint at place k changes by one and the others stay. It is stored dense, and
 * updated only where it is not zero.
 */
final class Inverse {
  private static final double NOISE = 1e-12;

  /** The last row that was {@linkplain #express expressed}, in the active constraints. */
  final double[] shares;

  /** Its first {@link #supportSize} entries are the places whose share is not zero. */
  final int[] support;

  int supportSize;

  /** The arithmetic operations so far, roughly. */
  long work;

  private final double[][] rows;

  Inverse(int size) {
    rows = new double[size][size];
    shares = new double[size];
    support = new int[size];
  }

  void setIdentity() {
    for (int j = 0; j < rows.length; j++) {
      Arrays.fill(rows[j], 0);
      rows[j][j] = 1;
    }
  }

  void express(int[] columns, double[] weights) {
    double[] sum = shares;
    Arrays.fill(sum, 0);
    int k = 0;
    for (; k + 1 < columns.length; k += 2) {
      double[] a = rows[columns[k]];
      double[] b = rows[columns[k + 1]];
      double weightA = weights[k];
      double weightB = weights[k + 1];
      for (int place = 0; place < sum.length; place++) {
        sum[place] += weightA * a[place] + weightB * b[place];
      }
    }
    if (k < columns.length) {
      double[] a = rows[columns[k]];
      double weight = weights[k];
      for (int place = 0; place < sum.length; place++) {
        sum[place] += weight * a[place];
      }
    }
    int count = 0;
    for (int place = 0; place < sum.length; place++) {
      if (Math.abs(sum[place]) > NOISE) {
        support[count++] = place;
      }
    }
    supportSize = count;
    work += (columns.length + 4L) * sum.length;
  }

  /** Puts the expressed row in a place, and moves the point until that row has changed by step. */
  void exchange(int place, double step, Constraints point) {
    double reciprocal = 1 / shares[place];
    double[] factors = shares;
    int[] places = support;
    int count = supportSize;
    for (int j = 0; j < rows.length; j++) {
      double[] row = rows[j];
      if (row[place] != 0) {
        double edge = row[place] * reciprocal;
        for (int k = 0; k < count; k++) {
          int other = places[k];
          double entry = row[other] - edge * factors[other];
          row[other] = Math.abs(entry) > NOISE ? entry : 0;
        }
        row[place] = edge;
        work += count;
        point.move(j, edge * step);
      }
    }
  }

  /** Moves the point along one edge. */
  void slide(int place, double step, Constraints point) {
    for (int j = 0; j < rows.length; j++) {
      if (rows[j][place] != 0) {
        point.move(j, rows[j][place] * step);
      }
    }
  }

  /** Returns the point at which the active constraints have these values. */
  double[] vertex(double[] values) {
    double[] x = new double[rows.length];
    for (int j = 0; j < x.length; j++) {
      double sum = 0;
      for (int place = 0; place < x.length; place++) {
        sum += rows[j][place] * values[place];
      }
      x[j] = sum;
    }
    return x;
  }
}
