package dev.halfspace.qubo.circuit;

import static dev.halfspace.qubo.circuit.Vectors.dot;
import static dev.halfspace.qubo.circuit.Vectors.norm;

import dev.halfspace.problem.ModelException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The lowest eigenvalues of a symmetric operator, by subspace iteration with a Chebyshev filter.
 * Unlike Lanczos' method it finds each as often as it occurs, and symmetric models repeat many.
 */
final class LowestEigenvalues {
  private static final int SPARE_VECTORS = 6;
  private static final int MOST_ROUNDS = 500;
  private static final int HIGHEST_DEGREE = 200;

  /** A round may stretch one vector against another by e to this power before they collapse. */
  private static final double MOST_STRETCH = 12;

  /** The residual that ends the iteration, as a share of the spread of the wanted values. */
  private static final double ACCURACY = 1e-4;

  /** The residual that rounding leaves, as a share of the operator's size. */
  private static final double ROUNDING = 1e-12;

  private LowestEigenvalues() {}

  /** Returns at least {@code count} values, ascending. None of all is above {@code ceiling}. */
  static double[] of(UnaryOperator<double[]> operator, int size, double ceiling, int count) {
    SplittableRandom random = new SplittableRandom(0);
    double[][] basis = new double[Math.min(size, count + SPARE_VECTORS)][];
    Arrays.setAll(basis, k -> random.doubles(size, -1, 1).toArray());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      orthonormalize(basis);
      double[] values = rotateToRitzVectors(operator, basis);
      double residual = 0;
      for (int k = 0; k < count; k++) {
        residual =
            Math.max(residual, norm(Vectors.add(operator.apply(basis[k]), -values[k], basis[k])));
      }
      if (residual <= ACCURACY * (values[count - 1] - values[0]) + ROUNDING * ceiling) {
        return values;
      }
      // The damped range starts a little above the basis, in case a level is cut through.
      double top = values[values.length - 1];
      double floor = top + Math.min(top - values[0], ceiling - top) / 10;
      double reach = 1 + 2 * (floor - values[0]) / (ceiling - floor);
      double stretch = Math.log(reach + Math.sqrt(reach * reach - 1));
      int degree = (int) Math.max(1, Math.min(HIGHEST_DEGREE, MOST_STRETCH / stretch));
      Arrays.setAll(basis, k -> filter(operator, basis[k], floor, ceiling, degree));
    }
    throw new ModelException("The energy levels are too close, for their range, to be told apart.");
  }

  /** Applies the polynomial that stays within ±1 on [low, high] and grows fastest outside. */
  private static double[] filter(
      UnaryOperator<double[]> operator, double[] x, double low, double high, int degree) {
    double[] previous = new double[x.length];
    double[] current = x;
    for (int k = 0; k < degree; k++) {
      double[] next = operator.apply(current);
      double factor = (k == 0 ? 2 : 4) / (high - low);
      for (int i = 0; i < next.length; i++) {
        next[i] = factor * (next[i] - (high + low) / 2 * current[i]) - previous[i];
      }
      previous = current;
      current = next;
    }
    return current;
  }

  private static void orthonormalize(double[][] basis) {
    for (int k = 0; k < basis.length; k++) {
      for (int pass = 0; pass < 2; pass++) {
        for (int j = 0; j < k; j++) {
          Vectors.add(basis[k], -dot(basis[j], basis[k]), basis[j]);
        }
        basis[k] = Vectors.times(1 / norm(basis[k]), basis[k]);
      }
    }
  }

  /** Turns the basis until the operator is diagonal on it, and returns the diagonal, ascending. */
  private static double[] rotateToRitzVectors(UnaryOperator<double[]> operator, double[][] basis) {
    int size = basis.length;
    double[][] matrix = new double[size][size];
    double[][] turns = new double[size][size];
    for (int a = 0; a < size; a++) {
      double[] image = operator.apply(basis[a]);
      turns[a][a] = 1;
      for (int b = 0; b <= a; b++) {
        matrix[a][b] = dot(image, basis[b]);
        matrix[b][a] = matrix[a][b];
      }
    }
    diagonalize(matrix, turns);
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> matrix[k][k]))
            .mapToInt(k -> k)
            .toArray();
    double[][] old = basis.clone();
    for (int a = 0; a < size; a++) {
      basis[a] = new double[old[a].length];
      for (int b = 0; b < size; b++) {
        Vectors.add(basis[a], turns[order[a]][b], old[b]);
      }
    }
    return Arrays.stream(order).mapToDouble(k -> matrix[k][k]).toArray();
  }

  /** Jacobi's method. The rows of {@code turns} follow its rotations. */
  private static void diagonalize(double[][] matrix, double[][] turns) {
    double negligible = Math.ulp(Arrays.stream(matrix).mapToDouble(Vectors::norm).sum());
    for (boolean turned = true; turned; ) {
      turned = false;
      for (int p = 0; p < matrix.length; p++) {
        for (int q = 0; q < p; q++) {
          if (Math.abs(matrix[p][q]) > negligible) {
            double angle = Math.atan(2 * matrix[p][q] / (matrix[p][p] - matrix[q][q])) / 2;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            rotateRows(matrix, p, q, cos, sin);
            rotateRows(turns, p, q, cos, sin);
            for (double[] row : matrix) {
              double atP = row[p];
              row[p] = cos * atP + sin * row[q];
              row[q] = cos * row[q] - sin * atP;
            }
            matrix[p][q] = 0;
            matrix[q][p] = 0;
            turned = true;
          }
        }
      }
    }
  }

  private static void rotateRows(double[][] matrix, int p, int q, double cos, double sin) {
    double[] rowP = matrix[p];
    matrix[p] = Vectors.add(Vectors.times(cos, rowP), sin, matrix[q]);
    matrix[q] = Vectors.add(Vectors.times(cos, matrix[q]), -sin, rowP);
  }
}
