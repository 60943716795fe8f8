package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

import org.jspecify.annotations.Nullable;

/** Turns a point, and maybe its duals, into an iterate strictly inside the bounds. */
final class StartingPoint {
  private StartingPoint() {}

  /** Returns a value at least {@code push} inside its bounds, relative to their size and span. */
  static double inside(double value, double low, double high, double push) {
    double span = Math.min(push, 0.25) * (high - low);
    if (Double.isFinite(low)) {
      value = Math.max(value, low + Math.min(push * Math.max(1, Math.abs(low)), span));
    }
    if (Double.isFinite(high)) {
      value = Math.min(value, high - Math.min(push * Math.max(1, Math.abs(high)), span));
    }
    return value;
  }

  static double[] inside(ReducedNlp nlp, double[] x, double push) {
    double[] moved = new double[nlp.columns];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = inside(x[j], nlp.lower[j], nlp.upper[j], push);
    }
    return moved;
  }

  /**
   * Returns the iterate at {@code x}, or null where something is undefined.
   *
   * @param push how far inside their bounds the slacks start
   * @param mu the product of a gap and its dual to start with, where the dual is not larger
   */
  static @Nullable Iterate at(BarrierProblem problem, double[] x, double push, double mu) {
    Iterate iterate = new Iterate(problem);
    Point point = iterate.point;
    System.arraycopy(x, 0, point.variables, 0, problem.columns);
    if (!problem.nlp.values(x, point.values) || !point.differentiate()) {
      return null;
    }
    for (int r = 0; r < problem.rows; r++) {
      if (problem.slackOf[r] != NONE) {
        point.variables[problem.slackOf[r]] =
            inside(point.values[r], problem.nlp.rowLower(r), problem.nlp.rowUpper(r), push);
      }
    }
    for (int j = problem.columns; j < problem.size; j++) {
      if (problem.price[j] > 0) {
        int r = problem.rowOf[j];
        int slack = problem.slackOf[r];
        double excess =
            point.values[r] - (slack == NONE ? problem.target[r] : point.variables[slack]);
        point.variables[j] = Math.max(0, -problem.sign[j] * excess) + push;
      }
    }
    for (int k = 0; k < problem.bounds; k++) {
      double gap = problem.side[k] * (point.variables[problem.bounded[k]] - problem.limit[k]);
      point.gaps[k] = Math.max(gap, Math.max(1e-20, Math.ulp(problem.limit[k])));
    }
    point.measure();
    for (int k = 0; k < problem.bounds; k++) {
      iterate.boundDuals[k] = Math.min(problem.feasibility ? 0.5 : Tune.Z0, mu / point.gaps[k]);
    }
    iterate.measure();
    return iterate;
  }

  /** Raises an iterate's duals to those of an earlier solve of the whole program. */
  static void adoptDuals(Iterate iterate, NlpResult warm) {
    BarrierProblem problem = iterate.problem;
    ReducedNlp nlp = problem.nlp;
    double objectiveScale = nlp.scale[nlp.rows];
    for (int r = 0; r < problem.rows; r++) {
      iterate.rowDuals[r] = warm.rowDuals()[nlp.rowOf[r]] * objectiveScale / nlp.scale[r];
    }
    for (int k = 0; k < problem.bounds; k++) {
      int j = problem.bounded[k];
      double dual =
          j < problem.columns
              ? warm.boundDuals()[nlp.columnOf[j]] * objectiveScale
              : iterate.rowDuals[problem.rowOf[j]];
      if (-problem.side[k] * dual > iterate.boundDuals[k] && Double.isFinite(dual)) {
        iterate.boundDuals[k] = Math.abs(dual);
      }
    }
    iterate.measure();
  }
}
