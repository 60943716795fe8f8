package dev.halfspace.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Holds each kind of claim against sampled points of random functions. */
class SoundnessTest {
  private static final int SEEDS = Integer.getInteger("halfspace.seeds", 6000);
  private static final int POINTS = 20;

  @Test
  void rangesHoldEveryValue() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGraphs graphs = new RandomGraphs(seed);
      Node f = graphs.function(1 + seed % 4);
      Interval range = Intervals.of(f, graphs.lower, graphs.upper);
      Tape tape = Tape.of(f);
      for (int k = 0; k < POINTS; k++) {
        double value = RandomGraphs.value(tape, graphs.point());
        if (!Double.isNaN(value) && !range.contains(value)) {
          fail("seed %d: %s is outside %s", seed, value, range);
        }
      }
    }
  }

  @Test
  void curvatureHoldsAlongChords() {
    int claims = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGraphs graphs = new RandomGraphs(seed);
      Node f = graphs.function(1 + seed % 4);
      Curvature claim = new Curvatures(graphs.lower, graphs.upper).of(f);
      if (claim != Curvature.UNKNOWN && !f.isAffine()) {
        claims++;
        checkChords(seed, graphs, f, claim);
      }
    }
    assertThat(claims).isGreaterThan(SEEDS / 5);
  }

  @Test
  void quadraticsOverLinearFunctionsHoldAlongChords() {
    int claims = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      RandomGraphs graphs = new RandomGraphs(seed);
      Node top = Nodes.add(Nodes.multiply(graphs.affine(), graphs.affine()), graphs.affine());
      Node f = Nodes.divide(top, Nodes.add(graphs.affine(), graphs.affine()));
      Curvature claim = new Curvatures(graphs.lower, graphs.upper).of(f);
      claims += claim == Curvature.UNKNOWN ? 0 : 1;
      checkChords(seed, graphs, f, claim);
    }
    assertThat(claims).isGreaterThan(SEEDS / 30);
  }

  @Test
  void tailsHoldTheSignOfEveryValue() {
    int claims = 0;
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      RandomGraphs graphs = new RandomGraphs(seed);
      Tape tape = Tape.of(Tape.of(graphs.function(3)).substitute(j -> Nodes.variable(0)));
      double side = seed % 2 == 0 ? 1 : -1;
      Interval signs = Tail.signs(tape, new Interval(1.5, Double.POSITIVE_INFINITY).times(side));
      claims += Math.abs(CurveShapes.sign(signs));
      for (double x = 1.5; x < 1e4; x *= 1.7) {
        double value = RandomGraphs.value(tape, new double[] {side * x});
        if (CurveShapes.sign(signs) * value < -1e-9) {
          fail("seed %d: %s at %s has no sign of %s", seed, value, side * x, signs);
        }
      }
    }
    assertThat(claims).isGreaterThan(SEEDS / 10);
  }

  @Test
  void aNamedSumKeepsEveryPointAndItsFunctionIsConvex() {
    int named = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      RandomGraphs graphs = new RandomGraphs(seed);
      Node sum = Nodes.add(graphs.affine(), graphs.affine());
      Node f = Tape.of(graphs.function(2)).substitute(j -> sum).get(0);
      Row row = Row.atLeast("r", Nodes.add(sum, Nodes.scale(seed % 2, graphs.affine())), 1);
      Draft draft = feasibleAt(new double[] {0.5, 0.5, 0.5}, graphs, 0).draft();
      draft.add(row);
      draft.setObjective(Objective.minimize(f));
      Program form = Convexity.of(draft.build(), false).convexForm();
      if (form.variableCount() != RandomGraphs.COLUMNS + 1) {
        continue;
      }
      named++;
      Tape tape = Tape.of(f);
      for (int k = 0; k < POINTS; k++) {
        double[] a = graphs.point();
        double[] b = graphs.point();
        if (excess(row, a) <= 0 && excess(row, b) <= 0 && sag(tape, a, b) < -1e-7) {
          fail("seed %d: the chord is below", seed);
        }
        double[] x = Arrays.copyOf(a, form.variableCount());
        x[RandomGraphs.COLUMNS] = Affine.partOf(form.row(1).body()).value(x);
        if (excess(row, a) <= 0 && !Double.isNaN(RandomGraphs.value(tape, a))) {
          Column column = form.column(RandomGraphs.COLUMNS);
          assertThat(x[RandomGraphs.COLUMNS])
              .isBetween(column.lower() - 1e-9, column.upper() + 1e-9);
        }
      }
    }
    assertThat(named).isGreaterThan(SEEDS / 200);
  }

  /** Returns how far a chord is above the function, relatively. */
  private static double sag(Tape tape, double[] a, double[] b) {
    double[] between = new double[a.length];
    Arrays.setAll(between, j -> a[j] + 0.375 * (b[j] - a[j]));
    double chord = 0.625 * RandomGraphs.value(tape, a) + 0.375 * RandomGraphs.value(tape, b);
    return (chord - RandomGraphs.value(tape, between)) / (1 + Math.abs(chord));
  }

  private static void checkChords(int seed, RandomGraphs graphs, Node f, Curvature claim) {
    Tape tape = Tape.of(f);
    for (int k = 0; k < POINTS; k++) {
      double sag = sag(tape, graphs.point(), graphs.point());
      if ((claim.isConvex() && sag < -1e-7) || (claim.isConcave() && sag > 1e-7)) {
        fail("seed %d: claimed %s, but the chord is %s above", seed, claim, sag);
      }
    }
  }

  @Test
  void tightenedBoxesKeepAFeasiblePoint() {
    int tightened = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGraphs graphs = new RandomGraphs(seed);
      double[] x = graphs.point();
      Program program = feasibleAt(x, graphs, 3);
      double[] lower = program.lowerBounds();
      double[] upper = program.upperBounds();
      assertThat(Propagation.of(program).tighten(lower, upper)).as("seed %d", seed).isTrue();
      for (int j = 0; j < x.length; j++) {
        if (x[j] < lower[j] - 1e-7 || x[j] > upper[j] + 1e-7) {
          fail("seed %d: %s is outside [%s, %s]", seed, x[j], lower[j], upper[j]);
        }
      }
      tightened += lower[0] > graphs.lower[0] || upper[0] < graphs.upper[0] ? 1 : 0;
    }
    assertThat(tightened).isGreaterThan(SEEDS / 5);
  }

  @Test
  void aRewrittenRowKeepsItsPointsAndBendsTheRightWay() {
    int rewritten = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGraphs graphs = new RandomGraphs(seed);
      Program program = feasibleAt(graphs.point(), graphs, 1);
      Row given = program.rows().isEmpty() ? null : program.row(0);
      ConvexRows repairs = new ConvexRows(program, graphs.lower, graphs.upper);
      Row convex = given == null ? null : repairs.convex(given).orElse(null);
      if (given == null || convex == null || convex.equals(given)) {
        continue;
      }
      rewritten++;
      boolean capped = convex.upper() < Double.POSITIVE_INFINITY;
      checkChords(seed, graphs, convex.body(), capped ? Curvature.CONVEX : Curvature.CONCAVE);
      for (int k = 0; k < POINTS; k++) {
        double[] x = graphs.point();
        double before = excess(given, x);
        double after = excess(convex, x);
        if (before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > 1e-7) {
          fail("seed %d: the excess was %s and is %s", seed, before, after);
        }
      }
    }
    assertThat(rewritten).isGreaterThan(SEEDS / 10);
  }

  private static double excess(Row row, double[] x) {
    double value = RandomGraphs.value(Tape.of(row.body()), x);
    return Math.max(row.lower() - value, value - row.upper());
  }

  private static Program feasibleAt(double[] x, RandomGraphs graphs, int rows) {
    Draft draft = new Draft("random");
    for (int j = 0; j < x.length; j++) {
      draft.add(new Column("x" + j, graphs.lower[j], graphs.upper[j], x[j] % 1 == 0, Double.NaN));
    }
    for (int i = 0; i < rows; i++) {
      Node f = graphs.function(graphs.random.nextInt(4));
      double value = RandomGraphs.value(Tape.of(f), x);
      double room = 1e-9 * (1 + Math.abs(value));
      if (!Double.isNaN(value)) {
        draft.add(
            switch (graphs.random.nextInt(3)) {
              case 0 -> Row.atMost("r", f, value + room);
              case 1 -> Row.atLeast("r", f, value - room);
              default -> new Row("r", f, value - room, value + room);
            });
      }
    }
    return draft.build();
  }
}
