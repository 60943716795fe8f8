package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.ArrayList;
import java.util.List;

/** The condition that at most {@code width} members, side by side, are nonzero. */
final class SpecialSet extends Term {
  final int width;
  final List<Node> members;

  SpecialSet(int width, List<Node> members) {
    this.width = width;
    this.members = members;
  }

  /** Spells the set out, for use inside other logic: all are zero outside one window. */
  @Override
  Node node() {
    List<Node> zeros = new ArrayList<>();
    for (Node member : members) {
      zeros.add(Nodes.isZero(member));
    }
    List<Node> windows = new ArrayList<>();
    for (int first = 0; first + width <= zeros.size(); first++) {
      List<Node> outside = new ArrayList<>(zeros);
      outside.subList(first, first + width).clear();
      windows.add(Nodes.and(outside));
    }
    return Nodes.or(windows);
  }
}
