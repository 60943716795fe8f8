package dev.halfspace.graph;

import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * A loop-free smooth formula of a model's source, shared by all its instances. In its template the
 * first {@code arity} columns stand for the arguments, and the rest for the data.
 */
public final class Pattern {
  private final Tape template;
  private final int arity;

  public Pattern(Node template, int arity) {
    this.template = Tape.of(template);
    this.arity = arity;
  }

  double value(double[] arguments, double[] parameters) {
    double[] point = Arrays.copyOf(arguments, arity + parameters.length);
    System.arraycopy(parameters, 0, point, arity, parameters.length);
    return template.rootValues(point, 0)[0];
  }

  private Node expand(Node[] arguments, double[] parameters) {
    return template
        .substitute(k -> k < arity ? arguments[k] : Nodes.constant(parameters[k - arity]))
        .get(0);
  }

  /** Expands every instance under a node, and remembers the results so that sharing survives. */
  static Node expandAll(Node root) {
    ArrayDeque<Node> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Node node = pending.peek();
      int waiting = pending.size();
      if (node.resolved == null) {
        for (Node argument : node.arguments) {
          if (argument.holdsPattern() && argument.resolved == null) {
            pending.push(argument);
          }
        }
      }
      if (pending.size() == waiting && pending.pop().resolved == null) {
        Node[] arguments = new Node[node.size()];
        Arrays.setAll(arguments, k -> expanded(node.argument(k)));
        node.resolved =
            node.op() == Op.PATTERN
                ? node.pattern().expand(arguments, node.numbers)
                : Nodes.rebuild(node, arguments);
      }
    }
    return expanded(root);
  }

  private static Node expanded(Node node) {
    Node resolved = node.resolved;
    return resolved == null ? node : resolved;
  }
}
