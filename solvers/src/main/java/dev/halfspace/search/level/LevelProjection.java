package dev.halfspace.search.level;

import dev.halfspace.Option;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.kernel.Task;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.search.TrialPoints;
import dev.halfspace.search.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the point nearest to the incumbent among those whose cuts promise a share of the gap, as
 * in Kronqvist, Bernal and Grossmann, "Using regularization and second order information in outer
 * approximation for convex MINLP". Any such point will do, so the projection may stop short.
 */
public final class LevelProjection implements TrialPoints {
  private static final double GAP = 1e-2;
  private static final long MOST_NODES = 2000;

  private final Workspace workspace;
  private final TrialPoints unregularised;
  private final Regularizers regularizers;
  private @Nullable Projection projection;
  private boolean polished;
  private double centerValue = Double.POSITIVE_INFINITY;

  public LevelProjection(Workspace workspace) {
    this.workspace = workspace;
    unregularised = TrialPoints.masterPoints(workspace);
    regularizers = new Regularizers(workspace.task().program());
    // A feasible start is the first centre; the ledger knows it, but not in these columns.
    workspace.task().offer(workspace.task().program().startPoint());
  }

  @Override
  public List<double[]> choose(List<double[]> found, double bound) {
    Task task = workspace.task();
    if (!polished && workspace.nlps().best().isEmpty() && task.incumbent().isPresent()) {
      // A point that no NLP gave, such as the start, has no multipliers yet.
      polished = true;
      workspace.nlps().fixedAt(task.incumbent().orElseThrow());
    }
    NlpResult incumbent = workspace.nlps().best().orElse(null);
    if (incumbent != null && incumbent.objective() < centerValue) {
      close();
      centerValue = incumbent.objective();
      Distance distance = regularizers.around(incumbent, task.get(Option.REGULARIZER));
      projection = new Projection(workspace, distance, 0);
    }
    if (projection == null || !Double.isFinite(bound)) {
      return unregularised.choose(found, bound);
    }
    double alpha = task.get(Option.LEVEL_ALPHA);
    double level = (1 - alpha) * task.upperBound() + alpha * bound;
    MipLimits limits =
        MipLimits.EXACT
            .withGaps(GAP, 0)
            .withNodes(MOST_NODES)
            .withSolutions(task.get(Option.PROJECTION_SOLUTIONS))
            .withPoolSize(task.get(Option.MASTER_POINTS));
    projection.startFrom(found.get(0));
    List<double[]> near = projection.solve(level, limits).points();
    return unregularised.choose(near.isEmpty() ? found : near, bound);
  }

  @Override
  public void close() {
    if (projection != null) {
      projection.close();
    }
  }
}
