package dev.halfspace.search;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.TreeCallback.Tree;

/** Cuts at fractional nodes. */
final class NodeSeparation {
  private static final double LEAST_VIOLATION = 1e-5;

  private final Workspace workspace;

  NodeSeparation(Workspace workspace) {
    this.workspace = workspace;
  }

  void run(double[] x, Tree tree) {
    for (LinearRow cut : workspace.tangents().separating(x, LEAST_VIOLATION)) {
      tree.addCut(cut);
    }
  }
}
