package dev.halfspace.nlp;

import dev.halfspace.kernel.Budget;
import dev.halfspace.linalg.SparseLdl;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Newton's equations of a reduced program's barrier problems, with the inertia correction of
 * Wächter and Biegler. The extras and the bounds' duals are eliminated, so the restoration phase
 * shares the pattern and its order.
 */
final class KktSystem implements BooleanSupplier {
  private static final double FIRST_SHIFT = 1e-4;
  private static final double LEAST_SHIFT = 1e-20;
  private static final double LARGEST_SHIFT = 1e30;
  private static final double ACCURATE = 1e-10;
  private static final double USABLE = 1e-5;

  private final ReducedNlp nlp;
  private final Budget budget;
  private final int size;

  // The entries: the Hessian, the Jacobian, then the diagonal.
  private final int[] rows;
  private final int[] columns;
  private final double[] entries;
  private final int diagonal;
  final SparseLdl ldl;
  int factorisations;
  private final double[] rightSide;
  private final double[] solution;
  private final double[] correction;
  private double[] curvature = {};
  private final double[] softness;

  /** What was added to the Hessian's diagonal to give the matrix the inertia of a minimum. */
  double shift;

  private double lastShift;
  private boolean shiftFell;

  /** What is taken from the rows' diagonal, as rows may depend on each other. */
  private double rowShift = Tune.DC;

  KktSystem(ReducedNlp nlp, Budget budget) {
    this.nlp = nlp;
    this.budget = budget;
    size = nlp.columns + nlp.rows;
    int hessian = nlp.hessianRows.length;
    diagonal = hessian + nlp.start[nlp.rows];
    rows = Arrays.copyOf(nlp.hessianRows, diagonal + size);
    columns = Arrays.copyOf(nlp.hessianColumns, diagonal + size);
    System.arraycopy(nlp.column, 0, columns, hessian, diagonal - hessian);
    for (int r = 0; r < nlp.rows; r++) {
      Arrays.fill(rows, hessian + nlp.start[r], hessian + nlp.start[r + 1], nlp.columns + r);
    }
    for (int i = 0; i < size; i++) {
      rows[diagonal + i] = i;
      columns[diagonal + i] = i;
    }
    entries = new double[rows.length];
    ldl = new SparseLdl(size, rows, columns);
    rightSide = new double[size];
    softness = new double[nlp.columns];
    Arrays.fill(softness, 1);
    solution = new double[size];
    correction = new double[size];
  }

  @Override
  public boolean getAsBoolean() {
    return budget.expired();
  }

  /**
   * Factorises at an iterate. Returns false if no shift helps, or the budget runs out.
   *
   * @param proximity the weight of a penalty on the relative length of the step
   */
  boolean factor(Iterate iterate, double proximity) {
    BarrierProblem problem = iterate.problem;
    double[] x = iterate.point.variables;
    nlp.hessian(x, problem.feasibility ? 0 : 1, iterate.rowDuals, entries);
    System.arraycopy(
        iterate.point.jacobian, 0, entries, nlp.hessianRows.length, nlp.start[nlp.rows]);
    if (curvature.length != problem.size) {
      curvature = new double[problem.size];
    }
    for (int j = 0; j < curvature.length; j++) {
      curvature[j] = j < nlp.columns ? proximity / Math.max(1, x[j] * x[j]) : 0;
    }
    double[] size = new double[nlp.columns];
    for (int j = 0; j < nlp.columns; j++) {
      size[j] = Math.max(Tune.SMIN, Math.min(Math.abs(x[j]), 1e4));
      softness[j] = 0;
    }
    for (int k = 0; k < nlp.hessianRows.length; k++) {
      int i = rows[k];
      int j = columns[k];
      if (i == j) {
        softness[j] -= entries[k];
      } else {
        softness[i] += Math.abs(entries[k]) * size[j] / size[i];
        softness[j] += Math.abs(entries[k]) * size[i] / size[j];
      }
    }
    for (int j = 0; j < nlp.columns; j++) {
      softness[j] =
          Tune.GERSH * Math.max(0, softness[j])
              + Tune.BASE * (nlp.curved[j] ? 1 : Tune.LIN) / (size[j] * size[j]);
    }
    rowShift = Math.max(Tune.DC, rowShift / Tune.DECAY);
    for (int k = 0; k < problem.bounds; k++) {
      curvature[problem.bounded[k]] += iterate.boundDuals[k] / iterate.point.gaps[k];
    }

    // While the shift cannot even be lowered, trying none at all would waste a factorisation.
    double before = shift;
    shift = shiftFell || before == 0 ? 0 : before / 3;
    boolean factored = correctInertia(problem);
    shiftFell = shift < before;
    return factored;
  }

  /** Factorises for projections onto the linearised rows, in the norm with these weights. */
  boolean factorProjection(Iterate iterate, double[] weights) {
    int hessian = nlp.hessianRows.length;
    Arrays.fill(entries, 0, hessian, 0);
    System.arraycopy(iterate.point.jacobian, 0, entries, hessian, nlp.start[nlp.rows]);
    curvature = weights;
    shift = 0;
    double kept = rowShift;
    rowShift = 1e-8;
    boolean factored = correctInertia(iterate.problem);
    rowShift = kept;
    return factored;
  }

  private boolean correctInertia(BarrierProblem problem) {
    while (shift < LARGEST_SHIFT) {
      for (int i = 0; i < size; i++) {
        entries[diagonal + i] = i < nlp.columns ? curvature[i] + shift * softness[i] : -rowShift;
      }
      for (int j = nlp.columns; j < problem.size; j++) {
        entries[diagonal + nlp.columns + problem.rowOf[j]] -= 1 / curvature[j];
      }
      factorisations++;
      if (budget.expired() || !ldl.factor(entries, this)) {
        return false;
      }
      if (!ldl.isSingular() && ldl.negativeEigenvalues() == nlp.rows) {
        lastShift = shift > 0 ? shift : lastShift;
        return true;
      }
      if (ldl.negativeEigenvalues() >= nlp.rows || !(raiseRowShift() || ldl.pivotMoreStrictly())) {
        if (ldl.negativeEigenvalues() < nlp.rows && !ldl.isSingular()) {
          // Too few negative eigenvalues can only be rounding; the residual will judge the step.
          return true;
        }
        raiseShift();
      }
    }
    return false;
  }

  private boolean raiseRowShift() {
    boolean room = rowShift < 1e-8;
    rowShift = room ? Math.max(1e-10, 100 * rowShift) : rowShift;
    return room;
  }

  private void raiseShift() {
    if (shift == 0) {
      shift = lastShift == 0 ? FIRST_SHIFT : Math.max(LEAST_SHIFT, lastShift / 3);
    } else {
      shift *= lastShift == 0 || shift > 1e5 * lastShift ? 100 : 8;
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
      double damping = problem.alone[k] ? Point.DAMPING * mu : 0;
      force[problem.bounded[k]] += problem.side[k] * (targets[k] / gaps[k] - damping);
    }
    if (!solveFor(problem, residuals, refined, step)) {
      return false;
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

  /** Turns the force in a step's variables into the variables' and the rows' part of the step. */
  boolean solveFor(BarrierProblem problem, double[] residuals, boolean refined, Step step) {
    double[] force = step.variables;
    System.arraycopy(force, 0, rightSide, 0, nlp.columns);
    for (int r = 0; r < nlp.rows; r++) {
      rightSide[nlp.columns + r] = -residuals[r];
    }
    for (int j = nlp.columns; j < force.length; j++) {
      rightSide[nlp.columns + problem.rowOf[j]] -= problem.sign[j] * force[j] / curvature[j];
    }
    for (int attempt = 0; !solveCondensed(refined); attempt++) {
      if (!ldl.pivotMoreStrictly() && !raiseRowShift()) {
        raiseShift();
      }
      if (attempt > 8 || !correctInertia(problem)) {
        return false;
      }
    }
    System.arraycopy(solution, 0, step.variables, 0, nlp.columns);
    System.arraycopy(solution, nlp.columns, step.rowDuals, 0, nlp.rows);
    for (int j = nlp.columns; j < force.length; j++) {
      force[j] = (force[j] - problem.sign[j] * step.rowDuals[problem.rowOf[j]]) / curvature[j];
    }
    return true;
  }

  private boolean solveCondensed(boolean refined) {
    System.arraycopy(rightSide, 0, solution, 0, size);
    ldl.solve(solution);
    if (!refined) {
      return Double.isFinite(norm(solution));
    }
    double error = residualRatio();
    for (int round = 0; error > ACCURATE && round < 6; round++) {
      ldl.solve(correction);
      for (int i = 0; i < size; i++) {
        solution[i] += correction[i];
      }
      double before = error;
      error = residualRatio();
      if (error > 0.5 * before) {
        break;
      }
    }
    return error <= USABLE;
  }

  private double residualRatio() {
    double[] residual = correction;
    double[] x = solution;
    System.arraycopy(rightSide, 0, residual, 0, size);
    for (int k = 0; k < entries.length; k++) {
      int i = rows[k];
      int j = columns[k];
      residual[i] -= entries[k] * x[j];
      if (i != j) {
        residual[j] -= entries[k] * x[i];
      }
    }
    double side = norm(rightSide);
    return norm(residual) / (Math.min(norm(x), 1e6 * side) + side + Double.MIN_NORMAL);
  }

  /** Returns the largest magnitude, or NaN if there is one. */
  private static double norm(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      double magnitude = Math.abs(value);
      if (magnitude > largest || Double.isNaN(magnitude)) {
        largest = magnitude;
      }
    }
    return largest;
  }
}
