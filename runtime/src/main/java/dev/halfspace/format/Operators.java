package dev.halfspace.format;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Source;
import java.util.ArrayList;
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

  /** Appends a variable that is zero or within the bounds of {@code on}. */
  static void addSemicontinuous(Draft draft, Column on, Source source) {
    Node x = draft.add(on.withBounds(Math.min(0, on.lower()), Math.max(0, on.upper())));
    List<Node> limits = new ArrayList<>();
    if (on.lower() > 0) {
      limits.add(atMost(Nodes.constant(on.lower()), x));
    }
    if (on.upper() < 0) {
      limits.add(atMost(x, Nodes.constant(on.upper())));
    }
    if (!limits.isEmpty()) {
      Node either = Nodes.or(List.of(Nodes.isZero(x), Nodes.and(limits)));
      draft.clauses().add(new Clause(on.name(), either, source));
    }
  }

  /**
   * The body is zero, or has the sign that pushes variable {@code j} against the bound it is at.
   */
  static Node complementarity(Node body, int j, Column column) {
    Node atLower = against(j, column.lower(), Nodes.negate(body));
    return Nodes.or(List.of(Nodes.isZero(body), atLower, against(j, column.upper(), body)));
  }

  private static Node against(int j, double bound, Node atMostZero) {
    if (Double.isInfinite(bound)) {
      return Nodes.ZERO;
    }
    Node atBound = equal(Nodes.variable(j), Nodes.constant(bound));
    return Nodes.and(List.of(atBound, Nodes.atMostZero(atMostZero)));
  }
}
