package dev.halfspace.problem;

import dev.halfspace.binding.ModelBinding;
import dev.halfspace.graph.Program;

/** An immutable optimisation problem: from a model object, from a file, or from a builder. */
public sealed interface Problem permits Program {
  /**
   * Returns the problem of a {@code @Model} object or a {@link Scenario}, with its present data. It
   * is a snapshot: solving it leaves the object's fields alone.
   *
   * @throws ModelException if the model cannot be built as written
   */
  static Problem of(Object model) {
    return ModelBinding.of(model).program();
  }

  /** Returns the objective, the constraints and the variables as algebra, one to a line. */
  String toAlgebra();

  /** Returns the number of variables. */
  int variableCount();

  /** Returns the number of rows and logical conditions. */
  int constraintCount();
}
