package dev.halfspace.binding;

import dev.halfspace.generated.Build;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Scenario;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A model's program, with the way back from a point to the model object's fields. */
public final class ModelBinding {
  private final Program program;
  private final Consumer<double[]> writeBack;

  private ModelBinding(Program program, Consumer<double[]> writeBack) {
    this.program = program;
    this.writeBack = writeBack;
  }

  /**
   * Binds a model object with its present data, a scenario or a problem; or throws a {@link
   * ModelException}.
   */
  public static ModelBinding of(Object model) {
    if (model instanceof Program program) {
      return new ModelBinding(program, x -> {});
    }
    if (model instanceof Scenario scenario) {
      ModelBinding whole = of(scenario.model());
      return new ModelBinding((Program) scenario.applyTo(whole.program), whole.writeBack);
    }
    if (model instanceof ProblemBuilder) {
      throw new ModelException(
          "A ProblemBuilder is not a model yet. Pass what its build() returns.");
    }
    if (model instanceof Path || model instanceof File || model instanceof String) {
      throw new ModelException("A file's name is not a model. Pass Problem.read(path).");
    }
    Build.Built built = Build.run(model);
    return new ModelBinding((Program) built.problem(), built.writeBack());
  }

  public Program program() {
    return program;
  }

  /** Stores a point in the variable fields, if the model has any. */
  public void writeBack(double[] x) {
    writeBack.accept(x);
  }
}
