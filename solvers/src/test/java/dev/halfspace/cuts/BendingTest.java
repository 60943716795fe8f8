package dev.halfspace.cuts;

import static dev.halfspace.graph.Nodes.apply;
import static dev.halfspace.graph.Nodes.pow;
import static dev.halfspace.graph.Nodes.variable;
import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Square;
import dev.halfspace.derivative.Derivatives;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BendingTest {
  private static final Node X = variable(0);
  private static final Node Y = variable(1);

  private static double value(Node function, double... x) {
    return Tape.of(function).rootValues(x, 0)[0];
  }

  /** Returns the thesis's α: the parabola's curvature as a share of the function's at t0. */
  private static double alpha(Node function, double low, double high, double t0) {
    double bend = value(Derivatives.of(Derivatives.of(function, 0), 0), t0);
    return 2 * new CurveScale(function, new Interval(low, high)).at(t0) / bend;
  }

  @Test
  void comesCloseToTheTrueScaleFromBelow() {
    assertThat(alpha(pow(X, 4), 0, 3, 1)).isBetween(0.48, 0.5);
    assertThat(alpha(Nodes.scale(-15, pow(X, 0.5)), 0, 3, 1)).isBetween(0.52, 0.536);
    assertThat(alpha(pow(X, -1), 1, 10, 2)).isBetween(0.19, 0.2);
  }

  @Test
  void findsTheLeastScaleBetweenTheEnds() {
    assertThat(alpha(pow(X, 4), -3, 3, 1)).isBetween(0.3, 1.0 / 3);
  }

  @Test
  void aTermThatIsNotConvexAloneLeavesOnlyTheTangent() {
    Node function = Nodes.subtract(apply(Curve.EXP, X), Nodes.scale(0.4, pow(X, 2)));
    assertThat(new Bending(function, new double[] {0}, new double[] {3}).at(new double[] {1}))
        .isEmpty();
  }

  @Property(tries = 100, seed = "1")
  void neverRisesAboveTheFunction(@ForAll long seed) {
    Random random = new Random(seed);
    Node mixed = new Terms().add(random.nextDouble(), X).add(-random.nextDouble(), Y).sum();
    Terms terms = new Terms().add(0.01, pow(Nodes.add(X, Y), 2));
    Node logarithm = Nodes.negate(apply(Curve.LOG, Nodes.affine(1, mixed, 3)));
    for (Node term : List.of(pow(mixed, 4), apply(Curve.EXP, mixed), logarithm, pow(Y, -1.5))) {
      terms.add(random.nextBoolean() ? 1 : 0, term);
    }
    Node function = terms.sum();
    double[] x = random.doubles(2, 0.1, 3).toArray();
    List<Square> squares = new Bending(function, new double[] {0, 0}, new double[] {3, 3}).at(x);
    assertThat(squares).isNotEmpty();
    for (int sample = 0; sample < 50; sample++) {
      double[] z = random.doubles(2, 0, 3).toArray();
      double cut = value(function, x);
      for (int j = 0; j < 2; j++) {
        cut += value(Derivatives.of(function, j), x) * (z[j] - x[j]);
      }
      for (Square square : squares) {
        cut += value(square.node(), z);
      }
      assertThat(cut).isLessThanOrEqualTo(value(function, z) + 1e-9);
    }
  }
}
