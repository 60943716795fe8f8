package dev.halfspace.local;

import dev.halfspace.Option;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.search.Assignment;
import dev.halfspace.search.Nlps;
import java.util.HashSet;
import java.util.Set;

/** The NLPs of one local search, and what they have cost. Effort is counted, so runs repeat. */
final class Trials {
  /** A heuristic does better to try elsewhere than to wait for a slow solve. */
  private static final int MOST_ITERATIONS = 400;

  /** What a solve's set-up costs, in iterations, and what an iteration costs at least, in rows. */
  private static final int SETUP = 4;

  private static final int OVERHEAD = 50;

  final Task task;
  final Program program;
  final int[] integers;

  private final Nlps nlps;
  private final double size;
  private final Set<Assignment> visited = new HashSet<>();
  private double work;

  Trials(Task task) {
    this.task = task;
    program = task.program();
    integers = program.integerColumns();
    nlps = new Nlps(task);
    double terms = OVERHEAD + program.variableCount() + program.objective().written().size();
    for (var row : program.rows()) {
      terms += 1 + row.written().size() / 4.0;
    }
    size = terms;
  }

  /** Returns the work so far, in iterations times the program's size. */
  double work() {
    return work;
  }

  void charge(double iterations) {
    work += iterations * size;
  }

  boolean hasPoint() {
    return task.upperBound() < Double.POSITIVE_INFINITY;
  }

  boolean isFeasible(NlpResult result) {
    return result.violation() <= task.get(Option.FEAS_TOL);
  }

  /** Solves the continuous relaxation from the model's own start. */
  NlpResult first() {
    if (integers.length > 0) {
      limitIterations();
    }
    NlpResult result = relaxedFrom(program.startPoint());
    limitIterations();
    return result;
  }

  private void limitIterations() {
    // A program with kinks has a lower limit already.
    if (!program.mayHaveKinks()) {
      nlps.solver().limitIterations(MOST_ITERATIONS);
    }
  }

  NlpResult relaxedFrom(double[] start) {
    return within(program.lowerBounds(), program.upperBounds(), start);
  }

  NlpResult within(double[] lower, double[] upper, double[] start) {
    NlpResult result = nlps.solve(lower, upper, start);
    charge(SETUP + result.iterations());

    if (!result.isSettled() && !isFeasible(result) && !task.isDone()) {
      NlpResult least = nlps.solver().leastViolation(lower, upper, result.x(), task.budget());
      charge(SETUP + least.iterations());
      if (isFeasible(least)) {
        task.offer(least.x());
        return least;
      }
    }
    return result;
  }

  /** Returns whether a point's rounded integers have not been fixed before. */
  boolean isNew(double[] x) {
    return !visited.contains(nlps.assignmentOf(x));
  }

  /** Solves with the integers fixed at a point's rounded values. */
  NlpResult fixedAt(double[] x) {
    visited.add(nlps.assignmentOf(x));
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    nlps.fix(x, lower, upper);
    return within(lower, upper, x);
  }
}
