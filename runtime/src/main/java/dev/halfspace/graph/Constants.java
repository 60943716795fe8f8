package dev.halfspace.graph;

/** Finds constants that folding has made infinite or undefined. */
public final class Constants {
  private Constants() {}

  /** Returns whether the node's own constants are finite; its arguments' are not looked at. */
  public static boolean areFiniteAt(Node node) {
    boolean finite = Double.isFinite(node.value());
    for (int k = 0; node.op() == Op.SUM && k < node.size(); k++) {
      finite &= Double.isFinite(node.weight(k));
    }
    return finite;
  }

  /** Returns whether every constant in the graph is finite. */
  public static boolean areFinite(Node root) {
    Tape tape = Tape.of(root);
    for (int position = 0; position < tape.size(); position++) {
      if (!areFiniteAt(tape.node(position))) {
        return false;
      }
    }
    return true;
  }
}
