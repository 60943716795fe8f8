package dev.halfspace.engine.light;

/**
 * An open node: its parent's box, in which one integer is moved to one side of a split, unless the
 * column is {@code NONE}.
 *
 * @param split the greatest value on the lower side
 * @param distance how far the branching moves the column from the parent's solution
 */
record Subtree(
    Box box, int column, double split, boolean up, double distance, double bound, int depth) {
  static Subtree root(Box box) {
    return new Subtree(box, Constraints.NONE, 0, false, 0, Double.NEGATIVE_INFINITY, 0);
  }

  /** Writes the node's bounds. */
  void copyTo(Box target) {
    System.arraycopy(box.lower(), 0, target.lower(), 0, box.lower().length);
    System.arraycopy(box.upper(), 0, target.upper(), 0, box.upper().length);
    if (column != Constraints.NONE) {
      (up ? target.lower() : target.upper())[column] = up ? split + 1 : split;
    }
  }
}
