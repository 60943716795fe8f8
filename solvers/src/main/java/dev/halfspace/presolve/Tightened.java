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
    boolean mayRewrite = task.get(Option.TIGHTEN) && !task.isDone();
    if (mayRewrite) {
      // A change of units leaves a method as published, so it is made without presolve too.
      task = ColumnScaling.of(task.program()).map(task::reformulated).orElse(task);
    }
    if (mayRewrite && task.get(Option.PRESOLVE)) {
      double began = task.budget().elapsed();
      task = IntegerForms.of(task.program()).map(task::extendedTo).orElse(task);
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
