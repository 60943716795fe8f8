package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

/** The primal variables of a barrier problem, and what is evaluated at them. */
final class Point {
  private static final double ROUNDING = 1e-8;

  final double[] variables;

  /** The distances to the bounds, kept apart because they get smaller than a variable's ulp. */
  final double[] gaps;

  final double[] values;
  final double[] residuals;
  final double[] jacobian;
  double objective;

  /** The residuals' ℓ₁ norm. */
  double infeasibility;

  private final BarrierProblem problem;
  private double barrierTerm;

  Point(BarrierProblem problem) {
    this.problem = problem;
    variables = new double[problem.size];
    gaps = new double[problem.bounds];
    values = new double[problem.rows + 1];
    residuals = new double[problem.rows];
    jacobian = new double[problem.nlp.start[problem.rows + 1]];
  }

  /** Moves to {@code from + length * step}, and returns whether the functions are defined there. */
  boolean moveTo(Point from, Step step, double length) {
    for (int j = 0; j < variables.length; j++) {
      variables[j] = from.variables[j] + length * step.variables[j];
    }
    for (int k = 0; k < gaps.length; k++) {
      int j = problem.bounded[k];
      gaps[k] = from.gaps[k] + length * problem.side[k] * step.variables[j];
      if (problem.side[k] * (variables[j] - problem.limit[k]) < 0) {
        variables[j] = problem.limit[k];
      }
    }
    if (!problem.nlp.values(variables, values)) {
      return false;
    }
    measure();
    return true;
  }

  /** Derives the residuals and the merits from the variables and the functions' values. */
  private void measure() {
    objective = problem.feasibility ? 0 : values[problem.rows];
    for (int r = 0; r < residuals.length; r++) {
      residuals[r] = values[r] - problem.target[r];
    }
    for (int j = problem.columns; j < variables.length; j++) {
      residuals[problem.rowOf[j]] += problem.sign[j] * variables[j];
      objective += problem.price[j] * variables[j];
    }
    infeasibility = 0;
    for (int r = 0; r < residuals.length; r++) {
      if (problem.slackOf[r] != NONE
          && Math.abs(residuals[r]) > ROUNDING
          && problem.nlp.isCurved(r)) {
        resetSlack(r, problem.slackOf[r]);
      }
      infeasibility += Math.abs(residuals[r]);
    }
    // One logarithm for many gaps: they would be much of an iteration's cost.
    double sum = 0;
    double product = 1;
    for (int k = 0; k < gaps.length; k++) {
      sum += problem.damping[k] * gaps[k];
      product *= gaps[k];
      if (product < 1e-150 || product > 1e150) {
        sum -= Math.log(product);
        product = 1;
      }
    }
    barrierTerm = sum - Math.log(product);
  }

  /** A row with room to spare is not infeasible just because its slack lags behind it. */
  private void resetSlack(int r, int slack) {
    int k = problem.firstBound[slack];
    double change = problem.side[k] * residuals[r];
    if (isModest(change, gaps[k]) && (problem.alone[k] || isModest(-change, gaps[k + 1]))) {
      gaps[k] += change;
      if (!problem.alone[k]) {
        gaps[k + 1] -= change;
      }
      variables[slack] += residuals[r];
      residuals[r] = 0;
    }
  }

  private static boolean isModest(double change, double gap) {
    return change >= -0.5 * gap && change < 10 * gap;
  }

  /** Derives the gaps, and then all else, from the variables and the functions' values. */
  void measureGaps() {
    for (int k = 0; k < gaps.length; k++) {
      double gap = problem.side[k] * (variables[problem.bounded[k]] - problem.limit[k]);
      gaps[k] = Math.max(gap, Math.max(1e-20, Math.ulp(problem.limit[k])));
    }
    measure();
  }

  /** Evaluates the derivatives, and returns whether they are defined. */
  boolean differentiate() {
    return problem.nlp.jacobian(variables, jacobian);
  }

  double barrierObjective(double mu) {
    return objective + mu * barrierTerm;
  }
}
