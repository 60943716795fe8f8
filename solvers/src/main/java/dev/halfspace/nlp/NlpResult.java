package dev.halfspace.nlp;

/**
 * The end of a local solve. With f the objective as a minimisation, {@code ∇f + Σ rowDuals[i] ∇gᵢ +
 * boundDuals = 0}, so a dual is nonnegative at an upper bound.
 *
 * <p>After {@link NlpStatus#INFEASIBLE} and from {@link NlpSolver#leastViolation}, the objective
 * and the duals are those of the feasibility problem: the sum of the rows' violations, each with a
 * positive weight that is 1 unless the row is steep.
 *
 * @param x a point within the given bounds
 * @param violation the worst violation of a row, as {@code PointCheck} measures it
 */
public record NlpResult(
    NlpStatus status,
    double[] x,
    double objective,
    double[] rowDuals,
    double[] boundDuals,
    double violation,
    int iterations) {

  public boolean isOptimal() {
    return status == NlpStatus.OPTIMAL;
  }

  /** Returns whether the solve came to a conclusion. */
  public boolean isSettled() {
    return status != NlpStatus.FAILED && status != NlpStatus.LIMIT;
  }

  NlpResult with(NlpStatus newStatus, int newIterations) {
    return new NlpResult(newStatus, x, objective, rowDuals, boundDuals, violation, newIterations);
  }
}
