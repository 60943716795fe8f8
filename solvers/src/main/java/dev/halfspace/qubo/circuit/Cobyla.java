package dev.halfspace.qubo.circuit;

import static dev.halfspace.qubo.circuit.Vectors.dot;
import static dev.halfspace.qubo.circuit.Vectors.norm;

import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/**
 * Powell, "A direct search optimization method that models the objective and constraint functions
 * by linear interpolation", for no constraints: steps down a linear model that interpolates a
 * simplex, repairs the simplex when it grows flat or wide, and halves the radius when neither
 * helps.
 */
final class Cobyla {
  private static final double FIRST_RADIUS = 0.5;
  private static final double LAST_RADIUS = 1e-4;

  /** Powell's alpha, beta, gamma and delta, as shares of the radius. */
  private static final double LEAST_HEIGHT = 0.25;

  private static final double LONGEST_EDGE = 2.1;
  private static final double REPAIR_STEP = 0.5;
  private static final double FAR = 1.1;

  /** The share of the predicted fall that makes a step a success. */
  private static final double SUCCESS = 0.1;

  private final ToDoubleFunction<double[]> function;
  private final int size;

  /** The best vertex. The others are {@code edges[j]} away from it, and {@code rise[j]} higher. */
  private final double[] base;

  private final double[][] edges;
  private final double[] rise;

  /** The inverse of the edges: {@code normals[j]} is orthogonal to all edges but {@code j}. */
  private final double[][] normals;

  private double value;
  private double radius = FIRST_RADIUS;

  private Cobyla(ToDoubleFunction<double[]> function, double[] start) {
    this.function = function;
    size = start.length;
    base = start.clone();
    edges = new double[size][size];
    normals = new double[size][size];
    rise = new double[size];
  }

  /** Returns the best point met. The function should vary much over a distance of 1. */
  static double[] minimize(
      ToDoubleFunction<double[]> function, double[] start, BooleanSupplier done) {
    return done.getAsBoolean() ? start : new Cobyla(function, start).run(done);
  }

  private double[] run(BooleanSupplier done) {
    value = function.applyAsDouble(base);
    for (int j = 0; j < size; j++) {
      edges[j][j] = radius;
      normals[j][j] = 1 / radius;
    }
    for (int j = 0; j < size && !done.getAsBoolean(); j++) {
      rise[j] = riseAt(edges[j]);
    }
    for (int j = 0; j < size; j++) {
      pivotIfLower(j);
    }
    while (radius >= LAST_RADIUS && !done.getAsBoolean()) {
      if (!descend()) {
        int worst = misshapen();
        if (worst < 0) {
          radius /= 2;
        } else if (!done.getAsBoolean()) {
          double length = REPAIR_STEP * radius / norm(normals[worst]);
          double[] step =
              Vectors.times(Math.copySign(length, -dot(slope(), normals[worst])), normals[worst]);
          replace(worst, step, riseAt(step));
        }
      }
    }
    return base;
  }

  private double riseAt(double[] step) {
    return function.applyAsDouble(Vectors.plus(base, 1, step)) - value;
  }

  private double[] slope() {
    double[] slope = new double[size];
    for (int j = 0; j < size; j++) {
      Vectors.add(slope, rise[j], normals[j]);
    }
    return slope;
  }

  /** Tries the model's best step, and returns whether it fell about as predicted. */
  private boolean descend() {
    double[] slope = slope();
    double steepness = norm(slope);
    if (!(steepness > 0)) {
      return false;
    }
    double[] step = Vectors.times(-radius / steepness, slope);
    double change = riseAt(step);
    // The new point takes the place of a far vertex, or else where it leaves the most volume.
    int leaving = -1;
    int farthest = -1;
    double volume = change < 0 ? 0 : 1;
    double distance = FAR * radius;
    for (int j = 0; j < size; j++) {
      double share = Math.abs(dot(normals[j], step));
      if (share > volume) {
        volume = share;
        leaving = j;
      }
      double away = norm(change < 0 ? Vectors.plus(edges[j], -1, step) : edges[j]);
      if ((share >= 1 || share / norm(normals[j]) >= LEAST_HEIGHT * radius) && away > distance) {
        distance = away;
        farthest = j;
      }
    }
    if (Math.max(leaving, farthest) >= 0) {
      replace(farthest >= 0 ? farthest : leaving, step, change);
    }
    return -change >= SUCCESS * radius * steepness;
  }

  /** Returns the vertex that is too far, else the one that is too near its face, else -1. */
  private int misshapen() {
    int longest = 0;
    int lowest = 0;
    for (int j = 1; j < size; j++) {
      longest = norm(edges[j]) > norm(edges[longest]) ? j : longest;
      lowest = norm(normals[j]) > norm(normals[lowest]) ? j : lowest;
    }
    if (norm(edges[longest]) > LONGEST_EDGE * radius) {
      return longest;
    }
    return 1 / norm(normals[lowest]) < LEAST_HEIGHT * radius ? lowest : -1;
  }

  private void replace(int vertex, double[] step, double change) {
    edges[vertex] = step;
    rise[vertex] = change;
    normals[vertex] = Vectors.times(1 / dot(normals[vertex], step), normals[vertex]);
    for (int j = 0; j < size; j++) {
      if (j != vertex) {
        Vectors.add(normals[j], -dot(normals[j], step), normals[vertex]);
      }
    }
    pivotIfLower(vertex);
  }

  /** Makes a vertex the base, if it is lower. */
  private void pivotIfLower(int vertex) {
    if (rise[vertex] >= 0) {
      return;
    }
    Vectors.add(base, 1, edges[vertex]);
    value += rise[vertex];
    double[] normal = new double[size];
    for (int j = 0; j < size; j++) {
      Vectors.add(normal, -1, normals[j]);
      if (j != vertex) {
        Vectors.add(edges[j], -1, edges[vertex]);
        rise[j] -= rise[vertex];
      }
    }
    normals[vertex] = normal;
    edges[vertex] = Vectors.times(-1, edges[vertex]);
    rise[vertex] = -rise[vertex];
  }
}
