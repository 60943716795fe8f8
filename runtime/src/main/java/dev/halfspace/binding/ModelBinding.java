package dev.halfspace.binding;

import dev.halfspace.generated.Build;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;

/** A model object's program, with the way back from a point to the object's fields. */
public final class ModelBinding {
  private final Build build;

  private ModelBinding(Build build) {
    this.build = build;
  }

  /** Builds the program from the object's present data, or throws a {@link ModelException}. */
  public static ModelBinding of(Object model) {
    return new ModelBinding(new Build(model));
  }

  public Program program() {
    return (Program) build.problem();
  }

  /** Stores a point in the variable fields. */
  public void writeBack(double[] x) {
    build.writeBack(x);
  }
}
