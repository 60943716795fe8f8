package dev.halfspace.samples.papers;

import static dev.halfspace.dsl.Algebra.convex;
import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.dsl.Var;
import java.util.Random;

/**
 * The family MaxQuad of de Oliveira, Regularized Optimization Methods for Convex MINLP Problems:
 * the largest of ten random convex quadratics plus a multiple of the 1-norm, known by an oracle
 * alone.
 */
@Model
class MaxQuad {
  static final int PIECES = 10;
  static final double NORM_WEIGHT = 0.5;

  /** Each quadratic is the squared length of its factor times x, plus its slope times x. */
  final double[][][] factors;

  final double[][] slopes;
  final Oracle worstPiece = this::evaluate;

  @Var(min = -3, max = 0)
  int[] whole;

  @Var(min = -20, max = 20)
  double[] real;

  MaxQuad(int size, long seed) {
    Random random = new Random(seed);
    factors = new double[PIECES][size][];
    slopes = new double[PIECES][];
    for (int piece = 0; piece < PIECES; piece++) {
      slopes[piece] = random.doubles(size, -1, 1).toArray();
      for (int row = 0; row < size; row++) {
        factors[piece][row] = random.doubles(size, -1, 1).toArray();
      }
    }
    whole = new int[Math.min(size / 2, 10)];
    real = new double[size - whole.length];
  }

  @Minimize
  double objective() {
    double[] x = new double[whole.length + real.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = j < whole.length ? whole[j] : real[j - whole.length];
    }
    return convex(worstPiece, x);
  }

  @Constraint
  boolean region() {
    return sum(whole) + sum(real) <= -(whole.length + real.length)
        && forAll(1, whole.length, j -> whole[j] >= -1);
  }

  private double evaluate(double[] x, double[] gradient) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int piece = 0; piece < PIECES; piece++) {
      double[] slope = slopes[piece].clone();
      double value = sum(x.length, j -> slope[j] * x[j]);
      for (double[] row : factors[piece]) {
        double length = sum(x.length, j -> row[j] * x[j]);
        value += length * length;
        for (int j = 0; j < x.length; j++) {
          slope[j] += 2 * length * row[j];
        }
      }
      if (value > worst) {
        worst = value;
        System.arraycopy(slope, 0, gradient, 0, x.length);
      }
    }
    for (int j = 0; j < x.length; j++) {
      worst += NORM_WEIGHT * Math.abs(x[j]);
      gradient[j] += NORM_WEIGHT * Math.signum(x[j]);
    }
    return worst;
  }
}
