package dev.halfspace.global;

import dev.halfspace.BoundTightening;
import dev.halfspace.Convexification;
import dev.halfspace.Option;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.local.LocalSearch;
import dev.halfspace.presolve.Formulation;
import dev.halfspace.relax.RootRelaxation;
import dev.halfspace.search.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A search behind the bound tightening and the convexification cuts that the options ask for. It
 * serves convex and nonconvex programs alike.
 *
 * @param search makes the search that runs a recipe
 * @param byDefault whether {@code auto} switches both on
 */
public record Strengthened(Recipe recipe, Function<Recipe, Strategy> search, boolean byDefault)
    implements Strategy {
  @Override
  public void run(Task task) {
    BoundTightening tightening = RootWork.tightening(task, byDefault);
    Convexification scale = task.get(Option.CONVEXIFICATION);
    if (scale == Convexification.AUTO) {
      scale = byDefault ? Convexification.REDUCED : Convexification.NONE;
    }
    if (tightening == BoundTightening.NONE && scale == Convexification.NONE) {
      search.apply(recipe).run(task);
      return;
    }
    if (tightening == BoundTightening.FULL && task.get(Option.PRESOLVE)) {
      // The marginals tighten nothing without a cutoff; as published, no point is sought for one.
      RootWork.seekPoint(task, LocalSearch.QUICK);
    }
    if (!task.isDone()) {
      search(task, RootWork.relax(task, tightening, scale != Convexification.NONE), scale);
    }
  }

  private void search(Task task, RootRelaxation root, Convexification scale) {
    boolean complete = scale == Convexification.COMPLETE;
    Task next = complete ? task.extendedTo(root.convexified()) : RootWork.tightened(task, root);
    if (complete) {
      task.incumbent().ifPresent(x -> next.offer(root.completed(x)));
    }
    Recipe parts =
        scale == Convexification.NONE
            ? recipe
            : recipe.withFormulation(
                inner -> withCuts(recipe.formulation().apply(inner), inner.program(), root));
    if (!next.isDone()) {
      search.apply(parts).run(next);
    }
  }

  /** Appends to a master whatever of the convexified program the NLPs' program lacks. */
  private static Formulation withCuts(Formulation formulation, Program base, RootRelaxation root) {
    Program convexified = root.convexified();
    Draft draft = formulation.master().draft();
    int shared = base.variableCount();
    int shift = draft.columns().size() - shared;
    draft.columns().addAll(convexified.columns().subList(shared, convexified.variableCount()));
    List<Row> rows = convexified.rows().subList(base.rows().size(), convexified.rows().size());
    List<Node> bodies = new ArrayList<>();
    rows.forEach(row -> bodies.add(row.body()));
    bodies.add(root.linearObjective());
    List<Node> moved = Tape.of(bodies).substitute(j -> Nodes.variable(j < shared ? j : j + shift));
    for (int i = 0; i < rows.size(); i++) {
      draft.add(rows.get(i).withBody(moved.get(i)));
    }
    if (!base.objective().body().isAffine()) {
      Node excess = Nodes.subtract(moved.get(rows.size()), draft.objective().body());
      draft.add(Row.atMost("objective", excess, 0));
    }
    boolean appended = shared < convexified.variableCount();
    return formulation.extendedTo(draft.build(), appended ? root.meanings() : List.of());
  }
}
