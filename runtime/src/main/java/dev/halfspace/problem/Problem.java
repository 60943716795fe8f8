package dev.halfspace.problem;

import dev.halfspace.binding.ModelBinding;
import dev.halfspace.format.ModelFiles;
import dev.halfspace.graph.Program;
import java.io.Serializable;
import java.nio.file.Path;

/**
 * An immutable optimisation problem: from a model object, from a file, or from a builder. It is
 * serialisable if its oracles are.
 */
public sealed interface Problem extends Serializable permits Program {
  /**
   * Returns the problem of a {@code @Model} object or a {@link Scenario}, with its present data. It
   * is a snapshot: solving it leaves the object's fields alone.
   *
   * @throws ModelException if the model cannot be built as written
   */
  static Problem of(Object model) {
    return ModelBinding.of(model).program();
  }

  /**
   * Reads an {@code .nl}, {@code .osil} or scalar {@code .gms} file.
   *
   * @throws ModelException if it cannot be read; the message names the place and the cause
   */
  static Problem read(Path file) {
    return ModelFiles.read(file);
  }

  /**
   * Writes an {@code .osil} file, or an {@code .nl} file with its names in {@code .row} and {@code
   * .col} files beside it. Logic is written as rows with binary variables.
   *
   * @throws ModelException if the problem holds an oracle, erf or gamma, or the file cannot be
   *     written
   */
  default void write(Path file) {
    ModelFiles.write((Program) this, file);
  }

  /** Returns the objective, the constraints and the variables as algebra, one to a line. */
  String toAlgebra();

  /** Returns the number of variables. */
  int variableCount();

  /** Returns the number of rows and logical conditions. */
  int constraintCount();
}
