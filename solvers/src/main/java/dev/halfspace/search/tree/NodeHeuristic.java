package dev.halfspace.search.tree;

/** A search for points that runs inside a tree, and decides for itself when. */
@FunctionalInterface
public interface NodeHeuristic {
  NodeHeuristic NONE = (x, nodes) -> {};

  /** Takes a node's fractional solution, and the number of nodes so far. */
  void consider(double[] x, long nodes);

  default NodeHeuristic then(NodeHeuristic next) {
    return (x, nodes) -> {
      consider(x, nodes);
      next.consider(x, nodes);
    };
  }
}
