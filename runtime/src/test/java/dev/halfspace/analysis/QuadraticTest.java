package dev.halfspace.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuadraticTest {
  private final Random random = new Random(1);

  private Node squares(int columns, int count, int width) {
    Terms sum = new Terms();
    for (int k = 0; k < count; k++) {
      Terms base = new Terms();
      for (int i = 0; i < width; i++) {
        base.add(0.5 + random.nextDouble(), width == columns ? i : random.nextInt(columns));
      }
      sum.add(1, Nodes.pow(base.sum(), 2));
    }
    return sum.sum();
  }

  private List<Square> factorsThatAgree(Node function, int columns) {
    List<Square> squares = Quadratic.of(function).orElseThrow().squares().orElseThrow();
    double[] x = random.doubles(columns, -1, 1).toArray();
    double total = 0;
    for (Square square : squares) {
      total += square.weight() * Math.pow(square.base().value(x), 2);
    }
    assertThat(total).isCloseTo(Tape.of(function).rootValues(x, 0)[0], withinPercentage(1e-7));
    return squares;
  }

  @Test
  void aDenseFormHasAsManySquaresAsItsRank() {
    assertThat(factorsThatAgree(squares(30, 7, 30), 30)).hasSize(7);
    assertThat(factorsThatAgree(Nodes.negate(squares(30, 40, 30)), 30)).hasSize(30);
  }

  @Test
  void aSparseFormIsFactoredSparsely() {
    assertThat(factorsThatAgree(squares(6000, 2500, 2), 6000)).hasSizeLessThanOrEqualTo(2500);
  }

  @Test
  void aSlightlyIndefiniteFormIsRefused() {
    Node tilted =
        Nodes.add(squares(10, 4, 10), Nodes.scale(-1e-8, Nodes.pow(Nodes.variable(3), 2)));
    assertThat(Quadratic.of(tilted).orElseThrow().curvature()).isEqualTo(Curvature.UNKNOWN);
  }

  @Test
  void productsOfAffineFunctionsAreMultipliedOut() {
    Node x = Nodes.variable(0);
    Node product = Nodes.multiply(Nodes.affine(2, x, 1), Nodes.affine(3, Nodes.variable(1), -4));
    Quadratic quadratic =
        Quadratic.of(Nodes.add(product, Nodes.pow(Nodes.variable(2), 2))).orElseThrow();
    assertThat(quadratic.value(new double[] {1, 2, 3})).isEqualTo(15);
    assertThat(quadratic.blocks()).hasSize(2);
    assertThat(Quadratic.of(Nodes.pow(x, 3))).isEmpty();
  }
}
