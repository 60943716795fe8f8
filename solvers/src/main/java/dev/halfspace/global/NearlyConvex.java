package dev.halfspace.global;

import dev.halfspace.Option;
import dev.halfspace.analysis.Convexity;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.relax.DiagonalShift;
import dev.halfspace.search.Nlps;
import java.util.Optional;

/**
 * For a program that only rounding in its quadratics keeps from being convex: solves the convex
 * relaxation beside it, whose bound is true and whose optimum gives the integers of a point. On any
 * other program it does nothing.
 *
 * @param convexMethod solves a provably convex task
 */
public record NearlyConvex(Strategy convexMethod) implements Strategy {
  /** The share of the gap that the relaxation's own solve may use; the shift uses the rest. */
  private static final double GAP_SHARE = 0.4;

  /** The share of the remaining time for the relaxation, which leaves some for its point. */
  private static final double TIME_SHARE = 0.9;

  @Override
  public void run(Task task) {
    Optional<Program> relaxation =
        task.get(Option.PRESOLVE) ? relaxation(task.program()) : Optional.empty();
    if (relaxation.isEmpty()) {
      return;
    }
    task.log("A quadratic is only slightly indefinite, so a convex one below it gives the bound.");
    Task relaxed =
        Task.of(
            relaxation.get(),
            task.options().with(Option.REL_GAP, GAP_SHARE * task.get(Option.REL_GAP)),
            task.budget().limitedTo(TIME_SHARE * task.budget().remaining()));
    convexMethod.run(relaxed);
    task.raiseBound(relaxed.lowerBound());
    relaxed.incumbent().ifPresent(new Nlps(task)::fixedAt);
  }

  private static Optional<Program> relaxation(Program program) {
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    Propagation.of(program).tighten(lower, upper);
    Curvatures curvatures = new Curvatures(lower, upper);
    Draft draft = program.draft();
    boolean shifted = false;
    int rows = program.rows().size();
    for (int i = 0; i <= rows; i++) {
      Row row = i < rows ? program.row(i) : Row.atMost("", program.objective().body(), 0);
      if (row.isLinear() || Double.isFinite(row.lower()) == Double.isFinite(row.upper())) {
        continue;
      }
      double side = Double.isFinite(row.upper()) ? 1 : -1;
      Node function = Nodes.scale(side, row.body());
      if (curvatures.of(function).isConvex()) {
        continue;
      }
      Optional<Node> below = DiagonalShift.below(function, lower, upper);
      if (below.isEmpty()) {
        return Optional.empty();
      }
      shifted = true;
      if (i < rows) {
        draft.rows().set(i, row.withBody(Nodes.scale(side, below.get())));
      } else {
        draft.setObjective(program.objective().withBody(below.get()));
      }
    }
    for (int j = 0; j < lower.length; j++) {
      draft.columns().set(j, program.column(j).withBounds(lower[j], upper[j]));
    }
    Program relaxed = draft.build();
    return shifted && Convexity.of(relaxed, false).isConvex()
        ? Optional.of(relaxed)
        : Optional.empty();
  }
}
