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

  private static double margin(double value, double low, double high, double margin) {
    double room = Math.min(margin, 0.25 * (high - low));
    return Math.max(low + room, Math.min(high - room, value));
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
    if (problem.elastic) {
      push =
          Math.max(
              push,
              (problem.feasibility ? 1 : Tune.RPUSH)
                  * problem.violation(point.values)
                  / Math.max(1, problem.rows));
      mu = 0.5 * push * problem.rate;
    }
    for (int r = 0; r < problem.rows; r++) {
      if (problem.slackOf[r] != NONE) {
        point.variables[problem.slackOf[r]] =
            problem.elastic
                ? margin(point.values[r], problem.nlp.rowLower(r), problem.nlp.rowUpper(r), push)
                : inside(point.values[r], problem.nlp.rowLower(r), problem.nlp.rowUpper(r), push);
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
    measureGaps(iterate);
    for (int k = 0; k < problem.bounds; k++) {
      iterate.boundDuals[k] = Math.min(problem.elastic ? 1e19 : Tune.Z0, mu / point.gaps[k]);
    }
    iterate.measure();
    return iterate;
  }

  /**
   * Returns a start in the manner of Mehrotra, "On the implementation of a primal-dual interior
   * point method": least-squares estimates of the variables and the duals, moved well inside their
   * bounds. Without it a program whose solution is far away advances by tiny steps.
   */
  static Iterate balanced(Iterate first, KktSystem kkt, boolean move) {
    BarrierProblem problem = first.problem;
    double[] weights = new double[problem.size];
    double[] v = first.point.variables;
    for (int j = 0; j < weights.length; j++) {
      double size =
          Math.min(problem.upper[j] - problem.lower[j], Math.max(Tune.WIDE, Math.abs(v[j])));
      weights[j] = 1 / Math.max(1e-8, size * size);
    }
    Step step = new Step(problem);
    if (problem.bounds == 0
        || !kkt.factorProjection(first, weights)
        || !kkt.solveFor(problem, first.point.residuals, false, step)) {
      return first;
    }
    Iterate iterate = first;
    if (move) {
      double[] moved = step.variables.clone();
      double overshoot = 0;
      for (int j = 0; j < moved.length; j++) {
        moved[j] += v[j];
        overshoot +=
            Math.max(0, Math.max(problem.lower[j] - moved[j], moved[j] - problem.upper[j]))
                * Math.sqrt(weights[j]);
      }
      overshoot /= moved.length;
      for (int j = 0; j < moved.length; j++) {
        double low = problem.lower[j];
        double high = problem.upper[j];
        double margin =
            Math.max(
                Tune.OVER * overshoot / Math.sqrt(weights[j]),
                Tune.REFL * Math.max(low - moved[j], moved[j] - high));
        margin = Math.min(Tune.SPAN * (high - low), margin);
        moved[j] =
            inside(Math.max(low + margin, Math.min(high - margin, moved[j])), low, high, Tune.PUSH);
      }
      Iterate next = new Iterate(problem);
      System.arraycopy(moved, 0, next.point.variables, 0, moved.length);
      if (problem.nlp.values(moved, next.point.values) && next.point.differentiate()) {
        measureGaps(next);
        if (next.point.infeasibility <= Tune.WORSE * first.point.infeasibility) {
          iterate = next;
        }
      }
    }
    java.util.Arrays.fill(iterate.boundDuals, 0);
    iterate.measure();
    for (int j = 0; j < weights.length; j++) {
      step.variables[j] = -iterate.gradient[j];
    }
    kkt.solveFor(problem, new double[problem.rows], false, step);
    double products = 0;
    double[] gaps = iterate.point.gaps;
    for (int k = 0; k < problem.bounds; k++) {
      int j = problem.bounded[k];
      double cost = -weights[j] * step.variables[j];
      iterate.boundDuals[k] = Math.max(0, problem.side[k] * cost);
      products += Math.abs(cost) * Math.min(gaps[k], 1 / Math.sqrt(weights[j]));
    }
    double mu = Math.max(Tune.MUMIN, Tune.MUF * products / problem.bounds);
    for (int k = 0; k < problem.bounds; k++) {
      iterate.boundDuals[k] =
          Math.min(iterate.boundDuals[k], Tune.CAP * mu / gaps[k]) + mu / gaps[k];
    }
    System.arraycopy(step.rowDuals, 0, iterate.rowDuals, 0, problem.rows);
    iterate.measure();
    return iterate;
  }

  private static void measureGaps(Iterate iterate) {
    BarrierProblem problem = iterate.problem;
    Point point = iterate.point;
    for (int k = 0; k < problem.bounds; k++) {
      double gap = problem.side[k] * (point.variables[problem.bounded[k]] - problem.limit[k]);
      point.gaps[k] = Math.max(gap, Math.max(1e-20, Math.ulp(problem.limit[k])));
    }
    point.measure();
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
