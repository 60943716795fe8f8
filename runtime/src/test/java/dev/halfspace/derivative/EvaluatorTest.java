package dev.halfspace.derivative;

import static dev.halfspace.graph.Nodes.add;
import static dev.halfspace.graph.Nodes.apply;
import static dev.halfspace.graph.Nodes.divide;
import static dev.halfspace.graph.Nodes.multiply;
import static dev.halfspace.graph.Nodes.pow;
import static dev.halfspace.graph.Nodes.variable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.BlackBox;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Pattern;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluatorTest {
  private static final int COLUMNS = 12;
  private static final double STEP = 1e-6;
  private static final Node X = variable(0);
  private static final Node Y = variable(1);

  @Property(tries = 300, seed = "1")
  void derivativesMatchFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    List<Node> functions = randomFunctions(random);
    Evaluator evaluator = Evaluator.of(COLUMNS, functions);
    Tape reference = Tape.of(functions);
    for (int round = 0; round < 2; round++) {
      double[] x = random.doubles(COLUMNS, -1, 1).toArray();
      double[] weights = random.doubles(functions.size(), -1, 1).toArray();
      double[] values = new double[functions.size()];
      evaluator.values(x, values);
      assertThat(values).containsExactly(reference.rootValues(x, 0), within(1e-10));
      double[][] jacobian = jacobian(evaluator, x);
      double[][] hessian = hessian(evaluator, x, weights);
      for (int j = 0; j < COLUMNS; j++) {
        double[] up = x.clone();
        double[] down = x.clone();
        up[j] += STEP;
        down[j] -= STEP;
        double[] rise = reference.rootValues(up, 0);
        double[] fall = reference.rootValues(down, 0);
        double[][] slopesUp = jacobian(evaluator, up);
        double[][] slopesDown = jacobian(evaluator, down);
        double[] bends = new double[COLUMNS];
        for (int i = 0; i < values.length; i++) {
          assertClose(jacobian[i][j], (rise[i] - fall[i]) / (2 * STEP));
          Node symbolic = Derivatives.of(functions.get(i), j);
          assertClose(jacobian[i][j], Tape.of(symbolic).rootValues(x, 0)[0]);
          for (int k = 0; k < COLUMNS; k++) {
            bends[k] += weights[i] * (slopesUp[i][k] - slopesDown[i][k]) / (2 * STEP);
          }
        }
        for (int k = 0; k <= j; k++) {
          assertClose(hessian[j][k], bends[k]);
        }
      }
    }
  }

  /** Functions that share inner nodes, and are defined everywhere. */
  private static List<Node> randomFunctions(Random random) {
    List<Node> pool = new ArrayList<>();
    for (int j = 0; j < COLUMNS; j++) {
      pool.add(variable(j));
    }
    for (int k = 0; k < 14; k++) {
      Node a = pool.get(random.nextInt(pool.size()));
      Node b = pool.get(pool.size() - 1 - random.nextInt(4));
      Curve curve = List.of(Curve.values()).get(random.nextInt(Curve.values().length));
      Node inside = Nodes.affine(0.3, apply(Curve.SIN, b), curve == Curve.ACOSH ? 2 : 0.5);
      pool.add(
          switch (random.nextInt(5)) {
            case 0 -> multiply(a, b);
            case 1 -> divide(a, Nodes.affine(1, pow(b, 2), 1));
            case 2 -> curve == Curve.POW ? pow(inside, -1.5) : apply(curve, inside);
            case 3 -> pow(inside, 1 + random.nextInt(6) / 2.0);
            default -> randomSum(pool, 14, random);
          });
    }
    List<Node> functions = new ArrayList<>(List.of(Nodes.ONE, X, pool.get(pool.size() - 1)));
    functions.add(randomSum(pool, 9, random));
    functions.add(randomSum(pool, 3, random));
    return functions;
  }

  private static Node randomSum(List<Node> pool, int size, Random random) {
    Terms terms = new Terms().add(random.nextDouble());
    for (int k = 0; k < size; k++) {
      terms.add(random.nextDouble() - 0.5, pool.get(random.nextInt(pool.size())));
    }
    return terms.sum();
  }

  @Test
  void anUndefinedFunctionLeavesTheOthersAlone() {
    Node shared = add(X, Y);
    Evaluator evaluator = Evaluator.of(2, List.of(pow(pow(shared, 0.5), 3), pow(shared, 2)));
    double[] x = {-2, 1};
    double[] values = new double[2];
    evaluator.values(x, values);
    assertThat(values[0]).isNaN();
    assertThat(values[1]).isEqualTo(1);
    assertThat(jacobian(evaluator, x)[1]).containsExactly(-2, -2);
    assertThat(hessian(evaluator, x, new double[] {0, 1})[1]).containsExactly(2, 2);
    assertThat(hessian(evaluator, x, new double[] {1, 1})[1][0]).isNaN();
  }

  @Test
  void takesADeepGraph() {
    Node node = X;
    for (int k = 0; k < 50_000; k++) {
      node = apply(Curve.SIN, node);
    }
    Evaluator evaluator = Evaluator.of(1, List.of(node));
    assertThat(jacobian(evaluator, new double[1])[0]).containsExactly(1);
    assertThat(hessian(evaluator, new double[1], new double[] {1})[0][0]).isZero();
  }

  @Test
  void refusesAHessianThatCannotBeStored() {
    Terms sum = new Terms();
    for (int j = 0; j < 30_000; j++) {
      sum.add(1, j);
    }
    Evaluator evaluator = Evaluator.of(30_000, List.of(pow(sum.sum(), 2)));
    assertThat(evaluator.jacobianColumns()).hasSize(30_000);
    assertThatThrownBy(evaluator::hessianRows)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("30000 variables");
  }

  @Test
  void spellsOutAPatternWithoutCode() {
    Pattern scaledSquare = new Pattern(multiply(Y, pow(X, 2)), 1);
    Node instance = Nodes.pattern(scaledSquare, new Node[] {Y}, new double[] {3});
    Evaluator evaluator = Evaluator.of(2, List.of(instance, add(X, pow(instance, 2))));
    assertThat(jacobian(evaluator, new double[] {0, 1}))
        .isDeepEqualTo(new double[][] {{0, 6}, {1, 36}});
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void learnsTheHessianOfAnOracle(boolean convex) {
    int[] calls = {0};
    BlackBox box =
        new BlackBox(
            (x, gradient) -> {
              calls[0]++;
              gradient[0] = 4 * x[0] + x[1];
              gradient[1] = x[0] + 6 * x[1];
              return 2 * x[0] * x[0] + x[0] * x[1] + 3 * x[1] * x[1];
            },
            convex,
            Source.NONE);
    Evaluator evaluator = Evaluator.of(2, List.of(Nodes.oracle(box, X, Nodes.scale(2, Y))));
    Random random = new Random(1);
    double[][] hessian = {};
    for (int k = 0; k < 40; k++) {
      double[] x = random.doubles(2).toArray();
      evaluator.values(x, new double[1]);
      assertClose(jacobian(evaluator, x)[0][1], 2 * x[0] + 24 * x[1]);
      hessian = hessian(evaluator, x, new double[] {1});
    }
    assertThat(calls[0]).isEqualTo(40);
    assertThat(hessian[1]).containsExactly(new double[] {2, 24}, within(1e-3));
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
  }

  private static double[][] jacobian(Evaluator evaluator, double[] x) {
    int[] start = evaluator.jacobianStart();
    double[] entries = new double[evaluator.jacobianColumns().length];
    evaluator.jacobian(x, entries);
    double[][] dense = new double[evaluator.functionCount()][x.length];
    for (int i = 0; i < dense.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        dense[i][evaluator.jacobianColumns()[k]] = entries[k];
      }
    }
    return dense;
  }

  private static double[][] hessian(Evaluator evaluator, double[] x, double[] weights) {
    double[] entries = new double[evaluator.hessianRows().length];
    evaluator.hessian(x, weights, entries);
    double[][] dense = new double[x.length][x.length];
    for (int k = 0; k < entries.length; k++) {
      dense[evaluator.hessianRows()[k]][evaluator.hessianColumns()[k]] = entries[k];
    }
    return dense;
  }
}
