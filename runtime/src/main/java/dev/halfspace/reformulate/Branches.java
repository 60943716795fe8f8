package dev.halfspace.reformulate;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A choice between values as {@code common + (condition ? then : otherwise)}. An accumulator under
 * an {@code if} has all that it has gathered so far in common.
 */
record Branches(Node common, Node then, Node otherwise) {
  static Branches of(Node then, Node otherwise) {
    Map<Node, Double> others = termsOf(otherwise);
    Terms shared = new Terms();
    for (Map.Entry<Node, Double> term : termsOf(then).entrySet()) {
      if (term.getValue().equals(others.get(term.getKey()))) {
        shared.add(term.getValue(), term.getKey());
      }
    }
    Node common = shared.sum();
    return new Branches(common, Nodes.subtract(then, common), Nodes.subtract(otherwise, common));
  }

  /** Returns a sum's terms with their weights, without its constant. */
  static Map<Node, Double> termsOf(Node sum) {
    if (sum.op() != Op.SUM) {
      return sum.isConstant() ? Map.of() : Map.of(sum, 1.0);
    }
    Map<Node, Double> terms = new LinkedHashMap<>();
    for (int k = 0; k < sum.size(); k++) {
      terms.put(sum.argument(k), sum.weight(k));
    }
    return terms;
  }

  /** Returns what a true condition adds, or NaN if that is no constant. */
  double jump() {
    return then.isConstant() && otherwise.isConstant()
        ? then.value() - otherwise.value()
        : Double.NaN;
  }
}
