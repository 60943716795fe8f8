package dev.halfspace.engine;

/** The row {@code lower <= Σ weights[k] * x[columns[k]] <= upper}, over distinct columns. */
public record LinearRow(int[] columns, double[] weights, double lower, double upper) {
  public static LinearRow atMost(int[] columns, double[] weights, double upper) {
    return new LinearRow(columns, weights, Double.NEGATIVE_INFINITY, upper);
  }

  public double activity(double[] x) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += weights[k] * x[columns[k]];
    }
    return sum;
  }

  /** Returns how far {@code x} is outside the row; negative inside. */
  public double violation(double[] x) {
    double activity = activity(x);
    return Math.max(lower - activity, activity - upper);
  }
}
