package dev.halfspace.generated;

import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the generated code of a model object. */
public final class Build {
  final Variables variables = new Variables();
  final Draft draft;
  final List<Fingerprint> fingerprints = new ArrayList<>();

  private final Object model;
  private final Stage stage;
  private final List<Blocks.Member> members;

  /** Finds the blocks and the variables. */
  Build(Object model) {
    this.model = model;
    Class<?> type = model.getClass();
    Companion companion = Layout.of(type).companion;
    if (companion == null) {
      throw new ModelException(
          type.getName()
              + " is not a model. Annotate a top-level or static nested class with @Model.");
    }
    stage = new Stage(companion);
    draft = new Draft(companion.type.getSimpleName());
    members = Blocks.of(model);
    for (Blocks.Member member : members) {
      variables.declare(member, draft, stage.memory);
    }
    for (Blocks.Member member : members) {
      Variables.claimData(member, stage.memory);
    }
  }

  /** A problem, and what stores a point of it in the variable fields. */
  public record Built(Problem problem, Consumer<double[]> writeBack) {}

  /** Builds the problem from the object's present data, or throws a {@link ModelException}. */
  public static Built run(Object model) {
    Build build = new Build(model);
    build.stage.backReferences.search(build.members);
    build.addParts(build.fingerprints::add);
    Optional<String> way = build.stage.backReferences.found();
    if (way.isPresent()) {
      // Two builds of one object must not restore each other's trial values.
      synchronized (model) {
        UnseenReads.refuse(build, model, way.get());
      }
    }
    Program program = build.draft.build();
    build.stage.claims.prove(program);
    return new Built(program, build.variables::writeBack);
  }

  /** Adds the objective and every constraint to the draft. */
  void addParts(Consumer<Fingerprint> added) {
    Layout.Part objective = members.get(0).layout().objective;
    if (objective != null) {
      added.accept(add(members.get(0), objective, true));
    }
    for (Blocks.Member member : members) {
      for (Layout.Part constraint : member.layout().constraints.values()) {
        added.accept(add(member, constraint, false));
      }
    }
  }

  private Fingerprint add(Blocks.Member member, Layout.Part part, boolean isObjective) {
    String name = member.prefix() + part.method().getName();
    Site root = new Site(part.source());
    Fingerprint.Mark mark = new Fingerprint.Mark(draft);
    ClassLoader loader = part.companion().type.getClassLoader();
    stage.companion = part.companion();
    Term result;
    try {
      result =
          Term.from(stage.calls.call(member.object(), part.method(), false, new Object[0], root));
    } catch (Exception | Fault | StackOverflowError | AssertionError | LinkageError thrown) {
      throw SourceLines.explain(thrown, name, part.source(), loader);
    }
    Fingerprint fingerprint;
    try {
      if (isObjective) {
        Node body = Arithmetic.finite(result.node());
        draft.setObjective(new Objective(name, body, part.maximize(), part.source()));
        fingerprint = new Fingerprint(name, part.source(), body.hashCode());
      } else {
        new Rows(draft).add(name, result, root);
        fingerprint = Fingerprint.since(mark, draft, name, part.source());
      }
    } catch (Fault fault) {
      throw SourceLines.explain(fault, name, part.source(), loader);
    }
    stage.claims.note(model, member.object(), part.method(), isObjective, draft);
    return fingerprint;
  }
}
