package dev.halfspace.global;

import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Task;
import dev.halfspace.unbounded.Rays;
import java.util.stream.IntStream;

/** Settles a spatial search whose relaxation was unbounded. */
final class UnboundedSearch {
  /** An objective below minus this bears out a claim of unboundedness. */
  private static final double FAR = 1e12;

  private UnboundedSearch() {}

  /**
   * Returns the bound that is left.
   *
   * @param claimed whether SCIP took the model itself to be unbounded
   */
  static double settle(Task task, boolean claimed) {
    if (task.upperBound() == Double.POSITIVE_INFINITY
        && !task.program().objective().body().isConstant()) {
      Draft draft = task.program().draft();
      draft.setObjective(Objective.NONE);
      Task anyPoint = task.subtask(draft.build());
      if (Spatial.bound(anyPoint) == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
      anyPoint.incumbent().ifPresent(task::offer);
    }
    Rays.seek(task);
    if (claimed
        && !task.isDone()
        && !Enclosure.hasFloor(task)
        && Rays.enginesSeeAllLimits(task.program())
        && hasFarBetterPoint(task)
        && !mayOweItToTheTolerance(task)) {
      task.ledger()
          .proveUnbounded("SCIP proves the objective unbounded, and a checked point bears it out.");
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** SCIP also claims a ray where only its relaxation has one, so it has to show a far point. */
  private static boolean hasFarBetterPoint(Task task) {
    if (task.upperBound() > -FAR) {
      Draft draft = task.program().draft();
      draft.add(Row.atMost("far", task.program().objective().body(), -2 * FAR));
      draft.setObjective(Objective.NONE);
      Task search = task.subtask(draft.build());
      Spatial.bound(search.with(task.budget().limitedTo(task.budget().remaining() / 2)));
      search.incumbent().ifPresent(task::offer);
    }
    return task.upperBound() <= -FAR;
  }

  /** A product can multiply a row's small violation by a factor that has run off. */
  private static boolean mayOweItToTheTolerance(Task task) {
    Tape tape = Tape.of(task.program().bodies());
    boolean products =
        IntStream.range(0, tape.size())
            .anyMatch(k -> tape.node(k).op() == Op.MULTIPLY || tape.node(k).op() == Op.DIVIDE);
    return products && task.ledger().incumbent().orElseThrow().violation() > 0;
  }
}
