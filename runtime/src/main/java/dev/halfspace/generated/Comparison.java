package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;

/** The condition {@code lower <= body <= upper}, with one bound infinite or both the same. */
final class Comparison extends Term {
  final Node body;
  final double lower;
  final double upper;
  final Place place;

  Comparison(Node body, double lower, double upper, Place place) {
    this.body = body;
    this.lower = lower;
    this.upper = upper;
    this.place = place;
  }

  boolean isEquality() {
    return lower == upper;
  }

  @Override
  Node node() {
    if (upper == Double.POSITIVE_INFINITY) {
      return Nodes.atMostZero(Nodes.affine(-1, body, lower));
    }
    Node excess = Nodes.affine(1, body, -upper);
    return isEquality() ? Nodes.isZero(excess) : Nodes.atMostZero(excess);
  }
}
