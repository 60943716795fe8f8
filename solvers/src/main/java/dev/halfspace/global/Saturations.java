package dev.halfspace.global;

import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import java.util.List;
import java.util.Optional;

/**
 * Spells {@code tanh}, the logistic function and {@code log(1 + exp(u))} with exponentials that
 * stay below 1. As written, their value is modest where their exponential passes 1e20, and SCIP
 * loses those points.
 */
final class Saturations {
  /** Exponents up to this are left as they are, since the plain form has the tighter relaxation. */
  private static final double MODEST_EXPONENT = 30;

  private final double[] lower;
  private final double[] upper;

  private Saturations(Program program) {
    lower = program.lowerBounds();
    upper = program.upperBounds();
  }

  /** Returns a program with the same columns, and rows of the same values. */
  static Program tamed(Program program) {
    List<Node> bodies = program.bodies();
    List<Node> tamed = Tape.of(bodies).rewrite(new Saturations(program)::tamed);
    if (tamed.equals(bodies)) {
      return program;
    }
    Draft draft = program.draft();
    draft.setBodies(tamed);
    return draft.build();
  }

  private Node tamed(Node node) {
    if (node.is(Curve.TANH)) {
      Node twice = Nodes.scale(2, node.argument(0));
      return isModest(twice) ? node : Nodes.affine(-2, falling(twice), 1);
    }
    boolean divides = node.op() == Op.DIVIDE || (node.is(Curve.POW) && node.value() < 0);
    if (!divides && !node.is(Curve.LOG)) {
      return node;
    }
    Node sum = node.argument(node.size() - 1);
    if (sum.op() != Op.SUM || sum.size() != 1 || !sum.argument(0).is(Curve.EXP)) {
      return node;
    }
    double constant = sum.value();
    double weight = sum.weight(0);
    if (constant <= 0 || weight <= 0 || isModest(sum.argument(0).argument(0))) {
      return node;
    }
    // The sum is constant * (1 + exp(v)).
    Node v = Nodes.affine(1, sum.argument(0).argument(0), Math.log(weight / constant));
    if (node.is(Curve.LOG)) {
      Node rest = Nodes.apply(Curve.LOG, onePlusDecay(Nodes.abs(v)));
      return Nodes.add(positivePart(v), Nodes.affine(1, rest, Math.log(constant)));
    }
    Node reciprocal = Nodes.scale(1 / constant, falling(v));
    if (node.is(Curve.POW)) {
      return Nodes.pow(reciprocal, -node.value());
    }
    Node rising = Nodes.affine(-constant / weight, reciprocal, 1 / weight);
    return without(node.argument(0), sum.argument(0))
        .map(rest -> Nodes.multiply(rest, rising))
        .orElseGet(() -> Nodes.multiply(node.argument(0), reciprocal));
  }

  /** Returns what is left of a product of at most two factors, if one of them is the given one. */
  private static Optional<Node> without(Node product, Node factor) {
    if (product.equals(factor)) {
      return Optional.of(Nodes.ONE);
    }
    for (int k = 0; product.op() == Op.MULTIPLY && k < 2; k++) {
      if (product.argument(k).equals(factor)) {
        return Optional.of(product.argument(1 - k));
      }
    }
    return Optional.empty();
  }

  private boolean isModest(Node exponent) {
    return Intervals.of(exponent, lower, upper).upper() <= MODEST_EXPONENT;
  }

  /** Returns {@code 1 / (1 + exp(v))}, as the sum of its two halves. */
  private static Node falling(Node v) {
    Node left = Nodes.pow(onePlusDecay(positivePart(Nodes.negate(v))), -1);
    Node right = Nodes.pow(onePlusDecay(positivePart(v)), -1);
    return Nodes.affine(1, Nodes.subtract(left, right), 0.5);
  }

  private static Node onePlusDecay(Node size) {
    return Nodes.affine(1, Nodes.apply(Curve.EXP, Nodes.negate(size)), 1);
  }

  /** The outer {@code abs} changes no value, but lets intervals see the sign. */
  private static Node positivePart(Node v) {
    return Nodes.scale(0.5, Nodes.abs(Nodes.add(v, Nodes.abs(v))));
  }
}
