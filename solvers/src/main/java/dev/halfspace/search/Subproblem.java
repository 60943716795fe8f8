package dev.halfspace.search;

/** The part that works on a trial point's integer assignment. */
@FunctionalInterface
public interface Subproblem {
  /** Returns true if it dealt with the point; else the search cuts at the point itself. */
  boolean visit(double[] x);

  /** Solves nothing, as in the cutting-plane methods. */
  static Subproblem none(Workspace workspace) {
    return x -> false;
  }
}
