package dev.halfspace.search.tree;

import dev.halfspace.search.Assignment;
import dev.halfspace.search.Workspace;
import java.util.HashMap;
import java.util.Map;

/**
 * Decides where in a tree an NLP pays. On a lifted program a few cutting planes usually dispose of
 * an integer point for less, so NLPs are spent as long as they improve the incumbent, and on
 * assignments that keep coming back. It goes by counts, so that a run can be repeated.
 */
final class NlpAllowance {
  private static final int FREE_SOLVES = 3;
  private static final double NODES_PER_SOLVE = 100;
  private static final int STUBBORN = 4;

  private final Workspace workspace;
  private final Map<Assignment, Integer> returns = new HashMap<>();

  NlpAllowance(Workspace workspace) {
    this.workspace = workspace;
  }

  boolean hasRoom(long nodes) {
    return workspace.nlps().fruitless() < FREE_SOLVES + nodes / NODES_PER_SOLVE;
  }

  boolean isDue(Assignment assignment, long nodes) {
    return returns.merge(assignment, 1, Integer::sum) >= STUBBORN || hasRoom(nodes);
  }
}
