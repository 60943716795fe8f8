package dev.halfspace.method;

import dev.halfspace.Option;
import dev.halfspace.global.ProveGlobally;
import dev.halfspace.graph.Node;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.unbounded.Rays;

/** Takes over where a convex method has stalled short of a proof, with time to spare. */
final class SpatialFallback implements Strategy {
  @Override
  public void run(Task task) {
    if (task.isDone() || !task.isProving()) {
      return;
    }
    Rays.seek(task);
    boolean wanted = !task.isDone() && !task.get(Option.HEURISTIC);
    if (wanted && task.program().bodies().stream().noneMatch(Node::holdsOracle)) {
      new ProveGlobally("Cutting planes did not close the gap, so spatial search takes over.")
          .run(task);
    }
  }
}
