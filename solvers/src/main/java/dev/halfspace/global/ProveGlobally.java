package dev.halfspace.global;

import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.Tightened;
import dev.halfspace.search.Nlps;

/**
 * What {@code auto} does without convexity: it finds a point, then proves by spatial search.
 *
 * @param reason why the convex methods do not settle the task, as a sentence for the log
 */
public record ProveGlobally(String reason) implements Strategy {
  /** The share of the remaining time that the search for a first point may take. */
  private static final double POINT_SHARE = 0.1;

  @Override
  public void run(Task task) {
    task.log(reason);
    task.explain(reason);
    Strategy pointFirst = ProveGlobally::findPoint;
    new Tightened(pointFirst.then(new Spatial())).run(task);
  }

  static void findPoint(Task task) {
    Nlps nlps =
        new Nlps(task.with(task.budget().limitedTo(POINT_SHARE * task.budget().remaining())));
    nlps.fixedAt(nlps.relaxation().x());
  }
}
