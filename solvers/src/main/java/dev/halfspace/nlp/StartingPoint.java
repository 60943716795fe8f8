package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

import org.jspecify.annotations.Nullable;

/** Turns a point, and maybe its duals, into an iterate strictly inside the bounds. */
final class StartingPoint {
  /** A bound's dual starts at 1, or lower where the product with its gap would be above this. */
  private static final double LARGEST_PRODUCT = 100;

  /** The least product of a gap and its dual in a warm start. */
  private static final double WARM_PRODUCT = 1e-2;

  private StartingPoint() {}

  /** Returns a value at least {@code push} inside its bounds, relative to their size and span. */
  static double inside(double value, double low, double high, double push) {
    double span = push * (high - low);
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

  /** Returns a value at least {@code margin}, or a quarter of their span, inside its bounds. */
  static double clearOf(double value, double low, double high, double margin) {
    double room = Math.min(margin, 0.25 * (high - low));
    return Math.max(low + room, Math.min(high - room, value));
  }

  /** Returns the iterate at {@code x} with its slacks pushed inside, or null where undefined. */
  static @Nullable Iterate at(BarrierProblem problem, double[] x, double push) {
    Iterate iterate = new Iterate(problem);
    Point point = iterate.point;
    System.arraycopy(x, 0, point.variables, 0, problem.columns);
    if (!problem.nlp.values(x, point.values) || !point.differentiate()) {
      return null;
    }
    // Elastic rows absorb any margin, so a feasibility problem can start on its central path.
    double margin = Math.max(push, problem.violation(point.values) / Math.max(1, problem.rows));
    for (int j = problem.columns; j < problem.size; j++) {
      int r = problem.rowOf[j];
      int slack = problem.slackOf[r];
      if (j != slack) {
        double level = slack == NONE ? problem.target[r] : point.variables[slack];
        point.variables[j] = margin + Math.max(0, problem.sign[j] * (level - point.values[r]));
      } else if (problem.feasibility) {
        point.variables[j] = clearOf(point.values[r], problem.lower[j], problem.upper[j], margin);
      } else {
        point.variables[j] = inside(point.values[r], problem.lower[j], problem.upper[j], push);
      }
    }
    point.measureGaps();
    for (int k = 0; k < problem.bounds; k++) {
      double gap = point.gaps[k];
      iterate.boundDuals[k] =
          problem.feasibility ? 0.5 * margin / gap : Math.min(1, LARGEST_PRODUCT / gap);
    }
    iterate.measure();
    return iterate;
  }

  /** Gives an iterate the duals of an earlier solve of the whole program. */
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
      double least = Math.min(1, WARM_PRODUCT / iterate.point.gaps[k]);
      iterate.boundDuals[k] =
          Double.isFinite(dual) ? Math.max(least, -problem.side[k] * dual) : least;
    }
    iterate.measure();
  }
}
