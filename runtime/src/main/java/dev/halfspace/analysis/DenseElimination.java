package dev.halfspace.analysis;

import java.util.List;

/** Symmetric elimination with pivoting, which reveals the rank and allows one negative square. */
final class DenseElimination {
  /** An entry below this share of what has passed through its row and column is rounding. */
  private static final double CANCELLED = 1e-12;

  private final int[] columns;
  private final double[][] matrix;
  private final double[] mass;
  private final List<Square> squares;

  /** The constant's column is no pivot until the end, so that it shifts the other squares. */
  private final int pivots;

  DenseElimination(int[] columns, double[] diagonal, double[] mass, List<Square> squares) {
    this.columns = columns;
    this.mass = mass;
    this.squares = squares;
    int n = columns.length;
    pivots = n > 0 && columns[n - 1] == Quadratic.UNIT ? n - 1 : n;
    matrix = new double[n][];
    for (int i = 0; i < n; i++) {
      matrix[i] = new double[i + 1];
      matrix[i][i] = diagonal[i];
    }
  }

  /** Sets an entry below the diagonal. */
  void set(int row, int column, double value) {
    if (column < row) {
      matrix[row][column] = value;
    }
  }

  boolean factor(int negativePivot) {
    takePositives(pivots);
    if (negativePivot != Elimination.SEMIDEFINITE) {
      takeNegative(negativePivot);
      takePositives(pivots);
    }
    takePositives(columns.length);
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j <= i; j++) {
        if (counts(i, j)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean counts(int i, int j) {
    return !(Math.abs(matrix[i][j]) <= CANCELLED * Math.sqrt(mass[i] * mass[j]));
  }

  private void takePositives(int end) {
    while (true) {
      int best = -1;
      double bestShare = CANCELLED;
      for (int i = end - 1; i >= 0; i--) {
        if (matrix[i][i] > bestShare * mass[i]) {
          best = i;
          bestShare = matrix[i][i] / mass[i];
        }
      }
      if (best < 0) {
        return;
      }
      take(best);
    }
  }

  /** Takes a negative diagonal entry, else a product, which is a difference of two squares. */
  private void takeNegative(int choice) {
    int skipped = 0;
    for (int i = 0; i < pivots; i++) {
      if (counts(i, i) && skipped++ == choice) {
        take(i);
        return;
      }
    }
    for (int i = 0; i < pivots; i++) {
      for (int j = 0; j < i; j++) {
        if (counts(i, j) && !counts(i, i) && !counts(j, j) && skipped++ == choice) {
          takeProduct(i, j);
          return;
        }
      }
    }
  }

  private void take(int p) {
    subtract(matrix[p][p], row(p, matrix[p][p]));
    clear(p);
  }

  private void takeProduct(int i, int j) {
    double entry = matrix[i][j];
    double[] sum = row(i, entry);
    double[] difference = row(j, entry);
    for (int k = 0; k < sum.length; k++) {
      double other = difference[k];
      difference[k] = sum[k] - other;
      sum[k] += other;
    }
    subtract(entry / 2, sum);
    subtract(-entry / 2, difference);
    clear(i);
    clear(j);
  }

  private double[] row(int p, double divisor) {
    double[] row = new double[columns.length];
    for (int k = 0; k < row.length; k++) {
      row[k] = matrix[Math.max(p, k)][Math.min(p, k)] / divisor;
    }
    return row;
  }

  private void subtract(double weight, double[] base) {
    for (int i = 0; i < base.length; i++) {
      double factor = weight * base[i];
      if (factor != 0) {
        double[] row = matrix[i];
        for (int j = 0; j <= i; j++) {
          row[j] -= factor * base[j];
        }
        mass[i] += Math.abs(factor * base[i]);
      }
    }
    squares.add(new Square(weight, Elimination.base(columns, base)));
  }

  private void clear(int p) {
    for (int k = 0; k < columns.length; k++) {
      matrix[Math.max(p, k)][Math.min(p, k)] = 0;
    }
  }
}
