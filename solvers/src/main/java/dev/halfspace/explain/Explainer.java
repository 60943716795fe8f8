package dev.halfspace.explain;

import dev.halfspace.Explanation;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Status;
import dev.halfspace.graph.OracleException;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Ledger;
import dev.halfspace.kernel.Task;
import dev.halfspace.method.Presets;
import dev.halfspace.problem.ModelException;
import java.util.List;

/** Explains a status, by solving variants of the model quietly. */
public final class Explainer {
  /** A variant may take this many times as long as the whole model, and a little in any case. */
  private static final double PATIENCE = 10;

  private static final double LEAST_SECONDS = 5;

  private final Options options;
  private final Budget budget;
  private double secondsEach = Double.POSITIVE_INFINITY;

  private Explainer(Options options, Budget budget) {
    this.options = options.with(Option.METHOD, Method.AUTO);
    this.budget = budget;
  }

  public static Explanation explain(Program program, Options options, Budget budget) {
    Explainer explainer = new Explainer(options, budget);
    Ledger whole = explainer.solve(program, false);
    explainer.secondsEach = Math.max(LEAST_SECONDS, PATIENCE * budget.elapsed());
    return switch (whole.status()) {
      case INFEASIBLE -> new Conflict(program).find(explainer::isInfeasible, budget);
      case UNBOUNDED -> {
        double[] point =
            whole.incumbent().map(PointCheck.Verdict::point).orElse(program.startPoint());
        yield new Runaways(program, point).find(explainer::isUnbounded, budget);
      }
      default -> new Explanation(whole.status(), List.of(), false);
    };
  }

  private DeletionFilter.Answer isInfeasible(Program variant) {
    return switch (statusOf(variant, true)) {
      case INFEASIBLE -> DeletionFilter.Answer.YES;
      case UNKNOWN -> DeletionFilter.Answer.UNKNOWN;
      default -> DeletionFilter.Answer.NO;
    };
  }

  private DeletionFilter.Answer isUnbounded(Program variant) {
    return switch (statusOf(variant, false)) {
      case UNBOUNDED -> DeletionFilter.Answer.YES;
      case OPTIMAL, INFEASIBLE -> DeletionFilter.Answer.NO;
      default -> DeletionFilter.Answer.UNKNOWN;
    };
  }

  private Status statusOf(Program variant, boolean anyPoint) {
    try {
      return solve(variant, anyPoint).status();
    } catch (ModelException | OracleException e) {
      // Without one of its bounds, a model may not be one that can be solved.
      return Status.UNKNOWN;
    }
  }

  private Ledger solve(Program variant, boolean anyPoint) {
    Ledger ledger = new Ledger(variant, options, budget, Ledger.Observer.NOBODY);
    Budget share =
        budget.limitedTo(secondsEach).until(() -> anyPoint && Double.isFinite(ledger.upperBound()));
    ledger.offer(variant.startPoint());
    if (!ledger.isSettled() && !share.expired()) {
      Presets.solve(Method.AUTO, Task.of(ledger, options, share));
    }
    return ledger;
  }
}
