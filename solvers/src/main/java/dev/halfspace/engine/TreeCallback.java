package dev.halfspace.engine;

/**
 * The part of a model that a tree search sees only through cuts. An exception thrown here stops the
 * search and is thrown again by the solve. The array {@code x} is reused between calls.
 */
public interface TreeCallback {
  /** Returns the columns that a cut may hold. They are locked both ways. */
  int[] watchedColumns();

  /**
   * Returns whether a point that satisfies all that the engine knows is feasible. No side effects.
   */
  boolean accepts(double[] x);

  /**
   * Judges a node's solution, which satisfies all that the engine knows. Returns true to accept it,
   * or false after adding a cut that it violates. If no added cut is violated, the engine branches,
   * and when it cannot, it drops the node but keeps the node's bound in the result's.
   */
  boolean enforce(double[] x, Tree tree);

  /**
   * Returns whether {@link #accepts} is asked before the engine's nonlinear rows are, and so also
   * sees the points that break only those. It is read at a model's first solve with a callback.
   */
  default boolean seesUncheckedPoints() {
    return false;
  }

  /** May add cuts at a node's fractional solution. */
  default void separate(double[] x, Tree tree) {}

  /** Runs after each node, and is a place to add points. */
  default void afterNode(Tree tree) {}

  /** The search, as a callback may use it. */
  interface Tree {
    /** Adds a row that is valid everywhere. The engine may drop it from the LP when it is slack. */
    void addCut(LinearRow cut);

    /** Adds a row that is valid everywhere, as a constraint that stays. */
    void addConstraint(LinearRow row);

    /** Hands over a point, which is checked, by {@link TreeCallback#accepts} too. */
    void addPoint(double[] x);

    /** Prunes all that is not below {@code value}. The result's bound is then at most that. */
    void lowerCutoff(double value);

    /**
     * Says, in {@link TreeCallback#enforce}, that no wanted point has the node solution's integers.
     * Once the engine cannot branch, it drops the node and its bound too.
     */
    void exhaustAssignment();

    /** Returns the global bound, or minus infinity. */
    double bound();

    /** Returns the objective of the node's relaxation. */
    double nodeObjective();

    /** Returns a column's lower bound at this node. */
    double lower(int column);

    /** Returns a column's upper bound at this node. */
    double upper(int column);

    int depth();

    /** Returns how many nodes have been processed, restarts included. */
    long nodes();

    void stop();
  }
}
