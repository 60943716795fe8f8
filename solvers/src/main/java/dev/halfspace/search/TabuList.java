package dev.halfspace.search;

import dev.halfspace.engine.TreeCallback;

/** Keeps a master away from the exhausted assignments by branching, with no cut. */
record TabuList(Subproblem subproblem, Workspace workspace) implements TreeCallback {
  @Override
  public int[] watchedColumns() {
    return workspace.formulation().master().integerColumns();
  }

  @Override
  public boolean accepts(double[] x) {
    return !subproblem.isExhausted(x);
  }

  @Override
  public boolean enforce(double[] x, Tree tree) {
    if (subproblem.isExhausted(x)) {
      tree.exhaustAssignment();
      return false;
    }
    return true;
  }
}
