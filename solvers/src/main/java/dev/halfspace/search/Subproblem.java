package dev.halfspace.search;

/** The part that works on a trial point's integer assignment. */
@FunctionalInterface
public interface Subproblem {
  /** Returns true if it dealt with the point; else the search cuts at the point itself. */
  boolean visit(double[] x);

  /**
   * Returns whether the point's assignment has been solved to the end, and needs no more search.
   */
  default boolean isExhausted(double[] x) {
    return false;
  }

  /** Returns whether no cut keeps the masters from the exhausted assignments. */
  default boolean keepsTabuList() {
    return false;
  }

  /** Solves nothing, as in the cutting-plane methods. */
  static Subproblem none(Workspace workspace) {
    return x -> false;
  }
}
