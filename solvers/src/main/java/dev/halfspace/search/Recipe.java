package dev.halfspace.search;

import dev.halfspace.Option;
import dev.halfspace.kernel.Task;
import dev.halfspace.presolve.Formulation;
import dev.halfspace.presolve.Lifting;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A choice of parts for a search. Each part is made anew for a run, from its workspace.
 *
 * @param formulation how the masters see the program
 * @param start makes the first cuts
 */
public record Recipe(
    Function<Task, Formulation> formulation,
    Consumer<Workspace> start,
    Function<Workspace, TrialPoints> trialPoints,
    Function<Workspace, Subproblem> subproblem,
    Function<Workspace, CutRule> cuts) {

  /** Duran and Grossmann's parts, on a lifted program if presolve is on. */
  public static Recipe outerApproximation() {
    return new Recipe(
        Recipe::liftedIfAllowed,
        Starts::relaxation,
        TrialPoints::masterPoints,
        FixedNlp::new,
        TangentCuts::new);
  }

  private static Formulation liftedIfAllowed(Task task) {
    return task.get(Option.PRESOLVE) && task.get(Option.LIFT)
        ? Lifting.of(task.program(), task.budget())
        : Formulation.epigraph(task.program());
  }

  /** Returns this recipe on the program's own rows, so that an NLP's duals are the master's. */
  public Recipe unlifted() {
    return withFormulation(task -> Formulation.epigraph(task.program()));
  }

  public Recipe withFormulation(Function<Task, Formulation> part) {
    return new Recipe(part, start, trialPoints, subproblem, cuts);
  }

  public Recipe withStart(Consumer<Workspace> part) {
    return new Recipe(formulation, part, trialPoints, subproblem, cuts);
  }

  /** Returns this recipe with one more step at the end of its start. */
  public Recipe thenStart(Consumer<Workspace> part) {
    return withStart(start.andThen(part));
  }

  public Recipe withTrialPoints(Function<Workspace, TrialPoints> part) {
    return new Recipe(formulation, start, part, subproblem, cuts);
  }

  public Recipe withSubproblem(Function<Workspace, Subproblem> part) {
    return new Recipe(formulation, start, trialPoints, part, cuts);
  }

  public Recipe withCuts(Function<Workspace, CutRule> part) {
    return new Recipe(formulation, start, trialPoints, subproblem, part);
  }

  /** Returns a workspace with the first cuts in its pool. */
  public Workspace begin(Task task) {
    double began = task.budget().elapsed();
    Workspace workspace = new Workspace(task, formulation.apply(task), cuts);
    task.spend("presolve", began);
    if (!workspace.isLinear() && !task.isDone()) {
      start.accept(workspace);
    }
    return workspace;
  }
}
