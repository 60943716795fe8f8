package dev.halfspace.analysis;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The product {@code s * g(a₁/s, a₂/s, ...)}, with s and each a affine, bends as g does where s is
 * positive. The rule writes the second factor over one new variable for each ratio. It covers the
 * hull's ε forms, and entropies such as {@code x log(x/y)}.
 */
final class Perspective {
  private final Node scale;
  private final int sign;
  private final Tape tape;
  private final double[] lower;
  private final double[] upper;
  private final Map<Node, Node> ratios = new HashMap<>();

  /** Takes the scale s, its sign over the box, and the tape of the other factor. */
  Perspective(Node scale, int sign, Tape tape, double[] lower, double[] upper) {
    this.scale = scale;
    this.sign = sign;
    this.tape = tape;
    this.lower = lower;
    this.upper = upper;
  }

  Curvature curvature() {
    @Nullable Node[] images = new Node[tape.size()];
    for (int position = 0; position < images.length; position++) {
      images[position] = image(position, images);
    }
    int root = tape.root(0);
    Node factor = tape.node(root);
    Node whole = images[root];
    if (whole != null) {
      return overRatios(whole);
    }
    if (factor.op() != Op.SUM) {
      return Curvature.UNKNOWN;
    }
    Terms ofRatios = new Terms();
    Terms linear = new Terms();
    for (int k = 0; k < factor.size(); k++) {
      Node image = images[tape.argument(root, k)];
      if (k < factor.linearSize()) {
        linear.add(factor.weight(k), factor.argument(k));
      } else if (image != null) {
        ofRatios.add(factor.weight(k), image);
      } else {
        return Curvature.UNKNOWN;
      }
    }
    Curvature rest = SumProof.ofQuadratic(Nodes.multiply(scale, linear.sum()));
    return rest.plus(overRatios(ofRatios.sum()));
  }

  private Curvature overRatios(Node function) {
    double[] low = new double[ratios.size()];
    double[] high = new double[ratios.size()];
    Interval divisor = Intervals.of(scale, lower, upper);
    for (Map.Entry<Node, Node> ratio : ratios.entrySet()) {
      Interval range = Intervals.of(ratio.getKey(), lower, upper).dividedBy(divisor);
      low[ratio.getValue().column()] = range.lower();
      high[ratio.getValue().column()] = range.upper();
    }
    return new Curvatures(low, high).of(function).times(sign);
  }

  /** Returns a node as a function of the ratios, if it is one. */
  private @Nullable Node image(int position, @Nullable Node[] images) {
    Node node = tape.node(position);
    if (node.equals(scale)) {
      return Nodes.pow(ratio(Nodes.ONE), -1);
    }
    if (node.size() == 0) {
      return node.isConstant() ? node : null;
    }
    Node a = node.argument(0);
    Node b = node.argument(node.size() - 1);
    if (node.isPower(-1) && a.equals(scale)) {
      return ratio(Nodes.ONE);
    }
    if (node.op() == Op.DIVIDE && a.isAffine() && b.isAffine()) {
      return b.equals(scale) ? ratio(a) : a.equals(scale) ? Nodes.pow(ratio(b), -1) : null;
    }
    if (node.op() == Op.MULTIPLY && a.isAffine() != b.isAffine()) {
      Node inverse = a.isAffine() ? b : a;
      boolean over = inverse.isPower(-1) && inverse.argument(0).equals(scale);
      return over ? ratio(a.isAffine() ? a : b) : null;
    }
    if (node.is(Curve.LOG) && a.isAffine() && sign > 0) {
      Node top = Nodes.apply(Curve.LOG, ratio(a));
      return Nodes.subtract(top, Nodes.apply(Curve.LOG, ratio(Nodes.ONE)));
    }
    Node[] arguments = new Node[node.size()];
    for (int k = 0; k < arguments.length; k++) {
      Node argument = images[tape.argument(position, k)];
      if (argument == null) {
        return null;
      }
      arguments[k] = argument;
    }
    return Nodes.rebuild(node, arguments);
  }

  private Node ratio(Node numerator) {
    if (Nodes.unscaled(numerator).equals(Nodes.unscaled(scale))) {
      return Nodes.constant(Nodes.factor(numerator) / Nodes.factor(scale));
    }
    Node variable = ratios.get(numerator);
    if (variable == null) {
      variable = Nodes.variable(ratios.size());
      ratios.put(numerator, variable);
    }
    return variable;
  }
}
