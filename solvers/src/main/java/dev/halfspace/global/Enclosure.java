package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.Status;
import dev.halfspace.analysis.CurveShapes;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Task;
import java.util.Optional;

/** What interval arithmetic alone proves. Unlike an engine, it takes numbers of any size. */
public final class Enclosure {
  private static final double LOWEST = -1e300;

  private Enclosure() {}

  /**
   * Asks, once a method has ended, whether there can be a point, and whether its best has run off.
   */
  public static void review(Task task) {
    double none = Double.POSITIVE_INFINITY;
    if (task.upperBound() == none && !task.isDone() && bound(task) == none) {
      task.raiseBound(none);
    }
    Optional<String> runaway = task.incumbent().flatMap(x -> Horizon.runaway(task.program(), x));
    if (runaway.isPresent() && task.ledger().status() == Status.OPTIMAL && !hasFloor(task)) {
      task.ledger().distrustBounds(runaway.get());
    }
  }

  /** Returns a bound on the objective, which is infinite if there is no point. */
  static double bound(Task task) {
    Program program = task.program();
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    if (!propagation(task).tighten(lower, upper) || sitsOnPole(program, lower, upper)) {
      return Double.POSITIVE_INFINITY;
    }
    if (!propagation(task).tighten(lower.clone(), upper.clone(), task.cutoff())) {
      return task.cutoff();
    }
    return Intervals.of(program.objective().body(), lower, upper).lower();
  }

  /** Returns whether the objective is shown to have a lowest value, however low. */
  static boolean hasFloor(Task task) {
    Program program = task.program();
    return !propagation(task).tighten(program.lowerBounds(), program.upperBounds(), LOWEST);
  }

  private static Propagation propagation(Task task) {
    return Propagation.of(task.program(), task.get(Option.FEAS_TOL));
  }

  /** Returns whether the whole box takes the logarithm of zero, or divides by it. */
  private static boolean sitsOnPole(Program program, double[] lower, double[] upper) {
    Tape tape = Tape.of(program.neededBodies());
    Interval[] ranges = Intervals.of(tape, lower, upper);
    for (int position = 0; position < tape.size(); position++) {
      Node node = tape.node(position);
      if (CurveShapes.hasPoleAtZero(node)
          && ranges[tape.argument(position, node.size() - 1)].magnitude() == 0) {
        return true;
      }
    }
    return false;
  }
}
