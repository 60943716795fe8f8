package dev.halfspace.presolve;

import dev.halfspace.Option;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import java.util.Optional;

/** Runs a method after {@link Tightening}, if that is allowed and leaves anything to do. */
public record Tightened(Strategy method) implements Strategy {
  @Override
  public void run(Task given) {
    Task task = given;
    if (task.get(Option.PRESOLVE) && task.get(Option.TIGHTEN) && !task.isDone()) {
      double began = task.budget().elapsed();
      Optional<Reformulation> step = Tightening.of(task.program(), task.get(Option.FEAS_TOL));
      task.spend("presolve", began);
      if (step.isEmpty()) {
        task.raiseBound(Double.POSITIVE_INFINITY);
        return;
      }
      task = task.reformulated(step.get());
    }
    if (task.program().variableCount() == 0) {
      task.offer(new double[0]);
      task.raiseBound(task.program().objective().body().value());
    } else if (!task.isDone()) {
      method.run(task);
    }
  }
}
