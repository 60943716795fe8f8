package dev.halfspace.analysis;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Tape;
import java.util.List;
import java.util.Random;

/** Seeded boxes, points and functions, drawn from round numbers so that special cases are met. */
final class RandomGraphs {
  static final int COLUMNS = 3;
  private static final List<Curve> CURVES = List.of(Curve.values());
  private static final double[] ENDS = {-3, -1, 0, 0, 0, 0.25, 0.5, 1, 1, 2, 4};
  private static final double[] WEIGHTS = {-2, -1, -0.3, 0.5, 1, 1, 1, 3};
  private static final double[] EXPONENTS = {-3, -2, -1, -0.5, 0.3, 0.5, 0.5, 1.5, 2, 2, 2, 3, 4};

  final double[] lower = new double[COLUMNS];
  final double[] upper = new double[COLUMNS];
  final Random random;

  RandomGraphs(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    for (int j = 0; j < COLUMNS; j++) {
      double a = pick(ENDS);
      double b = pick(ENDS);
      lower[j] = random.nextInt(10) == 0 ? Double.NEGATIVE_INFINITY : Math.min(a, b);
      upper[j] = random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : Math.max(a, b);
    }
  }

  double pick(double[] values) {
    return values[random.nextInt(values.length)];
  }

  double[] point() {
    double[] x = new double[COLUMNS];
    for (int j = 0; j < COLUMNS; j++) {
      double low = Math.max(lower[j], -8);
      double high = Math.min(upper[j], 8);
      int kind = random.nextInt(10);
      x[j] = kind == 0 ? low : kind == 1 ? high : low + random.nextDouble() * (high - low);
    }
    return x;
  }

  Node affine() {
    Node x = Nodes.variable(random.nextInt(COLUMNS));
    return random.nextInt(3) > 0 ? x : Nodes.affine(pick(WEIGHTS), x, pick(ENDS));
  }

  Node function(int depth) {
    if (depth == 0) {
      return affine();
    }
    Node a = function(depth - 1);
    Node b = function(random.nextInt(depth));
    return switch (random.nextInt(14)) {
      case 0, 1 -> Nodes.add(a, Nodes.scale(pick(WEIGHTS), b));
      case 2 -> Nodes.affine(pick(WEIGHTS), a, pick(ENDS));
      case 3, 4 -> Nodes.multiply(a, b);
      case 5 -> Nodes.divide(a, b);
      case 6, 7, 8 -> Nodes.pow(a, pick(EXPONENTS));
      case 9 -> Nodes.apply(Curve.EXP, a);
      case 10 -> Nodes.apply(Curve.LOG, a);
      case 11 -> Nodes.apply(CURVES.get(1 + random.nextInt(CURVES.size() - 1)), a);
      case 12 -> perspective(a);
      default ->
          switch (random.nextInt(3)) {
            case 0 -> Nodes.abs(a);
            case 1 -> Nodes.min(a, b);
            default -> Nodes.max(a, b);
          };
    };
  }

  private Node perspective(Node f) {
    Node scale = affine();
    return Nodes.multiply(
        scale, Tape.of(f).substitute(j -> Nodes.divide(Nodes.variable(j), scale)).get(0));
  }

  /** Returns the value, or NaN where some node is undefined or so large that rounding rules. */
  static double value(Tape tape, double[] x) {
    double[] values = tape.values(x, 0);
    for (double value : values) {
      if (!(Math.abs(value) < 1e5)) {
        return Double.NaN;
      }
    }
    return values[tape.root(0)];
  }
}
