package dev.halfspace;

import dev.halfspace.graph.OracleException;
import dev.halfspace.graph.PointCheck.Verdict;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Ledger;
import dev.halfspace.kernel.Task;
import dev.halfspace.logic.HoldingTerms;
import dev.halfspace.method.Presets;
import dev.halfspace.search.Sensitivities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One solve, from a program to its result. */
final class Solve {
  private final Program program;
  private final Options options;
  private final Budget budget;
  private final Names variables;
  private final Ledger ledger;
  private Supplier<double[]> duals = () -> new double[0];

  Solve(Program program, Options options, Budget budget) {
    this.program = program;
    this.options = options;
    this.budget = budget;
    String[] names = new String[program.variableCount()];
    for (int j = 0; j < names.length; j++) {
      names[j] = program.column(j).name();
    }
    variables = new Names("variable", names);
    ledger = new Ledger(program, options, budget, new Broadcast(options.listener(), variables));
  }

  Result run() {
    Stop stop;
    try {
      Task task = Task.of(ledger, options, budget);
      if (task.program().variableCount() == program.variableCount()) {
        task.offer(program.startPoint());
      } else {
        ledger.offer(program.startPoint());
      }
      if (!ledger.isSettled() && !budget.expired()) {
        Presets.solve(options.get(Option.METHOD), task);
      }
      stop = stopOf(task);
      duals = () -> Sensitivities.of(task);
    } catch (OracleException e) {
      ledger.explain(String.valueOf(e.getMessage()));
      if (e.refutesCuts()) {
        ledger.distrustBounds(String.valueOf(e.getMessage()));
      }
      stop = Stop.FAILURE;
    }
    List<Solution> solutions = new ArrayList<>();
    for (Verdict verdict : ledger.pool()) {
      solutions.add(new Solution(variables, verdict.point(), verdict.objective()));
    }
    Statistics statistics = ledger.tally().statistics(budget.elapsed());
    return new Result(
        ledger.status(),
        stop,
        message(stop),
        ledger.boundAsWritten(),
        solutions,
        new Rows(program, ledger.incumbent().map(Verdict::rowValues).orElse(new double[0]), duals),
        ledger
            .incumbent()
            .map(best -> HoldingTerms.at(program, best.point(), options.get(Option.FEAS_TOL)))
            .orElse(Map.of()),
        statistics);
  }

  private Stop stopOf(Task task) {
    if (ledger.isSettled()) {
      return Stop.FINISHED;
    }
    if (budget.expired()) {
      return budget.isCancelled() ? Stop.CANCELLED : Stop.TIME_LIMIT;
    }
    return task.isOutOfIterations() ? Stop.ITERATION_LIMIT : Stop.FINISHED;
  }

  private String message(Stop stop) {
    String reason = ledger.reason();
    return switch (ledger.status()) {
      case OPTIMAL -> "The bound proves the point optimal, within the gap.";
      case INFEASIBLE -> "No point satisfies the constraints.";
      case UNBOUNDED -> reason;
      case FEASIBLE, UNKNOWN ->
          switch (stop) {
            case TIME_LIMIT -> ("The time limit was reached. " + reason).strip();
            case ITERATION_LIMIT -> ("The iteration limit was reached. " + reason).strip();
            case CANCELLED -> "The solve was cancelled.";
            case FINISHED, FAILURE -> reason.isEmpty() ? "The method ended with no proof." : reason;
          };
    };
  }
}
