package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import java.util.HashMap;
import java.util.Map;

/**
 * A far point at which a quadratic's squares vanish. Multiplied out, {@code (x - 1e7)² - 1} loses
 * its last term to rounding; about this point it does not.
 */
record Center(Map<Integer, Double> coordinates) {
  private static final double FAR = 1e3;

  static Center of(Node sum) {
    Map<Integer, Double> coordinates = new HashMap<>();
    for (int k = sum.linearSize(); sum.op() == Op.SUM && k < sum.size(); k++) {
      Node term = sum.argument(k);
      for (int f = 0; f < term.size() && Quadratic.isTerm(term); f++) {
        if (!term.argument(f).isVariable()) {
          makeVanish(Affine.partOf(term.argument(f)), coordinates);
        }
      }
    }
    return new Center(coordinates);
  }

  private static void makeVanish(Affine factor, Map<Integer, Double> coordinates) {
    double value = factor.constant();
    int free = -1;
    for (int k = 0; k < factor.size(); k++) {
      Double coordinate = coordinates.get(factor.columns()[k]);
      free = coordinate == null ? k : free;
      value += coordinate == null ? 0 : factor.weights()[k] * coordinate;
    }
    if (free >= 0 && Math.abs(value) > FAR * Math.abs(factor.weights()[free])) {
      coordinates.put(factor.columns()[free], -value / factor.weights()[free]);
    }
  }

  Node movedToOrigin(Node function) {
    return shifted(function, 1);
  }

  Node movedBack(Node function) {
    return shifted(function, -1);
  }

  private Node shifted(Node function, double sign) {
    return coordinates.isEmpty()
        ? function
        : Tape.of(function)
            .substitute(
                j -> Nodes.affine(1, Nodes.variable(j), sign * coordinates.getOrDefault(j, 0.0)))
            .get(0);
  }
}
