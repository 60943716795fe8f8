package dev.halfspace.nlp;

import java.util.Arrays;

/**
 * A start in the manner of Mehrotra, "On the implementation of a primal-dual interior point
 * method": least-squares estimates of the variables and the duals, moved well inside their bounds.
 * Without it a program whose solution is far away advances by tiny steps.
 */
final class LeastSquaresStart {
  /** A variable with room is expected to move at least this far. */
  private static final double LEAST_SIZE = 10;

  /** The estimate is dropped if curvature makes it this many times more infeasible. */
  private static final double WORSE = 10;

  private static final double LEAST_PRODUCT = 0.1;

  /** No product of a gap and its dual starts at more than about this many times the mean. */
  private static final double SPREAD = 10;

  private final BarrierProblem problem;
  private final double[] sizes;
  private final double[] weights;
  private final Step step;

  private LeastSquaresStart(Iterate first) {
    problem = first.problem;
    sizes = new double[problem.size];
    weights = new double[problem.size];
    for (int j = 0; j < sizes.length; j++) {
      double size = Math.max(LEAST_SIZE, Math.abs(first.point.variables[j]));
      sizes[j] = Math.max(1e-4, Math.min(problem.upper[j] - problem.lower[j], size));
      weights[j] = 1 / (sizes[j] * sizes[j]);
    }
    step = new Step(problem);
  }

  /** Returns an iterate with estimated duals, and if {@code move} with estimated variables too. */
  static Iterate from(Iterate first, KktSystem kkt, boolean move) {
    LeastSquaresStart start = new LeastSquaresStart(first);
    if (first.problem.bounds == 0 || !kkt.factorProjection(first, start.weights)) {
      return first;
    }
    Iterate iterate = move ? start.projected(first, kkt) : first;
    start.estimateDuals(iterate, kkt);
    return iterate;
  }

  private Iterate projected(Iterate first, KktSystem kkt) {
    if (!kkt.solveFor(problem, first.point.residuals, false, step)) {
      return first;
    }
    Iterate next = new Iterate(problem);
    double[] moved = next.point.variables;
    double overshoot = 0;
    for (int j = 0; j < moved.length; j++) {
      moved[j] = first.point.variables[j] + step.variables[j];
      overshoot += outside(j, moved[j]) / sizes[j] / moved.length;
    }
    for (int j = 0; j < moved.length; j++) {
      double margin = Math.max(overshoot * sizes[j], 0.5 * outside(j, moved[j]));
      double clear = StartingPoint.clearOf(moved[j], problem.lower[j], problem.upper[j], margin);
      moved[j] = StartingPoint.inside(clear, problem.lower[j], problem.upper[j], Manner.QUICK.push);
    }
    if (!problem.nlp.values(moved, next.point.values) || !next.point.differentiate()) {
      return first;
    }
    next.point.measureGaps();
    return next.point.infeasibility <= WORSE * first.point.infeasibility ? next : first;
  }

  private double outside(int j, double value) {
    return Math.max(0, Math.max(problem.lower[j] - value, value - problem.upper[j]));
  }

  private void estimateDuals(Iterate iterate, KktSystem kkt) {
    Arrays.fill(iterate.boundDuals, 0);
    iterate.measure();
    for (int j = 0; j < sizes.length; j++) {
      step.variables[j] = -iterate.gradient[j];
    }
    if (kkt.solveFor(problem, new double[problem.rows], false, step)) {
      System.arraycopy(step.rowDuals, 0, iterate.rowDuals, 0, problem.rows);
    }
    double[] gaps = iterate.point.gaps;
    double products = 0;
    for (int k = 0; k < gaps.length; k++) {
      int j = problem.bounded[k];
      double reducedCost = -weights[j] * step.variables[j];
      iterate.boundDuals[k] = Math.max(0, problem.side[k] * reducedCost);
      products += Math.abs(reducedCost) * Math.min(gaps[k], sizes[j]);
    }
    double mu = Math.max(LEAST_PRODUCT, products / gaps.length);
    for (int k = 0; k < gaps.length; k++) {
      iterate.boundDuals[k] = Math.min(iterate.boundDuals[k], SPREAD * mu / gaps[k]) + mu / gaps[k];
    }
    iterate.measure();
  }
}
