package dev.halfspace.derivative;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Symbolic derivatives of smooth graphs without oracles, by reverse accumulation. */
public final class Derivatives {
  private Derivatives() {}

  /** Returns the partial derivative of {@code f} by one column. */
  public static Node of(Node f, int column) {
    return gradient(f, j -> j == column).getOrDefault(column, Nodes.ZERO);
  }

  /** Returns, in one sweep, the partial derivatives by the wanted columns that are not zero. */
  public static SortedMap<Integer, Node> gradient(Node f, IntPredicate wanted) {
    Tape tape = Tape.of(f.plain());
    Terms[] adjoints = new Terms[tape.size()];
    for (int position = 0; position < adjoints.length; position++) {
      Node node = tape.node(position);
      boolean active = node.isVariable() && wanted.test(node.column());
      for (int k = 0; k < node.size() && !active; k++) {
        active = adjoints[tape.argument(position, k)] != null;
      }
      if (active) {
        adjoints[position] = new Terms().add(position == tape.root(0) ? 1 : 0);
      }
    }
    SortedMap<Integer, Node> gradient = new TreeMap<>();
    for (int position = adjoints.length - 1; position >= 0; position--) {
      Node adjoint = adjoints[position] == null ? Nodes.ZERO : adjoints[position].sum();
      if (adjoint.equals(Nodes.ZERO)) {
        continue;
      }
      Node node = tape.node(position);
      if (node.isVariable()) {
        gradient.put(node.column(), adjoint);
      }
      for (int k = 0; k < node.size(); k++) {
        Terms argument = adjoints[tape.argument(position, k)];
        if (argument != null) {
          argument.add(1, Nodes.multiply(adjoint, partial(node, k)));
        }
      }
    }
    return Collections.unmodifiableSortedMap(gradient);
  }

  private static Node partial(Node node, int k) {
    if (node.op() == Op.SUM) {
      return Nodes.constant(node.weight(k));
    }
    Node a = node.argument(0);
    Node b = node.argument(node.size() - 1);
    return switch (node.op()) {
      case MULTIPLY -> k == 0 ? b : a;
      case DIVIDE -> Nodes.multiply(k == 0 ? Nodes.ONE : Nodes.negate(node), Nodes.pow(b, -1));
      case CURVE -> node.curve().slope(a, node, node.value());
      case POWER ->
          k == 0
              ? Nodes.multiply(b, Nodes.pow(a, Nodes.affine(1, b, -1)))
              : Nodes.multiply(node, Nodes.apply(Curve.LOG, a));
      default -> throw new IllegalArgumentException(node.op() + " has no symbolic derivative");
    };
  }
}
