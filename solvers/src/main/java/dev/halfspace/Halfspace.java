package dev.halfspace;

import dev.halfspace.binding.ModelBinding;
import dev.halfspace.kernel.Budget;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.Scenario;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Solves models. Any number of threads may do so at once, each with a model of its own. */
public final class Halfspace {
  private Halfspace() {}

  /** Solves with the default options; see {@link #solve(Object, Options)}. */
  public static Result solve(Object model) {
    return solve(model, Options.defaults());
  }

  /**
   * Solves a {@code @Model} object, a {@link Scenario} of one, or a {@link Problem}. A feasible
   * point is written back into the object's fields. Interrupting the thread ends the solve with its
   * best point, and leaves the thread interrupted.
   *
   * @throws ModelException if the model cannot be solved as written
   */
  public static Result solve(Object model, Options options) {
    return solve(model, options, () -> false);
  }

  /**
   * Solves each model as {@link #solve(Object, Options)} does, {@code parallel} at a time, and
   * returns the results in their order. A time limit holds for each; a cancellation or an interrupt
   * ends all. A listener is called by several solves at once. Scenarios that share a model object
   * leave its fields alone.
   *
   * @throws ModelException if a model cannot be solved as written; the others are then cancelled
   */
  public static List<Result> solveAll(List<?> models, Options options, int parallel) {
    return Sweep.run(models, options, parallel);
  }

  static Result solve(Object model, Options options, BooleanSupplier abandoned) {
    Budget budget = Budget.of(options).until(abandoned);

    ModelBinding binding = ModelBinding.of(model);
    Result result = new Solve(binding.program(), options, budget).run();
    if (result.hasSolution()) {
      binding.writeBack(result.solution().toArray());
    }
    return result;
  }
}
