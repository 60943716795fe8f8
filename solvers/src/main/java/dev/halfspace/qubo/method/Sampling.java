package dev.halfspace.qubo.method;

import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Ledger;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Tally;
import dev.halfspace.kernel.Task;
import dev.halfspace.qubo.Samplers;
import dev.halfspace.qubo.Samples;
import dev.halfspace.qubo.encoding.Contradiction;

/** Converts the model as it was written to a QUBO, samples that, and offers what comes back. */
public record Sampling(Samplers builtIn) implements Strategy {
  /** Objectives this close, relatively, differ only by rounding. */
  private static final double SAME_VALUE = 1e-12;

  @Override
  public void run(Task task) {
    Draw draw;
    try {
      draw = Draw.of(task.original(), builtIn, task.options(), task.budget());
    } catch (Contradiction e) {
      task.explain(e.getMessage() + " Nothing was sampled.");
      return;
    }
    task.count(Counter.ITERATIONS);
    Ledger ledger = task.ledger();
    double[] values =
        draw.samples().states().stream()
            .mapToDouble(state -> ledger.offer(draw.decode(state)))
            .toArray();
    draw.polished().forEach(ledger::offer);
    draw.reportSize(ledger.tally());
    report(draw.samples(), values, ledger.upperBound(), ledger.tally());
    task.explain(
        Double.isFinite(ledger.upperBound())
            ? "A sampler proves nothing about how good its point is."
            : "No sample satisfies the constraints, which proves nothing.");
  }

  /** A read succeeds when it decodes to a feasible point as good as the best that is known. */
  private static void report(Samples samples, double[] values, double best, Tally tally) {
    double feasible = 0;
    double successes = 0;
    for (int k = 0; k < values.length; k++) {
      int count = Double.isFinite(values[k]) ? samples.states().get(k).count() : 0;
      feasible += count;
      successes += values[k] <= best + SAME_VALUE * Math.abs(best) ? count : 0;
    }
    int reads = Math.max(1, samples.reads());
    tally.figure("reads", samples.reads());
    tally.figure("feasible_probability", feasible / reads);
    tally.figure("success_probability", successes / reads);
    if (successes > 0) {
      tally.figure(
          "time_to_solution", Samples.timeToSolution(successes / reads, samples.secondsPerRead()));
    }
    samples.angles().forEach(tally::figure);
  }
}
