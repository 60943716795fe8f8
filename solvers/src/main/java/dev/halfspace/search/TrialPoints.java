package dev.halfspace.search;

import dev.halfspace.Option;
import java.util.List;

/** The part that chooses where to look next. */
@FunctionalInterface
public interface TrialPoints extends AutoCloseable {
  /**
   * Returns the points to visit.
   *
   * @param found the master's points, best first; in one tree, the node's
   * @param bound the master's bound
   */
  List<double[]> choose(List<double[]> found, double bound);

  @Override
  default void close() {}

  /** Chooses the master's own best points. */
  static TrialPoints masterPoints(Workspace workspace) {
    int most = workspace.task().get(Option.MASTER_POINTS);
    return (found, bound) -> found.subList(0, Math.min(most, found.size()));
  }
}
