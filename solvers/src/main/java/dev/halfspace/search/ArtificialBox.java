package dev.halfspace.search;

import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.MipResult;
import dev.halfspace.engine.Outcome;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Task;
import dev.halfspace.unbounded.Rays;
import java.util.function.Consumer;

/**
 * Gets points from a master that may be unbounded, by closing its open bounds for one solve. The
 * box grows each time. What is found inside it gives cuts, and never a bound.
 */
final class ArtificialBox {
  private static final double FIRST_RADIUS = 10;
  private static final double LAST_RADIUS = 1e10;
  private static final double GROWTH = 2;

  /** A ray is sought each time that the box has grown by this factor. */
  private static final double RAY_GROWTH = 16;

  private final Workspace workspace;
  private final Master master;
  private final Program program;
  private double radius = FIRST_RADIUS;
  private double nextSearchForRay = FIRST_RADIUS * RAY_GROWTH;
  private boolean hasPoint;

  ArtificialBox(Workspace workspace, Master master) {
    this.workspace = workspace;
    this.master = master;
    program = workspace.formulation().master();
  }

  /** Passes on a far point of the master, and returns whether the search should go on. */
  boolean explore(Consumer<double[]> visitor) {
    Task task = workspace.task();
    if (!hasPoint && !findAnyPoint(visitor)) {
      return false;
    }
    if (workspace.isLinear()
        && task.isProving()
        && Rays.enginesSeeAllLimits(program)
        && task.upperBound() < Double.POSITIVE_INFINITY) {
      task.ledger()
          .proveUnbounded("The linear model has a point, and a ray that improves it without end.");
      return false;
    }
    setBounds(radius);
    MipResult boxed = master.solve(MipLimits.EXACT.withGaps(0.01, 0));
    setBounds(Double.POSITIVE_INFINITY);
    if (!boxed.points().isEmpty()) {
      visitor.accept(boxed.points().get(0));
      workspace.cutOff(boxed.points().get(0));
    }
    if (radius >= nextSearchForRay) {
      nextSearchForRay = radius * RAY_GROWTH;
      Rays.seek(task);
    }
    radius *= GROWTH;
    if (radius > LAST_RADIUS) {
      task.explain("The master stays unbounded, so the model may be. Give its variables bounds.");
    }
    return radius <= LAST_RADIUS;
  }

  /** Tells an unbounded master from an infeasible one, which an engine's presolve may not. */
  private boolean findAnyPoint(Consumer<double[]> visitor) {
    master.mip().setObjective(Nodes.ZERO);
    MipResult any = master.solve(MipLimits.EXACT);
    master.mip().setObjective(program.objective().body());
    if (any.outcome() == Outcome.INFEASIBLE
        && workspace.task().upperBound() == Double.POSITIVE_INFINITY) {
      workspace.task().raiseBound(Double.POSITIVE_INFINITY);
    }
    hasPoint = !any.points().isEmpty();
    if (hasPoint) {
      visitor.accept(any.points().get(0));
    }
    return hasPoint;
  }

  private void setBounds(double reach) {
    for (int j = 0; j < workspace.formulation().baseColumns(); j++) {
      Column column = program.column(j);
      if (Double.isInfinite(column.upper() - column.lower())) {
        double centre = Math.max(column.lower(), Math.min(column.upper(), 0));
        double low = Math.max(column.lower(), centre - reach);
        master.mip().setBounds(j, low, Math.min(column.upper(), centre + reach));
      }
    }
    // An auxiliary column is bounded by cuts once there are some; until then it needs a floor.
    for (int j = workspace.formulation().baseColumns(); j < program.variableCount(); j++) {
      Column column = program.column(j);
      if (column.lower() == Double.NEGATIVE_INFINITY) {
        master
            .mip()
            .setBounds(j, Math.min(column.upper(), 0) - reach * LAST_RADIUS / 1e4, column.upper());
      }
    }
  }
}
