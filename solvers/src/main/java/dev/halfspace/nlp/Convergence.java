package dev.halfspace.nlp;

import java.util.Arrays;

/**
 * Decides when an iteration is over. The tests are in the program's own units, so that scaling by a
 * steep start point cannot end a solve early.
 */
final class Convergence {
  /** The duality gap to reach, relative to the objective or to 1. */
  private static final double GAP = 1e-8;

  /** The gap of a feasibility problem, relative to its violation. It only has to show a sign. */
  private static final double VIOLATION_GAP = 1e-5;

  private static final double LARGEST_PRODUCT = 1e-6;
  private static final double STATIONARY = 1e-7;

  /** Where progress has stopped, an error this many times too large is accepted. */
  private static final double ACCEPTABLE = 100;

  private static final int PATIENCE = 5;
  private static final double HUGE = 1e18;

  /** A certificate of infeasibility must hold within this many times each variable's size. */
  private static final double NEARBY = 1000;

  private final Iterate iterate;
  private final BarrierProblem problem;
  private final ReducedNlp nlp;
  private final double tolerance;
  private final double firstObjective;
  private int acceptableRun;

  Convergence(Iterate iterate, double tolerance) {
    this.iterate = iterate;
    this.tolerance = tolerance;
    problem = iterate.problem;
    nlp = problem.nlp;
    firstObjective = iterate.point.objective;
  }

  private double objectiveSize() {
    return Math.max(
        problem.feasibility ? 0.1 : nlp.scale[nlp.rows], Math.abs(iterate.point.objective));
  }

  /** Returns a barrier parameter that is small enough to converge with. */
  double leastMu() {
    // The damping of a very large variable must not be what holds it in place.
    double undamped = STATIONARY * objectiveSize() / (BarrierProblem.DAMPING * iterate.largest);
    return Math.min(0.1 * wantedComplementarity(), undamped);
  }

  private double wantedComplementarity() {
    if (problem.feasibility) {
      return Math.max(0.1 * GAP, VIOLATION_GAP * iterate.point.objective)
          / Math.max(1, problem.bounds);
    }
    double sharers = Math.max(1, Math.min(problem.bounds / 10.0, 1e4));
    return Math.min(LARGEST_PRODUCT, GAP * objectiveSize() / sharers);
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
    double[] jacobian = iterate.point.jacobian;
    double steepest = problem.feasibility ? 10 : nlp.scale[nlp.rows];
    for (int e = nlp.start[nlp.rows]; !problem.feasibility && e < jacobian.length; e++) {
      steepest = Math.max(steepest, Math.abs(jacobian[e]));
    }
    error = Math.max(error, iterate.dualError / (STATIONARY * steepest));
    error = Math.max(error, iterate.drift / (10 * STATIONARY * objectiveSize()));
    return Math.max(error, ACCEPTABLE * 2 * residual(Double.POSITIVE_INFINITY) / tolerance);
  }

  /** Returns whether the rows hold with their slacks. Call it straight after an evaluation. */
  boolean isFeasible() {
    return residual(tolerance) <= tolerance;
  }

  /** Returns the worst residual in the units in which points are checked, or one above a limit. */
  private double residual(double limit) {
    double worst = 0;
    for (int r = 0; r < problem.rows && worst <= limit; r++) {
      double residual = Math.abs(iterate.point.residuals[r]);
      if (residual > worst * nlp.scale[r]) {
        worst = Math.max(worst, residual / nlp.unit(r));
      }
    }
    return worst;
  }

  /**
   * Returns whether the duals combine the linearised rows into one that no point nearby meets. For
   * a convex program, that all but proves it infeasible.
   */
  boolean dualsRefute() {
    Point point = iterate.point;
    double[] normal = Arrays.copyOf(iterate.gradient, problem.columns);
    for (int e = nlp.start[nlp.rows]; e < point.jacobian.length; e++) {
      normal[nlp.column[e]] -= point.jacobian[e];
    }
    double excess = 0;
    for (int r = 0; r < problem.rows; r++) {
      double dual = iterate.rowDuals[r];
      double limit = dual > 0 ? nlp.rowUpper(r) : nlp.rowLower(r);
      excess += dual == 0 ? 0 : dual * (point.values[r] - limit);
    }
    for (int j = 0; j < normal.length && excess > 0; j++) {
      double x = point.variables[j];
      double room = normal[j] > 0 ? x - nlp.lower[j] : nlp.upper[j] - x;
      excess -= Math.abs(normal[j]) * Math.min(room, NEARBY * Math.max(1, Math.abs(x)));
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

  /** Returns whether a point that has diverged is feasible, and got there by improving. */
  boolean hasRunOff() {
    double size = Math.max(nlp.scale[nlp.rows], Math.abs(firstObjective));
    return isFeasible() && iterate.point.objective < firstObjective - size;
  }
}
