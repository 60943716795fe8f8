package dev.halfspace.nlp;

import dev.halfspace.kernel.Budget;

/**
 * The iteration of Wächter and Biegler, "On the implementation of an interior-point filter
 * line-search algorithm for large-scale nonlinear programming", on one barrier problem. {@link
 * Phases} runs it on the program and on its feasibility problem by turns.
 */
final class InteriorPoint {
  enum End {
    CONVERGED,
    /** The rows' violation is below the goal. */
    RESTORED,
    /** There is no acceptable step, or no progress towards feasibility. */
    STALLED,
    DIVERGED,
    BROKE_DOWN,
    LIMIT
  }

  private static final int MOST_FORCED_STEPS = 8;

  final Iterate iterate;
  final Convergence convergence;
  int iterations;

  private final KktSystem kkt;
  private final double tolerance;
  private final BarrierUpdate barrier;
  private final FilterLineSearch lineSearch;
  private final Step step;
  private int shortSteps;
  private int crawl;
  private double lastLength = 1;
  private int forcedSteps;

  InteriorPoint(Iterate iterate, KktSystem kkt, boolean adaptive, double tolerance) {
    this.iterate = iterate;
    this.kkt = kkt;
    this.tolerance = tolerance;
    convergence = new Convergence(iterate, tolerance);
    barrier = new BarrierUpdate(iterate, adaptive);
    lineSearch = new FilterLineSearch(iterate, kkt);
    step = new Step(iterate.problem);
  }

  /** Iterates to the end, or until the rows' total violation is below {@code goal}. */
  End run(double goal, int limit, Budget budget) {
    BarrierProblem problem = iterate.problem;
    while (!convergence.isReached()) {
      if (Tune.LOG)
        System.out.printf(
            "%s%3d f=%.9e p=%.1e d=%.1e drift=%.1e c=%.1e mu=%.1e %s sh=%.1e a=%.1e ad=%.1e h=%d fill=%d fac=%d%n",
            problem.feasibility ? "r" : " ",
            iterations,
            iterate.point.objective / (problem.feasibility ? 1 : problem.nlp.scale[problem.rows]),
            iterate.primalError,
            iterate.dualError,
            iterate.drift,
            iterate.complementarity,
            barrier.mu,
            barrier.isProbing() ? "P" : "M",
            kkt.shift,
            lineSearch.length,
            step.dualLength(1),
            lineSearch.halvings,
            kkt.ldl.fill(),
            kkt.factorisations);
      if (goal > 0 && iterations > 0 && problem.violation(iterate.point.values) < goal) {
        return End.RESTORED;
      }
      if (convergence.hasDiverged()) {
        return End.DIVERGED;
      }
      if (iterations >= limit || budget.expired()) {
        return End.LIMIT;
      }
      if (!problem.elastic
          && kkt.shift > 0
          && iterate.largestDual > Tune.BIGY
          && barrier.adaptive
          && ++crawl > Tune.CRAWL) {
        return End.BROKE_DOWN;
      }
      if (!problem.elastic
          && (shortSteps >= Tune.STALL
              || (iterations > 1
                  && lineSearch.length < Tune.FARK
                  && convergence.residual() > tolerance
                  && convergence.dualsRefute()))) {
        return End.STALLED;
      }
      iterations++;
      double proximity = problem.feasibility ? Tune.PROX * Math.min(1, iterate.complementarity) : 0;
      if (!kkt.factor(iterate, proximity)
          || !barrier.update(kkt, convergence.leastMu(), lastLength)) {
        return giveUp(budget.expired() ? End.LIMIT : End.BROKE_DOWN);
      }
      if (!move()) {
        return giveUp(budget.expired() ? End.LIMIT : End.STALLED);
      }
      lastLength =
          lineSearch.halvings > 0
              ? 1
              : Tune.JAMK == 0
                  ? Math.min(step.primalLength(1), step.dualLength(1))
                  : Tune.JAMK == 1
                      ? Math.max(step.primalLength(1), step.dualLength(1))
                      : Math.sqrt(step.primalLength(1) * step.dualLength(1));
      boolean blocked = lineSearch.length < Tune.SHORT && convergence.residual() > tolerance;
      shortSteps = blocked ? shortSteps + 1 : 0;
    }
    return End.CONVERGED;
  }

  private End giveUp(End end) {
    return convergence.isAcceptable() ? End.CONVERGED : end;
  }

  private boolean move() {
    boolean feasible = convergence.residual() <= tolerance;
    if (barrier.isProbing() && Tune.CORR > 0 && (kkt.shift == 0 || Tune.NCC > 0)) {
      barrier.correct();
      if (solve() && lineSearch.tryWhole(step)) {
        return true;
      }
    }
    barrier.centre();
    if (!solve()) {
      return false;
    }
    if (lineSearch.search(step, barrier.targets)) {
      return true;
    }
    // Restoration cannot help a feasible point. Rounding has most likely hidden the descent.
    if ((feasible || iterate.problem.elastic) && forcedSteps++ < MOST_FORCED_STEPS) {
      barrier.hurry(convergence.leastMu());
      return lineSearch.force(step);
    }
    return false;
  }

  private boolean solve() {
    double mu = barrier.mu;
    double nearness = Math.max(mu, Math.max(iterate.primalError, iterate.dualError));
    lineSearch.aimAt(
        mu, Math.max(Tune.TAU, 1 - Math.max(1e-8, barrier.isProbing() ? nearness : mu)));
    return kkt.solve(iterate, iterate.point.residuals, barrier.targets, mu, true, step);
  }
}
