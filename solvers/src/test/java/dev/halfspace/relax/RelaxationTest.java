package dev.halfspace.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Budget;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds every relaxation against sampled points, and every tightened box against a known one. */
class RelaxationTest {
  private static final int SEEDS = Integer.getInteger("halfspace.seeds", 1500);
  private static final List<Curve> CURVES = List.of(Curve.values());
  private static final double[] ENDS = {-7, -2, -1, -0.5, 0, 0, 0.3, 1, 1, 2, 5};
  private static final double[] EXPONENTS = {-3, -2, -1, -0.5, 0.3, 0.5, 1.5, 2, 3, 4, 5};

  private final Random random = new Random(3);
  private final double[] lower = new double[3];
  private final double[] upper = new double[3];

  private double pick(double[] values) {
    return values[random.nextInt(values.length)];
  }

  private void drawBox() {
    for (int j = 0; j < lower.length; j++) {
      double a = pick(ENDS);
      double b = pick(ENDS);
      lower[j] = random.nextInt(12) == 0 ? Double.NEGATIVE_INFINITY : Math.min(a, b);
      upper[j] = random.nextInt(12) == 0 ? Double.POSITIVE_INFINITY : Math.max(a, b);
    }
  }

  private double[] point() {
    double[] x = new double[lower.length];
    for (int j = 0; j < x.length; j++) {
      double low = Math.max(lower[j], -9);
      double share = Math.max(0, Math.min(1, 1.2 * random.nextDouble() - 0.1));
      x[j] = Math.min(upper[j], low + share * (Math.min(upper[j], 9) - low));
    }
    return x;
  }

  private Node function(int depth) {
    if (depth == 0) {
      return Nodes.variable(random.nextInt(lower.length));
    }
    Node a = function(depth - 1);
    return switch (random.nextInt(7)) {
      case 0 -> Nodes.add(a, Nodes.affine(pick(EXPONENTS), function(depth - 1), pick(ENDS)));
      case 1 -> Nodes.multiply(a, function(random.nextInt(depth)));
      case 2 -> Nodes.divide(a, function(random.nextInt(depth)));
      case 3, 4 -> Nodes.pow(a, pick(EXPONENTS));
      default -> Nodes.apply(CURVES.get(1 + random.nextInt(CURVES.size() - 1)), a);
    };
  }

  /** Returns NaN where some node is undefined, or so large that rounding rules. */
  private static double value(Node f, double[] x) {
    double[] values = Tape.of(f).values(x, 0);
    for (double value : values) {
      if (!(Math.abs(value) < 1e4)) {
        return Double.NaN;
      }
    }
    return values[values.length - 1];
  }

  @Test
  void mcCormickPlanesStayOnTheirSide() {
    int planes = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      drawBox();
      Node f = function(1 + seed % 3);
      int side = random.nextBoolean() ? 1 : -1;
      Optional<Affine> plane = new McCormick(f, lower, upper).below(side, point());
      planes += plane.isPresent() && plane.get().size() > 0 ? 1 : 0;
      for (int k = 0; k < 20 && plane.isPresent(); k++) {
        double[] x = point();
        double excess = plane.get().value(x) - side * value(f, x);
        if (excess > 1e-9 * (1 + Math.abs(plane.get().constant()))) {
          fail("round %d: the plane is %s too high", seed, excess);
        }
      }
    }
    assertThat(planes).isGreaterThan(SEEDS / 3);
  }

  @Test
  void anEnvelopeIsAsHighAsCanBe() {
    // The convex envelope of x³ on [-1, 1] is the tangent at 1/2, up to there.
    Plane chord = new CurveEnvelope(Curve.POW, 3, 1, new Interval(-1, 1)).support(0);
    assertThat(chord.constant()).isCloseTo(-0.25, within(1e-8));
    Plane tangent = new CurveEnvelope(Curve.POW, 3, 1, new Interval(-1, 1)).support(0.8);
    assertThat(tangent.constant() + 0.8 * tangent.weights()[0]).isCloseTo(0.512, within(1e-8));
  }

  @Test
  void tighteningAndCutsKeepAPointThatMeetsTheCutoff() {
    int narrowed = 0;
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      drawBox();
      double[] x = point();
      Draft draft = new Draft("random");
      for (int j = 0; j < x.length; j++) {
        draft.add(new Column("x", lower[j], upper[j], x[j] % 1 == 0, Double.NaN));
      }
      double cutoff = Double.POSITIVE_INFINITY;
      for (int i = 0; i < 4; i++) {
        Node f = Nodes.add(function(2), function(0));
        double value = value(f, x);
        if (!Double.isNaN(value) && i == 0) {
          draft.setObjective(Objective.minimize(f));
          cutoff = value + 1e-6;
        } else if (!Double.isNaN(value)) {
          draft.add(new Row("r", f, value - random.nextDouble(), value + 1e-9));
        }
      }
      RootRelaxation root = new RootRelaxation(draft.build(), cutoff, 1e-6);
      root.propagate();
      double[] propagated = root.tightened().upperBounds();
      root.reduceRanges(false, Budget.unlimited());
      root.convexify(Budget.unlimited());
      Program convexified = root.convexified();
      double[] completed = root.completed(x);
      PointCheck.Verdict verdict = new PointCheck(convexified, 1e-6).check(completed);
      assertThat(verdict.point()).as("round %d", seed).containsExactly(completed, within(1e-6));
      assertThat(verdict.violation()).as("round %d", seed).isLessThan(1e-6);
      assertThat(root.bound()).as("round %d", seed).isLessThan(verdict.objective() + 1e-6);
      narrowed += convexified.column(0).upper() < propagated[0] ? 1 : 0;
    }
    assertThat(narrowed).isPositive();
  }
}
