package dev.halfspace.graph;

import java.util.List;

/** A special ordered set: at most {@code width} (1 or 2) members, side by side, are nonzero. */
public record OrderedSet(String name, int width, List<Node> members, Source source) {
  public OrderedSet {
    members = members.stream().map(Node::plain).toList();
  }
}
