package dev.halfspace.analysis;

import static dev.halfspace.analysis.Curvature.CONCAVE;
import static dev.halfspace.analysis.Curvature.CONVEX;
import static dev.halfspace.analysis.Curvature.UNKNOWN;
import static dev.halfspace.graph.Nodes.add;
import static dev.halfspace.graph.Nodes.affine;
import static dev.halfspace.graph.Nodes.divide;
import static dev.halfspace.graph.Nodes.multiply;
import static dev.halfspace.graph.Nodes.pow;
import static dev.halfspace.graph.Nodes.subtract;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import org.junit.jupiter.api.Test;

class CurvaturesTest {
  private final Node x = Nodes.variable(0);
  private final Node y = Nodes.variable(1);
  private final Node free = Nodes.variable(2);
  private final Node unit = Nodes.variable(3);
  private final Curvatures curvatures =
      new Curvatures(
          new double[] {0, 0, NEGATIVE_INFINITY, 0},
          new double[] {POSITIVE_INFINITY, POSITIVE_INFINITY, POSITIVE_INFINITY, 1});

  private static Node exp(Node a) {
    return Nodes.apply(Curve.EXP, a);
  }

  private static Node log(Node a) {
    return Nodes.apply(Curve.LOG, a);
  }

  private void expect(Curvature expected, Node... functions) {
    for (int k = 0; k < functions.length; k++) {
      assertThat(curvatures.of(functions[k])).as("function %d", k).isEqualTo(expected);
    }
  }

  @Test
  void normsAndLogSumExp() {
    Node coupled = add(add(pow(x, 2), pow(free, 2)), multiply(x, free));
    expect(
        CONVEX,
        pow(affine(1, add(pow(free, 2), pow(subtract(x, y), 2)), 3), 0.5),
        pow(coupled, 0.5),
        pow(add(pow(free, 4), pow(x, 4)), 0.25),
        log(add(exp(free), exp(pow(x, 2)))),
        log(affine(1, exp(free), 1)));
    expect(UNKNOWN, pow(add(pow(free, 2), x), 0.5), pow(add(pow(free, 2), pow(x, 2)), 0.4));
  }

  @Test
  void signomials() {
    expect(
        CONVEX,
        multiply(pow(x, -0.3), pow(y, -2)),
        divide(pow(x, 3), pow(y, 2)),
        divide(exp(free), pow(y, 4)),
        divide(add(pow(free, 2), pow(x, 2)), y));
    expect(
        CONCAVE,
        pow(multiply(x, y), 0.5),
        multiply(pow(x, 0.1), pow(y, 0.9)),
        log(multiply(x, y)),
        pow(add(pow(x, -1), pow(y, -1)), -1));
    expect(
        UNKNOWN,
        multiply(pow(x, 0.2), pow(y, 0.9)),
        divide(pow(x, 2), pow(y, 1.1)),
        multiply(pow(x, 2), exp(y)),
        pow(free, -2));
  }

  @Test
  void perspectivesAndEntropies() {
    Node s = affine(0.9999, unit, 0.0001);
    Node hull = subtract(divide(y, s), log(affine(1, divide(x, s), 1)));
    expect(
        CONVEX,
        multiply(s, hull),
        multiply(add(pow(divide(free, s), 2), unit), s),
        multiply(y, exp(divide(free, y))),
        multiply(x, log(x)),
        multiply(x, log(divide(x, y))),
        multiply(x, subtract(log(x), log(y))));
    expect(UNKNOWN, multiply(s, add(hull, x)), multiply(free, exp(divide(x, free))));
  }

  @Test
  void functionsOfOneVariable() {
    expect(CONCAVE, divide(x, affine(1, x, 1)), Nodes.apply(Curve.SIN, affine(3, unit, 0.1)));
    Node shifted = affine(1, unit, 1);
    expect(CONVEX, add(subtract(pow(shifted, 4), pow(unit, 2)), exp(x)));
    expect(UNKNOWN, subtract(pow(unit, 4), pow(unit, 2)));
  }

  @Test
  void halfLinesAndQuotients() {
    expect(
        CONVEX,
        multiply(x, log(affine(1, x, 1))),
        add(add(pow(free, 4), pow(free, 3)), pow(free, 2)),
        multiply(x, log(affine(0.5, x, 0))),
        log(Nodes.apply(Curve.COSH, subtract(free, x))));
    expect(CONCAVE, divide(multiply(x, y), add(x, y)));
    expect(
        UNKNOWN, add(pow(free, 4), pow(free, 3)), divide(multiply(x, y), affine(1, add(x, y), 1)));
  }

  @Test
  void aFarCenterHidesNoConstant() {
    Node squares = add(pow(affine(1, free, -1e7), 2), pow(x, 2));
    expect(CONVEX, pow(affine(1, squares, 1), 0.5));
    expect(UNKNOWN, pow(affine(1, squares, -1), 0.5));
  }

  @Test
  void aDeepGraphNeedsNoStack() {
    Node f = free;
    for (int k = 0; k < 20_000; k++) {
      f = log(affine(1, exp(f), 1));
    }
    expect(CONVEX, f);
  }
}
