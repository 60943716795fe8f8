package dev.halfspace.derivative;

import java.util.Arrays;

/**
 * Estimates one function's Hessian from the gradients it has seen: by BFGS if it is convex, else by
 * symmetric rank-one updates, which may be indefinite (Nocedal and Wright, Numerical Optimization).
 */
final class QuasiNewton {
  /** Above this many arguments the estimate is a multiple of the identity. */
  private static final int MOST_DENSE = 1000;

  /** An update is skipped when the cosine in its denominator is smaller. */
  private static final double LEAST_COSINE = 1e-8;

  /** Below this relative step, a difference of gradients is mostly rounding. */
  private static final double LEAST_STEP = 1e-11;

  private final int size;
  private final boolean convex;
  private final double[] triangle;
  private final double[] lastPoint;
  private final double[] lastGradient;
  private final double[] step;
  private final double[] change;
  private final double[] predicted;
  private boolean started;
  private boolean scaled;

  QuasiNewton(int size, boolean convex) {
    this.size = size;
    this.convex = convex;
    triangle = new double[entries(size)];
    lastPoint = new double[size];
    lastGradient = new double[size];
    step = new double[size];
    change = new double[size];
    predicted = new double[size];
    setIdentityTimes(1);
  }

  private static int entries(int size) {
    return size > MOST_DENSE ? size : size * (size + 1) / 2;
  }

  /** Returns the row and column of each entry that {@link #copyTo} writes. */
  static int[] pairs(int size) {
    Ints pairs = new Ints(2 * entries(size));
    for (int row = 0; row < size; row++) {
      for (int column = size > MOST_DENSE ? row : 0; column <= row; column++) {
        pairs.add(row);
        pairs.add(column);
      }
    }
    return pairs.finish();
  }

  void copyTo(double[] out, int first) {
    System.arraycopy(triangle, 0, out, first, triangle.length);
  }

  void learn(double[] point, double[] gradient) {
    if (!Double.isFinite(dot(point, point) + dot(gradient, gradient))) {
      return;
    }
    for (int k = 0; k < size; k++) {
      step[k] = point[k] - lastPoint[k];
      change[k] = gradient[k] - lastGradient[k];
    }
    if (started && norm(step) <= LEAST_STEP * (1 + norm(point))) {
      return;
    }
    if (started) {
      update();
    }
    started = true;
    System.arraycopy(point, 0, lastPoint, 0, size);
    System.arraycopy(gradient, 0, lastGradient, 0, size);
  }

  private void update() {
    double along = dot(step, change);
    boolean rising = along > LEAST_COSINE * norm(step) * norm(change);
    if (rising && (!scaled || size > MOST_DENSE)) {
      setIdentityTimes(along / dot(step, step));
      scaled = true;
    }
    if (size > MOST_DENSE) {
      return;
    }
    predict();
    if (convex) {
      double expected = dot(step, predicted);
      if (expected > 0) {
        // On a flat piece, forget most of the curvature along the step, but stay definite.
        addOuter((rising ? -1 : -0.8) / expected, predicted);
        addOuter(rising ? 1 / along : 0, change);
      }
      return;
    }
    for (int k = 0; k < size; k++) {
      change[k] -= predicted[k];
    }
    double missed = dot(step, change);
    if (Math.abs(missed) > LEAST_COSINE * norm(step) * norm(change)) {
      addOuter(1 / missed, change);
    }
  }

  private void setIdentityTimes(double scale) {
    Arrays.fill(triangle, 0);
    for (int row = 0; row < size; row++) {
      triangle[size > MOST_DENSE ? row : row * (row + 3) / 2] = scale;
    }
  }

  private void predict() {
    Arrays.fill(predicted, 0);
    for (int row = 0, k = 0; row < size; row++) {
      for (int column = 0; column < row; column++, k++) {
        predicted[row] += triangle[k] * step[column];
        predicted[column] += triangle[k] * step[row];
      }
      predicted[row] += triangle[k++] * step[row];
    }
  }

  private void addOuter(double weight, double[] vector) {
    for (int row = 0, k = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        triangle[k++] += weight * vector[row] * vector[column];
      }
    }
  }

  private static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
