package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;

/** The sides on which a stand-in for a function must be held, for the model to keep its meaning. */
enum Side {
  /** The function is not used. */
  NONE,
  /** The model gains from a low value, so the stand-in need only be at least the function. */
  ABOVE,
  /** The model gains from a high value, so the stand-in need only be at most the function. */
  BELOW,
  /** The stand-in must equal the function. */
  BOTH;

  static Side of(boolean above, boolean below) {
    return above ? (below ? BOTH : ABOVE) : below ? BELOW : NONE;
  }

  boolean above() {
    return this == ABOVE || this == BOTH;
  }

  boolean below() {
    return this == BELOW || this == BOTH;
  }

  Side with(Side other) {
    return of(above() || other.above(), below() || other.below());
  }

  Side flipped() {
    return of(/* above= */ below(), /* below= */ above());
  }

  /** Returns the side for an argument, given that the slope in it has the signs of this range. */
  Side through(Interval slope) {
    return slope.lower() >= 0 ? this : slope.upper() <= 0 ? flipped() : with(flipped());
  }

  /** Returns the condition that holds a stand-in on this side of a function. */
  Node link(Node standIn, Node function) {
    return switch (this) {
      case NONE -> Nodes.ONE;
      case ABOVE -> Nodes.atMostZero(Nodes.subtract(function, standIn));
      case BELOW -> Nodes.atMostZero(Nodes.subtract(standIn, function));
      case BOTH -> Nodes.isZero(Nodes.subtract(function, standIn));
    };
  }
}
