package dev.halfspace.nlp;

import dev.halfspace.nlp.InteriorPoint.End;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The built-in engine. When the iteration stalls, the restoration phase minimises the violation
 * instead: either that falls far enough to go on from, or the program is infeasible.
 */
final class Phases {
  static final Attempt.Engine ENGINE =
      new Attempt.Engine() {
        @Override
        public Outcome solve(Attempt attempt) {
          return new Phases(attempt).solve();
        }
      };

  /** The share of the violation that restoration may leave. It is small, to end cycles quickly. */
  private static final double RESTORED = 1e-2;

  private static final int MOST_RESTORATIONS = 10;

  /** A total violation below this share of the tolerance is none. */
  private static final double NEGLIGIBLE = 1e-2;

  private final Attempt attempt;
  private final ReducedNlp nlp;
  private final KktSystem kkt;
  private int iterations;

  private Phases(Attempt attempt) {
    this.attempt = attempt;
    nlp = attempt.nlp();
    kkt = new KktSystem(nlp, attempt.budget());
  }

  private Outcome solve() {
    BarrierProblem problem = problem(nlp.elastic);
    double[] x = attempt.start();
    Iterate iterate = first(problem);
    double goal = Double.POSITIVE_INFINITY;
    for (int round = 0; iterate != null; round++) {
      InteriorPoint main = new InteriorPoint(iterate, kkt, attempt);
      End end = run(main, 0);
      if (end == End.DIVERGED && !problem.feasibility && main.convergence.hasRunOff()) {
        return outcome(NlpStatus.UNBOUNDED, iterate);
      }
      if (end != End.STALLED || problem.feasibility || round == MOST_RESTORATIONS) {
        return outcome(statusOf(end), iterate);
      }
      goal = RESTORED * Math.min(goal, problem.violation(iterate.point.values));
      double push = Math.max(1e-8, Math.min(1e-2, 0.1 * iterate.primalError));
      x = StartingPoint.inside(nlp, iterate.point.variables, push);
      Iterate restoring = StartingPoint.at(problem(Elastic.ALL), x, push);
      if (restoring == null) {
        return outcome(NlpStatus.FAILED, iterate);
      }
      InteriorPoint restoration = new InteriorPoint(restoring, kkt, attempt);
      end = run(restoration, Math.max(goal, NEGLIGIBLE * attempt.tolerance()));
      if (end != End.RESTORED && (end != End.CONVERGED || isViolated(restoring))) {
        return outcome(end == End.CONVERGED ? NlpStatus.INFEASIBLE : statusOf(end), restoring);
      }
      x = Arrays.copyOf(restoring.point.variables, nlp.columns);
      iterate = StartingPoint.at(problem, x, push);
      iterate = iterate == null ? null : LeastSquaresStart.from(iterate, kkt, false);
    }
    return new Outcome(NlpStatus.FAILED, x, new double[nlp.rows], false, iterations);
  }

  private @Nullable Iterate first(BarrierProblem problem) {
    Iterate iterate = StartingPoint.at(problem, attempt.start(), attempt.manner().push);
    NlpResult warm = attempt.warm();
    if (iterate == null || problem.feasibility) {
      return iterate;
    }
    if (warm != null) {
      StartingPoint.adoptDuals(iterate, warm);
      return iterate;
    }
    return attempt.manner().adaptive ? LeastSquaresStart.from(iterate, kkt, true) : iterate;
  }

  private BarrierProblem problem(Elastic elastic) {
    return new BarrierProblem(nlp, elastic, attempt.manner().relaxation * attempt.tolerance());
  }

  private End run(InteriorPoint method, double goal) {
    End end = method.run(goal, attempt.iterationLimit() - iterations);
    iterations += method.iterations;
    return end;
  }

  /** Returns whether the violation is more than the duality gap can explain. */
  private boolean isViolated(Iterate least) {
    double gap = least.complementarity * least.problem.bounds;
    return least.point.objective > 2 * gap + NEGLIGIBLE * attempt.tolerance();
  }

  private static NlpStatus statusOf(End end) {
    return end == End.CONVERGED
        ? NlpStatus.OPTIMAL
        : end == End.LIMIT ? NlpStatus.LIMIT : NlpStatus.FAILED;
  }

  private Outcome outcome(NlpStatus status, Iterate iterate) {
    double[] x = Arrays.copyOf(iterate.point.variables, nlp.columns);
    return new Outcome(status, x, iterate.rowDuals, iterate.problem.feasibility, iterations);
  }
}
