package dev.halfspace.search.tree;

import dev.halfspace.engine.Mip;
import dev.halfspace.kernel.Strategy;
import dev.halfspace.kernel.Task;
import dev.halfspace.search.Emphasis;

/**
 * Works harder for a first point the longer a tree goes without one: first by the heuristics that
 * its emphasis left out, then by a search of its own.
 */
final class Rescue implements NodeHeuristic {
  private static final int NODES_BEFORE_DIVING = 100;
  private static final int NODES_BEFORE_SEARCH = 1000;

  /** The search begins after this share of a time limit at the latest. */
  private static final double PATIENT_SHARE = 0.1;

  /** The share of the remaining time that the search may take. */
  private static final double TIME_SHARE = 0.3;

  private final Task task;
  private final Mip scip;
  private final Emphasis emphasis;
  private final Strategy search;
  private final double latest;
  private boolean diving;
  private boolean searched;

  /** The search's own point is poor, so the heuristics stay on until they have beaten it. */
  private double makeshift = Double.POSITIVE_INFINITY;

  Rescue(Task task, Mip scip, Emphasis emphasis, Strategy search) {
    this.task = task;
    this.scip = scip;
    this.emphasis = emphasis;
    this.search = search;
    latest = task.budget().elapsed() + PATIENT_SHARE * task.budget().remaining();
  }

  @Override
  public void consider(double[] x, long nodes) {
    boolean pointless = task.upperBound() >= makeshift;
    if (diving != (pointless && nodes >= NODES_BEFORE_DIVING)) {
      diving = !diving;
      (diving ? Emphasis.POINTS : emphasis).chooseHeuristics(scip);
    }
    if (pointless
        && !searched
        && (nodes >= NODES_BEFORE_SEARCH || task.budget().elapsed() > latest)) {
      searched = true;
      search.run(task.with(task.budget().limitedTo(TIME_SHARE * task.budget().remaining())));
      makeshift = task.upperBound();
    }
  }
}
