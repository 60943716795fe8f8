package dev.halfspace.nlp;

/** The duals of a whole program, while those of the rows that presolve dropped are restored. */
final class Duals {
  final double[] rows;

  /** Whatever the rows' duals leave of the gradient. */
  final double[] bounds;

  private final Functions functions;
  private final double[] slopes;

  /** Completes {@code rowDuals}, which holds the kept rows' duals at {@code x}. */
  Duals(Reduction reduction, double[] x, double[] rowDuals, double objectiveWeight) {
    functions = reduction.functions;
    slopes = functions.slopes(x);
    rows = rowDuals;
    bounds = new double[functions.columns];
    for (int i = 0; i <= functions.rows; i++) {
      subtract(i, i < functions.rows ? rows[i] : objectiveWeight);
    }
    for (int k = reduction.steps.size() - 1; k >= 0; k--) {
      reduction.steps.get(k).restore(this);
    }
  }

  private void subtract(int i, double dual) {
    for (int e = functions.start[i]; dual != 0 && e < functions.start[i + 1]; e++) {
      bounds[functions.column[e]] -= dual * slopes[e];
    }
  }

  /** An infinite slope has no multiplier, and leaves the row without one. */
  private void add(int row, double dual) {
    if (Double.isFinite(dual)) {
      rows[row] += dual;
      subtract(row, dual);
    }
  }

  private double takingOver(int entry) {
    return bounds[functions.column[entry]] / functions.weight[entry];
  }

  /** A row that became the bounds of its one free column. */
  record Singleton(int row, int entry, boolean gaveLower, boolean gaveUpper)
      implements Reduction.Step {
    @Override
    public void restore(Duals duals) {
      if (duals.bounds[duals.functions.column[entry]] > 0 ? gaveUpper : gaveLower) {
        duals.add(row, duals.takingOver(entry));
      }
    }
  }

  /** A row that holds only with the given columns at their bounds. */
  record Forcing(int row, int side, int[] entries) implements Reduction.Step {
    @Override
    public void restore(Duals duals) {
      double size = 0;
      for (int entry : entries) {
        size = Math.max(size, side * duals.takingOver(entry));
      }
      duals.add(row, side * size);
    }
  }

  /** A row that is {@code ratio} times a kept one, whose bounds it may have tightened. */
  record Parallel(int row, int kept, double ratio, boolean gaveLower, boolean gaveUpper)
      implements Reduction.Step {
    @Override
    public void restore(Duals duals) {
      double dual = duals.rows[kept];
      if (dual > 0 ? gaveUpper : gaveLower) {
        duals.add(kept, -dual);
        duals.add(row, dual / ratio);
      }
    }
  }
}
