package dev.halfspace.format;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Reads the expression tree in one of OSiL's {@code <nl>} elements. */
final class OsilExpressions {
  private record Open(Functions.Definition function, List<Node> arguments) {}

  private OsilExpressions() {}

  static Node read(XmlCursor xml, int columns) {
    ArrayDeque<Open> open = new ArrayDeque<>();
    open.push(new Open(new Functions.Definition(1, 1, a -> a.get(0)), new ArrayList<>()));
    while (true) {
      if (xml.enter()) {
        if (open.size() > Input.MAX_DEPTH) {
          throw xml.error(Input.TOO_DEEP);
        }
        open.push(new Open(function(xml, columns), new ArrayList<>(2)));
        continue;
      }
      Open done = open.pop();
      int count = done.arguments().size();
      if (count < done.function().fewest() || count > done.function().most()) {
        throw xml.error("<" + xml.name() + "> cannot have " + count + " arguments.");
      }
      Node node = done.function().body().apply(done.arguments());
      if (open.isEmpty()) {
        return node;
      }
      open.element().arguments().add(node);
    }
  }

  private static Functions.Definition function(XmlCursor xml, int columns) {
    if (xml.name().equals("number")) {
      xml.allow("value", "type", "id");
      return leaf(Nodes.constant(xml.number("value", Double.NaN)));
    }
    if (xml.name().equals("variable")) {
      xml.allow("idx", "coef");
      return leaf(Nodes.scale(xml.number("coef", 1), Nodes.variable(xml.index("idx", 0, columns))));
    }
    if (xml.name().equals("qpTerm")) {
      xml.allow("idxOne", "idxTwo", "coef");
      return leaf(product(xml, columns));
    }
    Functions.Definition function = Functions.named(xml.name());
    if (function == null) {
      throw xml.error("the operator <" + xml.name() + "> is not supported.");
    }
    return function;
  }

  /** Reads the attributes of a quadratic term. */
  static Node product(XmlCursor xml, int columns) {
    Node one = Nodes.variable(xml.index("idxOne", 0, columns));
    Node two = Nodes.variable(xml.index("idxTwo", 0, columns));
    return Nodes.scale(xml.number("coef", 1), Nodes.multiply(one, two));
  }

  private static Functions.Definition leaf(Node node) {
    return new Functions.Definition(0, 0, none -> node);
  }
}
