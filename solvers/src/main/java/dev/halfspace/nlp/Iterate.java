package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

import java.util.Arrays;

/** A point with its duals, and its distance from the first-order conditions. */
final class Iterate {
  /** A bound's dual stays within this factor of the barrier's estimate of it. */
  private static final double DUAL_SPREAD = 1e10;

  /** Duals larger than this, on average, loosen the test of the Lagrangian's gradient. */
  private static final double LARGE_DUAL = 100;

  /** Large duals must not make a barrier problem look solved while its objective can still move. */
  private static final double DRIFT_WEIGHT = 1e-3;

  final BarrierProblem problem;
  final double[] rowDuals;
  final double[] boundDuals;

  /** The Lagrangian's gradient, without the bounds' part. */
  final double[] gradient;

  Point point;

  /** The mean product of a gap and its dual. */
  double complementarity;

  /** The largest residual of a row. */
  double primalError;

  /** The largest entry of the Lagrangian's gradient, relative to what it is made of. */
  double dualError;

  /** The most that doubling one variable would change the Lagrangian, to first order. */
  double drift;

  /** The largest magnitude of a column, or 1. */
  double largest;

  private final double[] residual;

  Iterate(BarrierProblem problem) {
    this.problem = problem;
    point = new Point(problem);
    rowDuals = new double[problem.rows];
    boundDuals = new double[problem.bounds];
    gradient = new double[problem.size];
    residual = new double[problem.size];
  }

  /** Moves the duals along a step, after the point has moved. */
  void moveDuals(Step step, double rowLength, double boundLength, double mu) {
    for (int r = 0; r < rowDuals.length; r++) {
      rowDuals[r] += rowLength * step.rowDuals[r];
    }
    for (int k = 0; k < boundDuals.length; k++) {
      double central = mu / point.gaps[k];
      double dual = boundDuals[k] + boundLength * step.boundDuals[k];
      boundDuals[k] = Math.max(central / DUAL_SPREAD, Math.min(central * DUAL_SPREAD, dual));
    }
    measure();
  }

  /** Updates the errors. An inequality's dual is its slack's, so it never has the wrong sign. */
  void measure() {
    primalError = 0;
    double dualSum = 0;

    for (int r = 0; r < rowDuals.length; r++) {
      if (problem.slackOf[r] != NONE) {
        int k = problem.firstBound[problem.slackOf[r]];
        rowDuals[r] = -problem.side[k] * boundDuals[k] + (problem.alone[k] ? 0 : boundDuals[k + 1]);
      }
      primalError = Math.max(primalError, Math.abs(point.residuals[r]));

      dualSum += Math.abs(rowDuals[r]);
    }
    computeGradient();
    System.arraycopy(gradient, 0, residual, 0, residual.length);
    double products = 0;
    for (int k = 0; k < boundDuals.length; k++) {
      residual[problem.bounded[k]] -= problem.side[k] * boundDuals[k];
      products += point.gaps[k] * boundDuals[k];
    }
    complementarity = products / Math.max(1, boundDuals.length);
    double steepest = 0;
    drift = 0;
    largest = 1;
    for (int j = 0; j < residual.length; j++) {
      double slope = Math.abs(residual[j]);
      double size = Math.abs(point.variables[j]);
      steepest = slope > steepest ? slope : steepest;
      drift = slope * size > drift ? slope * size : drift;
      largest = j < problem.columns && size > largest ? size : largest;
    }
    dualError = steepest / Math.max(1, dualSum / Math.max(1, rowDuals.length) / LARGE_DUAL);
  }

  private void computeGradient() {
    int[] start = problem.nlp.start;
    int[] column = problem.nlp.column;
    double[] jacobian = point.jacobian;
    Arrays.fill(gradient, 0);
    for (int r = 0; r < (problem.feasibility ? problem.rows : problem.rows + 1); r++) {
      double dual = r < problem.rows ? rowDuals[r] : 1;
      for (int e = start[r], end = start[r + 1]; e < end; e++) {
        gradient[column[e]] += dual * jacobian[e];
      }
    }
    for (int j = problem.columns; j < gradient.length; j++) {
      gradient[j] = problem.price[j] + problem.sign[j] * rowDuals[problem.rowOf[j]];
    }
  }

  /** Returns the barrier objective's derivative along a step. */
  double slope(Step step, double mu) {
    double slope = 0;
    int[] start = problem.nlp.start;
    for (int e = start[problem.rows]; !problem.feasibility && e < start[problem.rows + 1]; e++) {
      slope += point.jacobian[e] * step.variables[problem.nlp.column[e]];
    }
    for (int j = problem.columns; j < gradient.length; j++) {
      slope += problem.price[j] * step.variables[j];
    }
    for (int k = 0; k < boundDuals.length; k++) {
      double pull = problem.damping[k] - 1 / point.gaps[k];
      slope += mu * pull * problem.side[k] * step.variables[problem.bounded[k]];
    }
    return slope;
  }

  /** Returns the error in the barrier problem with the given parameter. */
  double error(double mu) {
    double undamped = drift - BarrierProblem.DAMPING * mu * largest;
    double error = Math.max(DRIFT_WEIGHT * undamped, Math.max(primalError, dualError));
    for (int k = 0; k < boundDuals.length; k++) {
      error = Math.max(error, Math.abs(point.gaps[k] * boundDuals[k] - mu));
    }
    return error;
  }
}
