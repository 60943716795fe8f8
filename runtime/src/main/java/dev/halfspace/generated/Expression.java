package dev.halfspace.generated;

import dev.halfspace.graph.Node;

/** A term whose graph is at hand: a variable, or arithmetic on variables. */
final class Expression extends Term {
  private final Node node;

  Expression(Node node) {
    this.node = node;
  }

  @Override
  Node node() {
    return node;
  }
}
