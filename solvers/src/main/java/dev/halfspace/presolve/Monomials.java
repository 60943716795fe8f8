package dev.halfspace.presolve;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;

/** Lifts products of powers of nonnegative affine functions, through logarithms or means of two. */
final class Monomials {
  /** Shared factors are visited once for each use, so a deep graph needs a limit. */
  private static final int MOST_FACTORS = 100_000;

  private record Factor(Node node, double exponent) {}

  private Monomials() {}

  /** Demands {@code weight * product + affine <= 0}, or returns false for another shape. */
  static boolean open(double weight, Node product, Node affine, Auxiliaries auxiliaries) {
    Map<Node, Double> powers = powersOf(product, auxiliaries);
    boolean positive = true;
    double degree = 0;
    Terms logarithm = new Terms();
    for (Map.Entry<Node, Double> power : powers.entrySet()) {
      if (power.getValue() * weight >= 0) {
        return false;
      }
      positive &= auxiliaries.range(power.getKey()).lower() > 0;
      degree += power.getValue();
      logarithm.add(power.getValue(), Nodes.apply(Curve.LOG, power.getKey()));
    }
    if (powers.size() < 3) {
      return false;
    }
    if (affine.isConstant() && -affine.value() / weight > 0) {
      double limit = Math.log(-affine.value() / weight);
      auxiliaries.demand(Nodes.scale(Math.signum(weight), logarithm.add(-limit).sum()));
    } else if (weight > 0 && positive) {
      Node level = auxiliaries.above(logarithm.sum());
      auxiliaries.emit(new Terms().add(weight, Nodes.apply(Curve.EXP, level)).add(1, affine).sum());
    } else if (weight < 0 && degree <= 1) {
      Node mean = meanOf(powers, auxiliaries);
      auxiliaries.emit(new Terms().add(weight, Nodes.pow(mean, degree)).add(1, affine).sum());
    } else {
      return false;
    }
    return true;
  }

  /**
   * Returns a column that is at most the weighted geometric mean, through a chain of means of two.
   */
  private static Node meanOf(Map<Node, Double> powers, Auxiliaries auxiliaries) {
    Node mean = Nodes.ONE;
    double degree = 0;
    for (Map.Entry<Node, Double> power : powers.entrySet()) {
      double share = power.getValue() / (degree + power.getValue());
      Node next = Nodes.multiply(Nodes.pow(mean, 1 - share), Nodes.pow(power.getKey(), share));
      mean = degree == 0 ? power.getKey() : auxiliaries.define(next, auxiliaries.range(next));
      if (degree > 0) {
        auxiliaries.emit(Nodes.subtract(mean, next));
      }
      degree += power.getValue();
    }
    return mean;
  }

  /** Returns each base's exponent, or nothing if the node is no such product. */
  private static Map<Node, Double> powersOf(Node product, Auxiliaries auxiliaries) {
    Map<Node, Double> powers = new LinkedHashMap<>();
    ArrayDeque<Factor> pending = new ArrayDeque<>();
    pending.push(new Factor(product, 1));
    for (int seen = 0; !pending.isEmpty(); seen++) {
      Factor factor = pending.pop();
      Node node = factor.node();
      if (seen > MOST_FACTORS) {
        return Map.of();
      } else if (node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE) {
        double sign = node.op() == Op.DIVIDE ? -1 : 1;
        pending.push(new Factor(node.argument(1), sign * factor.exponent()));
        pending.push(new Factor(node.argument(0), factor.exponent()));
      } else if (node.is(Curve.POW)) {
        pending.push(new Factor(node.argument(0), node.value() * factor.exponent()));
      } else if (node.isAffine() && auxiliaries.range(node).lower() >= 0) {
        powers.merge(node, factor.exponent(), Double::sum);
      } else {
        return Map.of();
      }
    }
    return powers;
  }
}
