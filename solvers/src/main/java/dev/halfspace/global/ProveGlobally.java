package dev.halfspace.global;

import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.Tightened;

/**
 * What {@code auto} does without convexity: it says why, and runs the {@link Spatial} search.
 *
 * @param reason why the convex methods do not settle the task, as a sentence for the log
 */
public record ProveGlobally(String reason) implements Strategy {
  @Override
  public void run(Task task) {
    task.log(reason);
    task.explain(reason);
    new Tightened(new Spatial()).run(task);
  }
}
