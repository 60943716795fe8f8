package dev.halfspace.nlp;

import java.util.Arrays;

/**
 * Decides when an iterate is optimal. The tests are in the program's own units, so that scaling by
 * a steep start point cannot end a solve early.
 */
final class Convergence {
  /** The duality gap to reach, relative to the objective or to 1. */
  private static final double GAP = 1e-8;

  private static final double STATIONARY = 1e-7;

  /** Where progress has stopped, an error this many times too large is accepted. */
  private static final double ACCEPTABLE = 100;

  private static final int PATIENCE = 5;
  private static final double HUGE = 1e18;

  private final Iterate iterate;
  private final BarrierProblem problem;
  private final double tolerance;
  private int acceptableRun;

  Convergence(Iterate iterate, double tolerance) {
    this.iterate = iterate;
    this.problem = iterate.problem;
    this.tolerance = tolerance;
  }

  private double objectiveUnit() {
    return problem.feasibility ? 0.1 : problem.nlp.scale[problem.rows];
  }

  private double objectiveSize() {
    return Math.max(objectiveUnit(), Math.abs(iterate.point.objective));
  }

  /** Returns a barrier parameter that is small enough to converge with. */
  double leastMu() {
    return 0.1 * wantedComplementarity();
  }

  private double wantedComplementarity() {
    if (problem.feasibility) {
      return Math.max(0.1 * GAP, Tune.FGAP * iterate.point.objective) / Math.max(1, problem.bounds);
    }
    return Math.min(
        Tune.CMAX, GAP * objectiveSize() / Math.max(1, Math.min(problem.bounds / 10.0, 1e4)));
  }

  /** Call it once for each iterate, straight after its evaluation. */
  boolean isReached() {
    double error = error();
    acceptableRun = error <= ACCEPTABLE ? acceptableRun + 1 : 0;
    return error <= 1 || acceptableRun >= PATIENCE;
  }

  /** Returns whether the iterate last judged is good enough if there is no better. */
  boolean isAcceptable() {
    return acceptableRun > 0;
  }

  private double error() {
    double error = iterate.complementarity / wantedComplementarity();
    if (error > ACCEPTABLE) {
      return error;
    }
    double steepest = problem.feasibility ? 10 : objectiveUnit();
    for (int e = problem.nlp.start[problem.rows];
        !problem.feasibility && e < iterate.point.jacobian.length;
        e++) {
      steepest = Math.max(steepest, Math.abs(iterate.point.jacobian[e]));
    }
    error = Math.max(error, iterate.dualError / (STATIONARY * steepest));
    error = Math.max(error, iterate.drift / (10 * STATIONARY * objectiveSize()));
    return Math.max(error, ACCEPTABLE * 2 * residual() / tolerance);
  }

  /** Returns the worst residual in the units in which points are checked. */
  double residual() {
    double worst = 0;
    for (int r = 0; r < problem.rows; r++) {
      double residual = Math.abs(iterate.point.residuals[r]);
      if (residual > worst * problem.nlp.scale[r]) {
        worst = Math.max(worst, residual / problem.nlp.unit(r));
      }
    }
    return worst;
  }

  /** Returns the worst violation of a row in those units. */
  double violation() {
    double worst = 0;
    for (int r = 0; r < problem.rows; r++) {
      double value = iterate.point.values[r];
      double excess = Math.max(problem.nlp.rowLower(r) - value, value - problem.nlp.rowUpper(r));
      worst = Math.max(worst, excess / problem.nlp.unit(r));
    }
    return worst;
  }

  /**
   * Returns whether the duals combine the linearised rows into one that no point nearby meets. For
   * a convex program, that all but proves it infeasible.
   */
  boolean dualsRefute() {
    ReducedNlp nlp = problem.nlp;
    Point point = iterate.point;
    double[] normal = Arrays.copyOf(iterate.gradient, problem.columns);
    for (int e = nlp.start[nlp.rows]; e < point.jacobian.length; e++) {
      normal[nlp.column[e]] -= point.jacobian[e];
    }
    double excess = 0;
    for (int r = 0; r < problem.rows; r++) {
      double dual = iterate.rowDuals[r];
      excess +=
          dual == 0 ? 0 : dual * (point.values[r] - (dual > 0 ? nlp.rowUpper(r) : nlp.rowLower(r)));
    }
    for (int j = 0; j < normal.length && excess > 0; j++) {
      double x = point.variables[j];
      double room = normal[j] > 0 ? x - nlp.lower[j] : nlp.upper[j] - x;
      excess -= Math.abs(normal[j]) * Math.min(room, Tune.NEAR * Math.max(1, Math.abs(x)));
    }
    return excess > 0;
  }

  /** Returns whether the point has left the range in which a model means anything. */
  boolean hasDiverged() {
    for (int j = 0; j < problem.columns; j++) {
      if (Math.abs(iterate.point.variables[j]) > HUGE) {
        return true;
      }
    }
    return iterate.point.objective < -HUGE * HUGE;
  }
}
