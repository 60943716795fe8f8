package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.List;

/** The opposite of a condition. */
final class Negation extends Composite {
  final Term operand;

  Negation(Term operand) {
    this.operand = operand;
  }

  @Override
  List<Term> parts() {
    return List.of(operand);
  }

  @Override
  Node combine(List<Node> parts) {
    return Nodes.not(parts.get(0));
  }
}
