package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

/** The primal variables of a barrier problem, and what is evaluated at them. */
final class Point {
  /** A linear term keeps a variable with one bound from following the barrier to infinity. */
  static final double DAMPING = 1e-5;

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
  double barrierTerm;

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
  void measure() {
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
          && problem.nlp.isCurved(r)
          && Tune.RESET >= 0
          && Math.abs(residuals[r]) > Tune.RMIN
          && residuals[r] * problem.side[problem.firstBound[problem.slackOf[r]]]
              < Tune.RMAX * gaps[problem.firstBound[problem.slackOf[r]]]) {
        resetSlack(r, problem.slackOf[r]);
      }
      infeasibility += Math.abs(residuals[r]);
    }
    // One logarithm for many gaps: they would be much of an iteration's cost.
    double sum = 0;
    double product = 1;
    for (int k = 0; k < gaps.length; k++) {
      sum += problem.alone[k] ? DAMPING * gaps[k] : 0;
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
    if (change >= -Tune.RESET * gaps[k]
        && (problem.alone[k] || change <= Tune.RESET * gaps[k + 1])) {
      gaps[k] += change;
      if (!problem.alone[k]) {
        gaps[k + 1] -= change;
      }
      variables[slack] += residuals[r];
      residuals[r] = 0;
    }
  }

  /** Evaluates the derivatives, and returns whether they are defined. */
  boolean differentiate() {
    return problem.nlp.jacobian(variables, jacobian);
  }

  double barrierObjective(double mu) {
    return objective + mu * barrierTerm;
  }
}
