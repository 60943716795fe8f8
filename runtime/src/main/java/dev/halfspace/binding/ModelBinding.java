package dev.halfspace.binding;

import dev.halfspace.generated.Build;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.Scenario;
import org.jspecify.annotations.Nullable;

/** A model's program, with the way back from a point to the model object's fields. */
public final class ModelBinding {
  private final Program program;
  private final @Nullable Build build;

  private ModelBinding(Program program, @Nullable Build build) {
    this.program = program;
    this.build = build;
  }

  /**
   * Binds a model object with its present data, a scenario or a problem; or throws a {@link
   * ModelException}.
   */
  public static ModelBinding of(Object model) {
    if (model instanceof Program program) {
      return new ModelBinding(program, null);
    }
    if (model instanceof Scenario scenario) {
      ModelBinding whole = of(scenario.model());
      return new ModelBinding((Program) scenario.applyTo(whole.program), whole.build);
    }
    Build build = new Build(model);
    return new ModelBinding((Program) build.problem(), build);
  }

  public Program program() {
    return program;
  }

  /** Stores a point in the variable fields, if the model has any. */
  public void writeBack(double[] x) {
    if (build != null) {
      build.writeBack(x);
    }
  }
}
