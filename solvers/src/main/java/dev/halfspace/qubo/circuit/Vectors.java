package dev.halfspace.qubo.circuit;

/** Dense vector arithmetic. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Adds {@code factor * b} to {@code a}, and returns it. */
  static double[] add(double[] a, double factor, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += factor * b[i];
    }
    return a;
  }

  /** Returns a fresh {@code a + factor * b}. */
  static double[] plus(double[] a, double factor, double[] b) {
    return add(a.clone(), factor, b);
  }

  /** Returns a fresh {@code factor * a}. */
  static double[] times(double factor, double[] a) {
    return add(new double[a.length], factor, a);
  }
}
