package dev.halfspace.search.tree;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.TreeCallback.Tree;
import dev.halfspace.search.Workspace;
import java.util.List;

/**
 * Cuts at fractional nodes, for as long as that pays. Each round costs an LP, so below the root a
 * round follows only one that closed some of the node's gap, and a search in which first rounds
 * gain little skips most of them.
 */
final class NodeSeparation {
  private static final double LEAST_VIOLATION = 1e-5;

  /** A round has to close this share of the node's gap to be followed by another. */
  private static final double GOOD_ROUND = 0.1;

  /** While first rounds close less than this on average, only some nodes get one. */
  private static final double POOR_AVERAGE = 0.02;

  private static final int SAMPLED_EVERY = 10;
  private static final double MEMORY = 0.95;

  private final Workspace workspace;
  private long node = -1;
  private int rounds;
  private double before;
  private double averageGain = 1;
  private boolean awaited;

  NodeSeparation(Workspace workspace) {
    this.workspace = workspace;
  }

  void run(double[] x, Tree tree) {
    double objective = workspace.objectiveAt(x);
    boolean sameNode = tree.nodes() == node;
    // A node that does not come back after its cuts was pruned by them, or stalled.
    double gain = sameNode ? Math.min(1, (objective - before) / gapAbove(before)) : 0;
    if (awaited && sameNode && rounds == 1) {
      averageGain = MEMORY * averageGain + (1 - MEMORY) * gain;
    }
    awaited = false;
    node = tree.nodes();
    rounds = sameNode ? rounds + 1 : 1;
    boolean pays =
        sameNode ? gain >= GOOD_ROUND : averageGain >= POOR_AVERAGE || node % SAMPLED_EVERY == 0;
    before = objective;
    if (pays || tree.depth() == 0) {
      List<LinearRow> cuts = workspace.tangents().separating(x, LEAST_VIOLATION);
      cuts.forEach(tree::addCut);
      awaited = !cuts.isEmpty();
    }
  }

  private double gapAbove(double objective) {
    double cutoff = workspace.task().cutoff();
    return Math.max(1e-9, Double.isFinite(cutoff) ? cutoff - objective : Math.abs(objective) / 10);
  }
}
