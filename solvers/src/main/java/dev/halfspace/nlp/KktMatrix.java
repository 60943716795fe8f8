package dev.halfspace.nlp;

import dev.halfspace.kernel.Budget;
import dev.halfspace.linalg.SparseLdl;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** The matrix {@code [H + D, Jᵀ; J, -E]} of a reduced program, where D and E are diagonal. */
final class KktMatrix implements BooleanSupplier {
  private static final double ACCURATE = 1e-10;
  private static final double USABLE = 1e-5;
  private static final int MOST_REFINEMENTS = 6;

  /** The Hessian, the Jacobian, then the diagonal. */
  final double[] entries;

  /** Where the diagonal starts. */
  final int diagonal;

  final SparseLdl ldl;

  private final Budget budget;
  private final int[] rows;
  private final int[] columns;
  private final double[] correction;

  KktMatrix(ReducedNlp nlp, Budget budget) {
    this.budget = budget;
    int size = nlp.columns + nlp.rows;
    int hessian = nlp.hessianRows.length;
    diagonal = hessian + nlp.start[nlp.rows];
    rows = Arrays.copyOf(nlp.hessianRows, diagonal + size);
    columns = Arrays.copyOf(nlp.hessianColumns, diagonal + size);
    System.arraycopy(nlp.column, 0, columns, hessian, diagonal - hessian);
    for (int r = 0; r < nlp.rows; r++) {
      Arrays.fill(rows, hessian + nlp.start[r], hessian + nlp.start[r + 1], nlp.columns + r);
    }
    for (int i = 0; i < size; i++) {
      rows[diagonal + i] = i;
      columns[diagonal + i] = i;
    }
    entries = new double[rows.length];
    ldl = new SparseLdl(size, rows, columns);
    correction = new double[size];
  }

  @Override
  public boolean getAsBoolean() {
    return budget.expired();
  }

  /** Factorises the entries, and returns false if the budget runs out. */
  boolean factor() {
    return !budget.expired() && ldl.factor(entries, this);
  }

  /** Solves, with iterative refinement if asked, and returns whether the solution is usable. */
  boolean solve(double[] rightSide, double[] solution, boolean refined) {
    System.arraycopy(rightSide, 0, solution, 0, solution.length);
    ldl.solve(solution);
    if (!refined) {
      return Double.isFinite(norm(solution));
    }
    double error = residualRatio(rightSide, solution);
    for (int round = 0; error > ACCURATE && round < MOST_REFINEMENTS; round++) {
      ldl.solve(correction);
      for (int i = 0; i < solution.length; i++) {
        solution[i] += correction[i];
      }
      double before = error;
      error = residualRatio(rightSide, solution);
      if (error > 0.5 * before) {
        break;
      }
    }
    return error <= USABLE;
  }

  private double residualRatio(double[] rightSide, double[] x) {
    double[] residual = correction;
    System.arraycopy(rightSide, 0, residual, 0, residual.length);
    for (int k = 0; k < entries.length; k++) {
      int i = rows[k];
      int j = columns[k];
      residual[i] -= entries[k] * x[j];
      if (i != j) {
        residual[j] -= entries[k] * x[i];
      }
    }
    double side = norm(rightSide);
    return norm(residual) / (Math.min(norm(x), 1e6 * side) + side + Double.MIN_NORMAL);
  }

  /** Returns the largest magnitude, or NaN if there is one. */
  private static double norm(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      double magnitude = Math.abs(value);
      if (magnitude > largest || Double.isNaN(magnitude)) {
        largest = magnitude;
      }
    }
    return largest;
  }
}
