package dev.halfspace.search;

import dev.halfspace.Options;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpSolver;
import dev.halfspace.nlp.NlpStatus;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves a task's continuous subproblems, counts them, and offers their solutions. Its points are
 * in the task's columns; longer ones are cut short.
 */
public final class Nlps {
  /** At a kink an NLP never converges, and each of its steps calls the oracle. */
  private static final int ITERATIONS_WITH_KINKS = 30;

  private final Task task;
  private final int[] integers;
  private @Nullable NlpSolver solver;
  private @Nullable NlpResult relaxation;
  private @Nullable NlpResult best;
  private int fruitless;

  public Nlps(Task task) {
    this.task = task;
    integers = task.program().integerColumns();
  }

  public NlpSolver solver() {
    if (solver == null) {
      solver = solverOf(task.program(), task.options());
    }
    return solver;
  }

  public static NlpSolver solverOf(Program program, Options options) {
    NlpSolver solver = NlpSolver.of(program, options);
    if (program.mayHaveKinks()) {
      solver.limitIterations(ITERATIONS_WITH_KINKS);
    }
    return solver;
  }

  public Assignment assignmentOf(double[] x) {
    return Assignment.of(x, integers);
  }

  /** Returns the continuous relaxation's result, which is computed once. */
  public NlpResult relaxation() {
    return relaxation(task.budget());
  }

  NlpResult relaxation(Budget budget) {
    if (relaxation == null) {
      var program = task.program();
      relaxation =
          solve(program.lowerBounds(), program.upperBounds(), program.startPoint(), budget);
    }
    return relaxation;
  }

  /** Solves with the integers fixed at a point's values, starting from it. */
  public NlpResult fixedAt(double[] x) {
    double[] lower = task.program().lowerBounds();
    double[] upper = task.program().upperBounds();
    fix(x, lower, upper);
    return solve(lower, upper, x);
  }

  /** Narrows a box to a point's rounded integers, and to what their indicators demand. */
  public void fix(double[] x, double[] lower, double[] upper) {
    for (int j : integers) {
      lower[j] = Math.max(lower[j], Math.min(upper[j], Math.rint(x[j])));
      upper[j] = lower[j];
    }
    for (var indicator : task.program().indicators()) {
      if (lower[indicator.binary()] == 1) {
        lower[indicator.slack()] = 0;
        upper[indicator.slack()] = 0;
      }
    }
  }

  /** Solves in a box, from the point in it that is nearest to {@code x}. */
  public NlpResult solve(double[] lower, double[] upper, double[] x) {
    return solve(lower, upper, x, task.budget());
  }

  private NlpResult solve(double[] lower, double[] upper, double[] x, Budget budget) {
    double[] start = new double[lower.length];
    for (int j = 0; j < start.length; j++) {
      start[j] = Math.max(lower[j], Math.min(upper[j], x[j]));
    }
    double began = task.budget().elapsed();
    return booked(solver().solve(lower, upper, start, budget), began);
  }

  /** Solves within a box, from an earlier solve's point and duals if there is one. */
  public NlpResult within(double[] lower, double[] upper, @Nullable NlpResult warm) {
    if (warm == null) {
      return solve(lower, upper, task.program().startPoint());
    }
    double began = task.budget().elapsed();
    return booked(solver().solve(lower, upper, warm, task.budget()), began);
  }

  private NlpResult booked(NlpResult result, double began) {
    task.spend("NLPs", began);
    task.count(Counter.NLP_SOLVES);
    double before = task.upperBound();
    if (result.status() == NlpStatus.INFEASIBLE) {
      task.count(Counter.INFEASIBLE_NLPS);
    } else if (result.status() != NlpStatus.OPTIMAL) {
      task.offer(result.x());
    } else if (Assignment.isIntegral(result.x(), integers)
        && task.offer(result.x(), result.rowDuals())) {
      best = best == null || result.objective() < best.objective() ? result : best;
    }
    fruitless = task.upperBound() < before ? fruitless / 2 : fruitless + 1;
    return result;
  }

  /** Returns the best feasible solution so far, with its multipliers. */
  public Optional<NlpResult> best() {
    return Optional.ofNullable(best);
  }

  /** Returns how many solves brought no better point; each that does halves the count. */
  public int fruitless() {
    return fruitless;
  }
}
