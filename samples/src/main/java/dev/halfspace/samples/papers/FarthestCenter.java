package dev.halfspace.samples.papers;

import static dev.halfspace.dsl.Algebra.convex;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.dsl.Var;
import java.util.Random;

/**
 * The family QR of de Oliveira, Regularized Optimization Methods for Convex MINLP Problems: the
 * largest weighted squared distance to ten random centres, known by an oracle alone.
 */
@Model
class FarthestCenter {
  static final int CENTERS = 10;

  final double[][] centers = new double[CENTERS][];
  final double[] weights;
  final double[] offsets;
  final Oracle farthest = this::evaluate;

  @Var(min = 0, max = 1)
  int[] whole;

  @Var(min = -2, max = 2)
  double[] real;

  FarthestCenter(int size, long seed) {
    Random random = new Random(seed);
    for (int k = 0; k < CENTERS; k++) {
      centers[k] = random.doubles(size, -5, 5).toArray();
    }
    weights = random.doubles(CENTERS, 0, 5).toArray();
    offsets = random.doubles(CENTERS, -5, 5).toArray();
    whole = new int[size / 2];
    real = new double[size - whole.length];
  }

  @Minimize
  double objective() {
    double[] x = new double[whole.length + real.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = j < whole.length ? whole[j] : real[j - whole.length];
    }
    return convex(farthest, x);
  }

  private double evaluate(double[] x, double[] gradient) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < CENTERS; k++) {
      double[] center = centers[k];
      double value = weights[k] * sum(x.length, j -> square(x[j] - center[j])) + offsets[k];
      if (value > worst) {
        worst = value;
        for (int j = 0; j < x.length; j++) {
          gradient[j] = 2 * weights[k] * (x[j] - center[j]);
        }
      }
    }
    return worst;
  }
}
