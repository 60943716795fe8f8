package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;

/** The term {@code weight * base²}. */
public record Square(double weight, Affine base) {
  public Node node() {
    return Nodes.scale(weight, Nodes.pow(base.node(), 2));
  }

  Square negate() {
    return new Square(-weight, base);
  }
}
