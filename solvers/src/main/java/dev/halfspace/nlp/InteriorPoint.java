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

  /** So many steps in a row below this length, at infeasible points, are a stall. */
  private static final double SHORT_STEP = 0.05;

  private static final int MOST_SHORT_STEPS = 8;
  private static final int MOST_FORCED_STEPS = 8;

  /** A step goes at least this share of the way to the nearest bound. */
  private static final double LEAST_FRACTION = 0.99;

  /** How much restoration prefers to stay where it is, relative to the complementarity. */
  private static final double PROXIMITY = 1e-2;

  final Convergence convergence;
  int iterations;

  private final Iterate iterate;
  private final BarrierProblem problem;
  private final KktSystem kkt;
  private final Budget budget;
  private final BarrierUpdate barrier;
  private final FilterLineSearch lineSearch;
  private final Step step;
  private int shortSteps;
  private int forcedSteps;

  InteriorPoint(Iterate iterate, KktSystem kkt, Attempt attempt) {
    this.iterate = iterate;
    this.kkt = kkt;
    problem = iterate.problem;
    budget = attempt.budget();
    convergence = new Convergence(iterate, attempt.tolerance());
    barrier = new BarrierUpdate(iterate, attempt.manner().adaptive);
    lineSearch = new FilterLineSearch(iterate, kkt);
    step = new Step(problem);
  }

  /** Iterates to the end, or until the rows' total violation is below {@code goal}. */
  End run(double goal, int limit) {
    double room = 1;
    while (!convergence.isReached()) {
      if (goal > 0 && iterations > 0 && problem.violation(iterate.point.values) < goal) {
        return End.RESTORED;
      }
      if (convergence.hasDiverged()) {
        return End.DIVERGED;
      }
      if (iterations >= limit || budget.expired()) {
        return End.LIMIT;
      }
      boolean feasible = convergence.isFeasible();
      if (!feasible && !problem.feasibility && isStalled()) {
        return End.STALLED;
      }
      iterations++;
      double proximity = problem.feasibility ? PROXIMITY * Math.min(1, iterate.complementarity) : 0;
      if (!kkt.factor(iterate, proximity) || !barrier.update(kkt, convergence.leastMu(), room)) {
        return giveUp(End.BROKE_DOWN);
      }
      if (!move(feasible)) {
        return giveUp(End.STALLED);
      }
      room = lineSearch.halvings > 0 ? 1 : Math.max(step.primalLength(1), step.dualLength(1));
      shortSteps = !feasible && lineSearch.length < SHORT_STEP ? shortSteps + 1 : 0;
    }
    return End.CONVERGED;
  }

  private boolean isStalled() {
    return shortSteps >= MOST_SHORT_STEPS
        || (iterations > 1 && lineSearch.length < 0.5 && convergence.dualsRefute());
  }

  private End giveUp(End end) {
    return convergence.isAcceptable() ? End.CONVERGED : budget.expired() ? End.LIMIT : end;
  }

  private boolean move(boolean feasible) {
    if (barrier.hasProbed()) {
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
    if ((feasible || problem.feasibility) && forcedSteps++ < MOST_FORCED_STEPS) {
      barrier.hurry(convergence.leastMu());
      return lineSearch.force(step);
    }
    return false;
  }

  private boolean solve() {
    double mu = barrier.mu;
    double error = barrier.hasProbed() ? Math.max(iterate.primalError, iterate.dualError) : 0;
    lineSearch.aimAt(mu, Math.max(LEAST_FRACTION, 1 - Math.max(1e-8, Math.max(mu, error))));
    return kkt.solve(iterate, iterate.point.residuals, barrier.targets, mu, true, step);
  }
}
