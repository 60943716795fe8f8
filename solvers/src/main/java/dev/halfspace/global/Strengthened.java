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
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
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
  /** The share of the remaining time that each of the steps may take. */
  private static final double TIME_SHARE = 0.15;

  /** The cutoff stays this far above the incumbent, relatively, so that the box keeps it. */
  private static final double CUTOFF_ROOM = 1e-5;

  @Override
  public void run(Task task) {
    BoundTightening tightening = task.get(Option.BOUND_TIGHTENING);
    Convexification scale = task.get(Option.CONVEXIFICATION);
    if (tightening == BoundTightening.AUTO) {
      tightening = byDefault ? BoundTightening.FULL : BoundTightening.NONE;
    }
    if (scale == Convexification.AUTO) {
      scale = byDefault ? Convexification.REDUCED : Convexification.NONE;
    }
    if (tightening == BoundTightening.NONE && scale == Convexification.NONE) {
      search.apply(recipe).run(task);
      return;
    }
    if (tightening == BoundTightening.FULL) {
      // The marginals tighten nothing without a cutoff.
      ProveGlobally.findPoint(task);
    }
    if (!task.isDone()) {
      search(task, root(task, tightening, scale), scale);
    }
  }

  private static RootRelaxation root(Task task, BoundTightening tightening, Convexification scale) {
    double began = task.budget().elapsed();
    double cutoff = task.upperBound() + CUTOFF_ROOM * Math.max(1, Math.abs(task.upperBound()));
    RootRelaxation root = new RootRelaxation(task.program(), cutoff, task.get(Option.FEAS_TOL));
    if (tightening != BoundTightening.NONE) {
      root.propagate();
    }
    if (tightening == BoundTightening.FULL) {
      root.reduceRanges(share(task));
    }
    if (scale != Convexification.NONE) {
      root.convexify(share(task));
    }
    task.raiseBound(root.bound());
    task.spend("presolve", began);
    return root;
  }

  private static Budget share(Task task) {
    return task.budget().limitedTo(TIME_SHARE * task.budget().remaining());
  }

  private void search(Task task, RootRelaxation root, Convexification scale) {
    boolean complete = scale == Convexification.COMPLETE;
    Task next = task.extendedTo(complete ? root.convexified() : root.tightened());
    task.incumbent().ifPresent(x -> next.offer(complete ? root.completed(x) : x));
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
