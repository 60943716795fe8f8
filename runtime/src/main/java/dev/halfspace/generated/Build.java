package dev.halfspace.generated;

import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.Problem;
import java.util.List;

/** Runs the generated code of a model object. */
public final class Build {
  private final Variables variables = new Variables();
  private final Problem problem;

  /** Builds the problem from the object's present data, or throws a {@link ModelException}. */
  public Build(Object model) {
    Class<?> type = model.getClass();
    Layout layout = Layout.of(type);
    if (layout.companion == null) {
      throw new ModelException(
          type.getName()
              + " is not a model. Annotate a top-level or static nested class with @Model.");
    }
    Stage stage = new Stage(layout.companion);
    Draft draft = new Draft(layout.companion.type.getSimpleName());
    List<Blocks.Member> members = Blocks.of(model);
    for (Blocks.Member member : members) {
      variables.declare(member, draft, stage.memory);
    }
    for (Blocks.Member member : members) {
      Variables.claimData(member, stage.memory);
    }
    if (layout.objective != null) {
      add(members.get(0), layout.objective, true, stage, draft);
      stage.claims.note(model, model, layout.objective.method(), true, draft);
    }
    for (Blocks.Member member : members) {
      for (Layout.Part constraint : member.layout().constraints.values()) {
        add(member, constraint, false, stage, draft);
        stage.claims.note(model, member.object(), constraint.method(), false, draft);
      }
    }
    Program program = draft.build();
    stage.claims.prove(program);
    problem = program;
  }

  private static void add(
      Blocks.Member member, Layout.Part part, boolean objective, Stage stage, Draft draft) {
    String name = member.prefix() + part.method().getName();
    Site root = new Site(part.source());
    stage.companion = part.companion();
    Term result;
    try {
      result =
          Term.from(stage.calls.call(member.object(), part.method(), false, new Object[0], root));
      if (objective) {
        draft.setObjective(
            new Objective(name, Arithmetic.finite(result.node()), part.maximize(), part.source()));
        return;
      }
    } catch (Exception | Fault | StackOverflowError | AssertionError | LinkageError thrown) {
      throw SourceLines.explain(
          thrown, name, part.source(), part.companion().type.getClassLoader());
    }
    try {
      new Rows(draft).add(name, result, root);
    } catch (Fault fault) {
      throw SourceLines.explain(fault, name, part.source(), part.companion().type.getClassLoader());
    }
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Stores a point in the variable fields. */
  public void writeBack(double[] x) {
    variables.writeBack(x);
  }
}
