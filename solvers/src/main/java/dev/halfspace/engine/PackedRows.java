package dev.halfspace.engine;

import java.util.List;

/** Rows in compressed sparse form, as HiGHS takes them. */
record PackedRows(double[] lower, double[] upper, int[] start, int[] columns, double[] weights) {
  static PackedRows of(List<LinearRow> rows) {
    int[] start = new int[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      start[i + 1] = start[i] + rows.get(i).columns().length;
    }
    double[] lower = new double[rows.size()];
    double[] upper = new double[rows.size()];
    int[] columns = new int[start[rows.size()]];
    double[] weights = new double[columns.length];
    for (int i = 0; i < rows.size(); i++) {
      LinearRow row = rows.get(i);
      lower[i] = row.lower();
      upper[i] = row.upper();
      System.arraycopy(row.columns(), 0, columns, start[i], row.columns().length);
      System.arraycopy(row.weights(), 0, weights, start[i], row.columns().length);
    }
    return new PackedRows(lower, upper, start, columns, weights);
  }
}
