package dev.halfspace.search;

import dev.halfspace.Option;
import dev.halfspace.graph.Node;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpStatus;
import java.util.Optional;

/** The rows' multipliers at a finished task's incumbent, with the integers fixed. */
public final class Sensitivities {
  /** The least time that the extra NLP gets, however short the solve's own limit was. */
  private static final double LEAST_SECONDS = 1;

  /** An NLP that ends this far from the incumbent's value has found another point. */
  private static final double SAME_VALUE = 1e-3;

  private Sensitivities() {}

  /** Returns the multipliers in the task's own rows, or none where they cannot be had. */
  public static double[] of(Task task) {
    Optional<double[]> known = task.incumbentDuals();
    Optional<double[]> point = task.incumbent();
    if (known.isPresent() || point.isEmpty()) {
      return known.orElse(new double[0]);
    }
    for (Node body : task.program().bodies()) {
      // The solve is over, and its user does not expect another call of a simulator.
      if (body.holdsOracle()) {
        return new double[0];
      }
    }
    Budget budget = Budget.of(Math.max(LEAST_SECONDS, task.get(Option.TIME_LIMIT)));
    NlpResult result =
        new Nlps(Task.of(task.program(), task.options(), budget)).fixedAt(point.get());
    double distance = Math.abs(result.objective() - task.upperBound());
    boolean same = distance <= SAME_VALUE * Math.max(1, Math.abs(task.upperBound()));
    return result.status() == NlpStatus.OPTIMAL && same ? result.rowDuals() : new double[0];
  }
}
