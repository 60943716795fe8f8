package dev.halfspace.binding;

import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;

/** A model object's program, with the way back from a point to the object's fields. */
public final class ModelBinding {
  private final Program program;

  ModelBinding(Program program) {
    this.program = program;
  }

  /** Builds the program from the object's present data, or throws a {@link ModelException}. */
  @SuppressWarnings("DoNotCallSuggester")
  public static ModelBinding of(Object model) {
    throw new ModelException(model.getClass().getName() + " has no generated class.");
  }

  public Program program() {
    return program;
  }

  /** Stores a point in the variable fields. */
  public void writeBack(double[] x) {}
}
