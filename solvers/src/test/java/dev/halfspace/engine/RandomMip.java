package dev.halfspace.engine;

import dev.halfspace.graph.Affine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A small integer program over [-1, 2] in each column, whose optimum enumeration finds. */
final class RandomMip {
  static final int COLUMNS = 6;
  static final int[] ALL = IntStream.range(0, COLUMNS).toArray();

  final Affine cost;
  final List<LinearRow> rows = new ArrayList<>();
  private final Random random;

  RandomMip(long seed) {
    random = new Random(seed);
    cost = new Affine(ALL, weights(), random.nextInt(9) - 4);
    for (int i = 0; i < 3; i++) {
      double upper = random.nextInt(12) - 4;
      double lower = random.nextInt(3) == 0 ? upper - random.nextInt(2) : Double.NEGATIVE_INFINITY;
      rows.add(new LinearRow(ALL, weights(), lower, upper));
    }
  }

  static RandomMip feasible() {
    RandomMip model = new RandomMip(1);
    model.rows.subList(1, 3).clear();
    return model;
  }

  double[] weights() {
    return random.ints(COLUMNS, -6, 7).asDoubleStream().toArray();
  }

  Mip load(Mip mip) {
    for (int j = 0; j < COLUMNS; j++) {
      mip.addColumn(-1, 2, true);
    }
    rows.forEach(mip::addRow);
    mip.setObjective(cost.node());
    return mip;
  }

  boolean satisfies(double[] x) {
    return rows.stream().allMatch(row -> row.violation(x) <= 1e-6);
  }

  double optimum() {
    return optimum(cost::value, x -> true);
  }

  double optimum(ToDoubleFunction<double[]> objective, Predicate<double[]> allowed) {
    double best = Double.POSITIVE_INFINITY;
    double[] x = new double[COLUMNS];
    for (int code = 0; code < 1 << (2 * COLUMNS); code++) {
      for (int j = 0; j < COLUMNS; j++) {
        x[j] = ((code >> (2 * j)) & 3) - 1;
      }
      if (objective.applyAsDouble(x) < best && satisfies(x) && allowed.test(x)) {
        best = objective.applyAsDouble(x);
      }
    }
    return best;
  }

  /** Loads a market split problem, which no engine finishes. */
  static Mip loadHard(Mip mip) {
    Random random = new Random(1);
    int[] columns = IntStream.range(0, 60).map(j -> mip.addColumn(0, 1, true)).toArray();
    for (int i = 0; i < 7; i++) {
      double[] weights = random.ints(columns.length, 0, 100).asDoubleStream().toArray();
      double half = Math.floor(Arrays.stream(weights).sum() / 2);
      mip.addRow(new LinearRow(columns, weights, half, half));
    }
    return mip;
  }
}
