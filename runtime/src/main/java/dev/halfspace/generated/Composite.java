package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A term whose graph is made on demand, so that a loop can extend it in constant time. */
abstract class Composite extends Term {
  private @Nullable Node node;

  abstract List<Term> parts();

  abstract Node combine(List<Node> parts);

  @Override
  final Node node() {
    ArrayDeque<Composite> pending = new ArrayDeque<>();
    pending.push(this);
    while (node == null) {
      Composite next = pending.pop();
      if (next.node != null) {
        continue;
      }
      List<Term> parts = next.parts();
      pending.push(next);
      int waiting = pending.size();
      for (Term part : parts) {
        if (part instanceof Composite inner && inner.node == null) {
          pending.push(inner);
        }
      }
      if (pending.size() == waiting) {
        List<Node> nodes = new ArrayList<>(parts.size());
        for (Term part : parts) {
          nodes.add(part.node());
        }
        pending.pop().node = next.combine(nodes);
      }
    }
    return node;
  }
}
