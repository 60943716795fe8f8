package dev.halfspace.method;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.Tightened;

/**
 * Runs a convex method on the task's convex form, presolved if that is allowed. Without a proof of
 * convexity the method runs as a heuristic: its points count, its bounds do not.
 */
public record OnConvexForm(Strategy method) implements Strategy {
  @Override
  public void run(Task task) {
    Convexity convexity = convexity(task);
    if (convexity.isConvex()) {
      run(task, convexity);
      return;
    }
    String reason = "The model is not provably convex: " + convexity.reason();
    task.log(reason);
    Convexity hoped = Convexity.of(task.program(), true);
    if (hoped.isConvex()) {
      run(task.heuristic(), hoped);
    }
    if (task.upperBound() == Double.POSITIVE_INFINITY && !task.isDone()) {
      Presets.of(Method.LOCAL).run(task);
    }
    task.explain(
        reason + (reason.endsWith(".") ? "" : ".") + " The method auto can prove an optimum.");
  }

  static Convexity convexity(Task task) {
    double began = task.budget().elapsed();
    Convexity convexity = Convexity.of(task.program(), task.get(Option.ASSUME_CONVEX));
    task.spend("presolve", began);
    return convexity;
  }

  void run(Task task, Convexity convexity) {
    new Tightened(method).run(task.reformulated(convexity.reformulation()));
  }
}
