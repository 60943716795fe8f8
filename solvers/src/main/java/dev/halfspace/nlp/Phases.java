package dev.halfspace.nlp;

import dev.halfspace.kernel.Budget;
import dev.halfspace.nlp.InteriorPoint.End;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a reduced program. When the iteration stalls, the restoration phase minimises the
 * violation instead: either that falls far enough to go on from, or the program is infeasible.
 */
final class Phases {
  /** The share of the violation that restoration may leave. It is small, to end cycles quickly. */
  private static final double RESTORED = 1e-2;

  private static final int MOST_RESTORATIONS = 10;

  private final ReducedNlp nlp;
  private final Manner manner;
  private final double tolerance;
  private final int limit;
  private final Budget budget;
  private final KktSystem kkt;
  private int iterations;

  Phases(ReducedNlp nlp, Manner manner, double tolerance, int limit, Budget budget) {
    this.limit = limit;
    this.nlp = nlp;
    this.manner = manner;
    this.tolerance = tolerance;
    this.budget = budget;
    kkt = new KktSystem(nlp, budget);
  }

  /** Solves from {@code x}, which is inside the bounds, with the duals of {@code warm}. */
  Outcome solve(double[] x, @Nullable NlpResult warm) {
    if (manner == Manner.PENALISED) {
      return penalised(x);
    }
    BarrierProblem problem = problem(nlp.elastic);
    Iterate iterate =
        warm == null
            ? StartingPoint.at(problem, x, manner.push * Tune.SPUSH, Tune.MU0)
            : StartingPoint.at(problem, x, Tune.WPUSH, Tune.WMU);
    if (iterate != null && warm != null) {
      StartingPoint.adoptDuals(iterate, warm);
    }
    if (iterate != null
        && warm == null
        && !problem.feasibility
        && Tune.LSQ > 0
        && manner.adaptive) {
      iterate = StartingPoint.balanced(iterate, kkt, Tune.LSQ >= 2);
    }
    double goal = Double.POSITIVE_INFINITY;
    for (int round = 0; iterate != null; round++) {
      InteriorPoint main =
          new InteriorPoint(iterate, kkt, manner.adaptive && Tune.FREE > 0, tolerance);
      End end = run(main, 0);
      if (end == End.DIVERGED && main.convergence.residual() <= tolerance) {
        return outcome(NlpStatus.UNBOUNDED, iterate);
      }
      if (end != End.STALLED || problem.feasibility || round == MOST_RESTORATIONS) {
        return outcome(statusOf(end), iterate);
      }
      goal = RESTORED * Math.min(goal, problem.violation(iterate.point.values));
      double push = Math.max(1e-8, Math.min(1e-2, 0.1 * iterate.primalError));
      x = StartingPoint.inside(nlp, iterate.point.variables, push);
      Iterate restoring = StartingPoint.at(problem(Elastic.ALL), x, push, 10 * push);
      if (restoring == null) {
        return outcome(NlpStatus.FAILED, iterate);
      }

      InteriorPoint restoration =
          new InteriorPoint(restoring, kkt, manner.adaptive && Tune.FREE > 0, tolerance);
      end = run(restoration, Math.max(goal, 0.01 * tolerance));
      if (end != End.RESTORED && (end != End.CONVERGED || isViolated(restoring))) {
        return outcome(end == End.CONVERGED ? NlpStatus.INFEASIBLE : statusOf(end), restoring);
      }
      x = Arrays.copyOf(restoring.point.variables, nlp.columns);
      iterate = StartingPoint.at(problem, x, push, Math.max(push, restoring.complementarity));
      if (iterate != null && Tune.RLSQ > 0) {
        iterate = StartingPoint.balanced(iterate, kkt, false);
      }
    }
    return new Outcome(NlpStatus.FAILED, x, new double[nlp.rows], false, iterations);
  }

  private Outcome penalised(double[] x) {
    for (double rate = Tune.RHO; rate < 1e9; rate *= Tune.RHOUP) {
      Iterate iterate =
          StartingPoint.at(new BarrierProblem(nlp, Elastic.ALL, rate, 0), x, Tune.PMU / rate, 0);
      if (iterate == null) {
        break;
      }
      InteriorPoint main = new InteriorPoint(iterate, kkt, Tune.PAD > 0, tolerance);
      End end = run(main, 0);
      if (end == End.LIMIT
          || (end == End.CONVERGED && main.convergence.violation() <= 0.5 * tolerance)) {
        return outcome(statusOf(end), iterate);
      }
      if (end != End.DIVERGED) {
        x = StartingPoint.inside(nlp, iterate.point.variables, 1e-3);
      }
      if (end == End.CONVERGED) {
        Iterate restoring = StartingPoint.at(problem(Elastic.ALL), x, 1e-3, 0);
        if (restoring != null) {
          end =
              run(
                  new InteriorPoint(restoring, kkt, true, tolerance),
                  RESTORED * iterate.problem.violation(iterate.point.values));
          if (end == End.CONVERGED && isViolated(restoring)) {
            return outcome(NlpStatus.INFEASIBLE, restoring);
          }
        }
      }
    }
    return new Outcome(NlpStatus.FAILED, x, new double[nlp.rows], false, iterations);
  }

  private BarrierProblem problem(Elastic elastic) {
    return new BarrierProblem(
        nlp, elastic, 0, manner.relaxation * tolerance * (manner.adaptive ? Tune.RELAX : 1));
  }

  private End run(InteriorPoint method, double goal) {
    End end = method.run(goal, (int) Math.min(Tune.LIMIT, limit) - iterations, budget);
    iterations += method.iterations;
    return end;
  }

  /** Returns whether the violation is more than the duality gap and the tolerance can explain. */
  private boolean isViolated(Iterate least) {
    return least.point.objective
        > 2 * least.complementarity * least.problem.bounds + 0.01 * tolerance;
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
