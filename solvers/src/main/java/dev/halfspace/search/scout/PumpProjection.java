package dev.halfspace.search.scout;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Counter;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpSolver;
import dev.halfspace.search.DualBound;
import dev.halfspace.search.Master;
import dev.halfspace.search.Nlps;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pump's NLP: the point of the continuous relaxation, below a level of the objective, whose
 * integers are nearest to a target. The target and the level are further columns, so one program
 * serves every iteration.
 */
final class PumpProjection {
  private final Task task;
  private final int[] integers;
  private final int columns;
  private final NlpSolver solver;
  private final DualBound dualBound;
  private final double[] lower;
  private final double[] upper;

  PumpProjection(Task task) {
    this.task = task;
    Program base = task.program();
    integers = base.integerColumns();
    columns = base.variableCount();
    Draft draft = base.draft();
    Terms distance = new Terms();
    for (int j : integers) {
      Node target = draft.add(Column.continuous("target", 0, 0));
      distance.add(1, Nodes.pow(Nodes.subtract(Nodes.variable(j), target), 2));
    }
    Node level = draft.add(Column.continuous("level", 0, 0));
    draft.add(Row.atMost("level", Nodes.subtract(base.objective().written(), level), 0));
    draft.setObjective(Objective.minimize(distance.sum()));
    Program program = draft.build();
    solver = Nlps.solverOf(program, task.options());
    dualBound = new DualBound(program);
    lower = program.lowerBounds();
    upper = program.upperBounds();
  }

  /** Projects a master's point. The result's point has more columns than the task. */
  NlpResult nearest(double[] target, double level) {
    double[] start = Arrays.copyOf(Arrays.copyOf(target, columns), lower.length);
    for (int k = 0; k < integers.length; k++) {
      lower[columns + k] = Math.rint(target[integers[k]]);
      upper[columns + k] = lower[columns + k];
    }
    lower[lower.length - 1] = Double.isFinite(level) ? level : Double.NEGATIVE_INFINITY;
    upper[upper.length - 1] = level;
    double began = task.budget().elapsed();
    NlpResult result = solver.solve(lower, upper, start, task.budget());
    task.spend("NLPs", began);
    task.count(Counter.NLP_SOLVES);
    return result;
  }

  /** Returns whether the last projection's multipliers show that no point is below its level. */
  boolean provesEmpty(NlpResult result) {
    return dualBound.provesInfeasible(result, lower, upper);
  }

  /**
   * Returns the plane between the last target and its projection, or null if it does not separate.
   * Its place comes from the multipliers, as an inexact projection's own would cut off points.
   */
  @Nullable LinearRow cut(NlpResult result) {
    double[] x = result.x();
    double[] weights = new double[integers.length];
    double limit = result.objective() - dualBound.of(result, lower, upper);
    double atTarget = 0;
    double largest = 0;
    for (int k = 0; k < integers.length; k++) {
      weights[k] = 2 * (lower[columns + k] - x[integers[k]]);
      limit += weights[k] * x[integers[k]];
      atTarget += weights[k] * lower[columns + k];
      largest = Math.max(largest, Math.abs(weights[k]));
    }
    return atTarget - limit > Master.TOLERANCE * largest
        ? LinearRow.atMost(integers, weights, limit)
        : null;
  }
}
