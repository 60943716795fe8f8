package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import java.util.List;

/** A condition with its place, after which its row is named. */
final class Placed extends Composite {
  final Term condition;
  final Place place;

  Placed(Term condition, Place place) {
    this.condition = condition;
    this.place = place;
  }

  @Override
  List<Term> parts() {
    return List.of(condition);
  }

  @Override
  Node combine(List<Node> parts) {
    return parts.get(0);
  }
}
