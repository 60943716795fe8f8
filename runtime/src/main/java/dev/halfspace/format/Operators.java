package dev.halfspace.format;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import java.util.List;

/** What several formats can say and the graph has no single operator for. */
final class Operators {
  static final String UNDEFINED =
      "an expression has an undefined or infinite constant, such as log(0) or a division by 0.";

  static final String BAD_BOUND = "a lower bound is +infinity, or an upper bound is -infinity.";

  private Operators() {}

  static Node logarithm(Node a, double base) {
    return Nodes.scale(1 / Math.log(base), Nodes.apply(Curve.LOG, a));
  }

  static Node atMost(Node a, Node b) {
    return Nodes.atMostZero(Nodes.subtract(a, b));
  }

  static Node equal(Node a, Node b) {
    return Nodes.isZero(Nodes.subtract(a, b));
  }

  /** Returns the condition that a variable is zero or within the bounds of its column. */
  static Node semicontinuous(Node x, Column column) {
    Node on = Nodes.ONE;
    if (column.lower() > Double.NEGATIVE_INFINITY) {
      on = atMost(Nodes.constant(column.lower()), x);
    }
    if (column.upper() < 0) {
      on = Nodes.and(List.of(on, atMost(x, Nodes.constant(column.upper()))));
    }
    return Nodes.or(List.of(Nodes.isZero(x), on));
  }

  /** Returns a semicontinuous variable's column, whose bounds have to admit zero. */
  static Column admittingZero(Column column) {
    return column.withBounds(Math.min(0, column.lower()), Math.max(0, column.upper()));
  }

  /** Returns whether the node's own constants are finite; its arguments' are not looked at. */
  static boolean isFinite(Node node) {
    boolean finite = Double.isFinite(node.value());
    for (int k = 0; node.op() == Op.SUM && k < node.size(); k++) {
      finite &= Double.isFinite(node.weight(k));
    }
    return finite;
  }
}
