package dev.halfspace.nlp;

import dev.halfspace.kernel.Budget;
import java.util.Arrays;

/**
 * Newton's equations of a reduced program's barrier problems. The extras and the bounds' duals are
 * eliminated, so the restoration phase shares the matrix's pattern and its order.
 */
final class KktSystem {
  private static final int MOST_STABILISATIONS = 8;

  private final ReducedNlp nlp;
  private final KktMatrix matrix;
  private final InertiaCorrection inertia;
  private final double[] rightSide;
  private final double[] solution;

  /** The diagonal that the bounds add to the Hessian, for each variable. */
  private double[] curvature = {};

  KktSystem(ReducedNlp nlp, Budget budget) {
    this.nlp = nlp;
    matrix = new KktMatrix(nlp, budget);
    inertia = new InertiaCorrection(nlp, matrix);
    rightSide = new double[nlp.columns + nlp.rows];
    solution = new double[rightSide.length];
  }

  /** Returns whether the barrier problem was not convex at the last iterate. */
  boolean isShifted() {
    return inertia.isShifted();
  }

  /**
   * Factorises at an iterate, and returns whether it could.
   *
   * @param proximity the weight of a penalty on the relative length of the step
   */
  boolean factor(Iterate iterate, double proximity) {
    BarrierProblem problem = iterate.problem;
    double[] x = iterate.point.variables;
    nlp.hessian(x, problem.feasibility ? 0 : 1, iterate.rowDuals, matrix.entries);
    if (curvature.length != problem.size) {
      curvature = new double[problem.size];
    }
    Arrays.fill(curvature, 0);
    for (int j = 0; proximity > 0 && j < nlp.columns; j++) {
      curvature[j] = proximity / Math.max(1, x[j] * x[j]);
    }
    for (int k = 0; k < problem.bounds; k++) {
      curvature[problem.bounded[k]] += iterate.boundDuals[k] / iterate.point.gaps[k];
    }
    condense(iterate);
    return inertia.factor(x);
  }

  /** Factorises for projections onto the linearised rows, in the norm with these weights. */
  boolean factorProjection(Iterate iterate, double[] weights) {
    Arrays.fill(matrix.entries, 0, nlp.hessianRows.length, 0);
    curvature = weights.clone();
    condense(iterate);
    return inertia.factorLoosely();
  }

  private void condense(Iterate iterate) {
    System.arraycopy(
        iterate.point.jacobian, 0, matrix.entries, nlp.hessianRows.length, nlp.start[nlp.rows]);
    double[] diagonal = inertia.diagonal();
    System.arraycopy(curvature, 0, diagonal, 0, nlp.columns);
    Arrays.fill(diagonal, nlp.columns, diagonal.length, 0);
    for (int j = nlp.columns; j < curvature.length; j++) {
      diagonal[nlp.columns + iterate.problem.rowOf[j]] -= 1 / curvature[j];
    }
  }

  /**
   * Finds the step that would cancel the residuals and make each product of a gap and its dual its
   * target. Returns false if there is no usable one.
   *
   * @param refined whether the step will be taken, and so must be accurate
   */
  boolean solve(
      Iterate iterate,
      double[] residuals,
      double[] targets,
      double mu,
      boolean refined,
      Step step) {
    BarrierProblem problem = iterate.problem;
    double[] gaps = iterate.point.gaps;
    double[] force = step.variables;
    for (int j = 0; j < force.length; j++) {
      force[j] = -iterate.gradient[j];
    }
    for (int k = 0; k < gaps.length; k++) {
      double damping = problem.damping[k] * mu;
      force[problem.bounded[k]] += problem.side[k] * (targets[k] / gaps[k] - damping);
    }
    for (int round = 0; !solveFor(problem, residuals, refined, step); round++) {
      if (round == MOST_STABILISATIONS || !inertia.stabilise()) {
        return false;
      }
    }
    double primalRate = 0;
    double dualRate = 0;
    for (int k = 0; k < gaps.length; k++) {
      double dual = iterate.boundDuals[k];
      double growth = problem.side[k] * step.variables[problem.bounded[k]] / gaps[k];
      double change = targets[k] / gaps[k] - dual - dual * growth;
      step.boundDuals[k] = change;
      if (-growth > primalRate) {
        primalRate = -growth;
      }
      if (-change > dualRate * dual) {
        dualRate = -change / dual;
      }
    }
    step.primalRoom = 1 / primalRate;
    step.dualRoom = 1 / dualRate;
    return true;
  }

  /**
   * Turns the force in a step's variables into the variables' and the rows' part of the step. If
   * there is no usable solution, it leaves the step alone and returns false.
   */
  boolean solveFor(BarrierProblem problem, double[] residuals, boolean refined, Step step) {
    double[] force = step.variables;
    System.arraycopy(force, 0, rightSide, 0, nlp.columns);
    for (int r = 0; r < nlp.rows; r++) {
      rightSide[nlp.columns + r] = -residuals[r];
    }
    for (int j = nlp.columns; j < force.length; j++) {
      rightSide[nlp.columns + problem.rowOf[j]] -= problem.sign[j] * force[j] / curvature[j];
    }
    if (!matrix.solve(rightSide, solution, refined)) {
      return false;
    }
    System.arraycopy(solution, 0, step.variables, 0, nlp.columns);
    System.arraycopy(solution, nlp.columns, step.rowDuals, 0, nlp.rows);
    for (int j = nlp.columns; j < force.length; j++) {
      force[j] = (force[j] - problem.sign[j] * step.rowDuals[problem.rowOf[j]]) / curvature[j];
    }
    return true;
  }
}
