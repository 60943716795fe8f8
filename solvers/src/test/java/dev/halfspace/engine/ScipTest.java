package dev.halfspace.engine;

import static dev.halfspace.engine.MipTest.assertOptimum;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.kernel.Budget;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What only SCIP takes: callbacks, indicators and nonlinear rows. */
class ScipTest {
  private static final Budget UNLIMITED = Budget.unlimited();
  private static final double RADIUS_SQUARED = 6.5;

  private static class Lazy implements TreeCallback {
    private final Predicate<double[]> accepts;
    private final BiPredicate<double[], Tree> enforce;

    Lazy(Predicate<double[]> accepts, BiPredicate<double[], Tree> enforce) {
      this.accepts = accepts;
      this.enforce = enforce;
    }

    @Override
    public int[] watchedColumns() {
      return RandomMip.ALL;
    }

    @Override
    public boolean accepts(double[] x) {
      return accepts.test(x);
    }

    @Override
    public boolean enforce(double[] x, Tree tree) {
      return enforce.test(x, tree);
    }
  }

  private static double normSquared(double[] x) {
    return Arrays.stream(x, 0, RandomMip.COLUMNS).map(v -> v * v).sum();
  }

  private static boolean inBall(double[] x) {
    return normSquared(x) <= RADIUS_SQUARED;
  }

  private static LinearRow tangent(double[] x) {
    double[] slope = Arrays.stream(x, 0, RandomMip.COLUMNS).map(v -> 2 * v).toArray();
    return LinearRow.atMost(RandomMip.ALL, slope, RADIUS_SQUARED + normSquared(x));
  }

  enum Style {
    CUTS,
    CONSTRAINTS,
    FRACTIONAL_CUTS,
    NO_LP,
    BRANCHING_ONLY
  }

  @ParameterizedTest
  @EnumSource
  void aLazyBallAgreesWithEnumeration(Style style) {
    for (int seed = 0; seed < (style == Style.BRANCHING_ONLY ? 4 : 15); seed++) {
      RandomMip model = new RandomMip(seed);
      BiPredicate<double[], TreeCallback.Tree> enforce =
          (x, tree) -> {
            assertThat(model.satisfies(x)).isTrue();
            for (int j : RandomMip.ALL) {
              assertThat(x[j]).isBetween(tree.lower(j) - 1e-6, tree.upper(j) + 1e-6);
            }
            if (style == Style.CONSTRAINTS) {
              tree.addConstraint(tangent(x));
            } else if (style != Style.BRANCHING_ONLY) {
              tree.addCut(tangent(x));
            }
            return inBall(x);
          };
      TreeCallback callback =
          new Lazy(ScipTest::inBall, enforce) {
            @Override
            public void separate(double[] x, Tree tree) {
              if (style == Style.FRACTIONAL_CUTS) {
                tree.addCut(tangent(x));
              }
            }
          };
      try (Mip mip = model.load(Engines.scip(1e-6, seed))) {
        mip.setParameter("lp/solvefreq", style == Style.NO_LP ? -1 : 1);
        double optimum = model.optimum(model.cost::value, ScipTest::inBall);
        MipResult result = mip.solve(MipLimits.EXACT, UNLIMITED, callback);
        if (style == Style.BRANCHING_ONLY) {
          assertThat(Math.rint(result.objective())).isEqualTo(optimum);
          assertThat(result.bound()).isLessThanOrEqualTo(optimum + 1e-6);
        } else {
          assertOptimum(result, optimum);
        }
        assertOptimum(mip.solve(MipLimits.EXACT, UNLIMITED), model.optimum());
      }
    }
  }

  @Test
  void aNodeThatCannotBeDecidedProvesNothing() {
    RandomMip model = RandomMip.feasible();
    try (Mip mip = model.load(Engines.scip(1e-6, 0))) {
      MipResult result =
          mip.solve(MipLimits.EXACT, UNLIMITED, new Lazy(x -> false, (x, tree) -> false));
      assertThat(result.outcome()).isEqualTo(Outcome.LIMIT);
      assertThat(result.bound()).isLessThanOrEqualTo(model.optimum() + 1e-6);
    }
  }

  @Test
  void takesPointsAndCutoffsDuringTheSearch() {
    RandomMip model = RandomMip.feasible();
    try (Mip mip = model.load(Engines.scip(1e-6, 0))) {
      double optimum = model.optimum();
      double[] best = mip.solve(MipLimits.EXACT, UNLIMITED).points().get(0);
      boolean[] offered = {false};
      BiPredicate<double[], TreeCallback.Tree> offer =
          (x, tree) -> {
            offered[0] = true;
            tree.addPoint(best);
            return false;
          };
      assertOptimum(
          mip.solve(MipLimits.EXACT, UNLIMITED, new Lazy(x -> offered[0], offer)), optimum);
      BiPredicate<double[], TreeCallback.Tree> prune =
          (x, tree) -> {
            tree.lowerCutoff(optimum - 1);
            return false;
          };
      MipResult pruned = mip.solve(MipLimits.EXACT, UNLIMITED, new Lazy(x -> false, prune));
      assertThat(pruned.outcome()).isEqualTo(Outcome.INFEASIBLE);
      assertThat(pruned.bound()).isEqualTo(optimum - 1);
    }
  }

  @Test
  void aCallbackMayStopThrowOrSolveAnotherModel() {
    RandomMip model = RandomMip.feasible();
    try (Mip hard = RandomMip.loadHard(Engines.scip(1e-6, 0));
        Mip inner = model.load(Engines.scip(1e-6, 0))) {
      TreeCallback trusting = new Lazy(x -> true, (x, tree) -> true);
      TreeCallback stopping =
          new Lazy(x -> true, (x, tree) -> true) {
            @Override
            public void afterNode(Tree tree) {
              assertOptimum(inner.solve(MipLimits.EXACT, UNLIMITED, trusting), model.optimum());
              if (tree.nodes() >= 3) {
                tree.stop();
              }
            }
          };
      MipResult stopped = hard.solve(MipLimits.EXACT, UNLIMITED, stopping);
      assertThat(stopped.outcome()).isEqualTo(Outcome.LIMIT);
      assertThat(stopped.nodes()).isEqualTo(3);

      TreeCallback throwing =
          new Lazy(
              x -> false,
              (x, tree) -> {
                throw new ArithmeticException("from the callback");
              });
      assertThatThrownBy(() -> inner.solve(MipLimits.EXACT, UNLIMITED, throwing))
          .isInstanceOf(ArithmeticException.class);
      assertOptimum(inner.solve(MipLimits.EXACT, UNLIMITED, trusting), model.optimum());
    }
  }

  @Test
  void nonconvexQuadraticsAgreeWithEnumeration() {
    for (int seed = 0; seed < 8; seed++) {
      RandomMip model = new RandomMip(seed);
      Affine other = new Affine(RandomMip.ALL, model.weights(), 1);
      try (Mip mip = model.load(Engines.scip(1e-6, 0))) {
        mip.setObjective(Nodes.affine(1, Nodes.multiply(model.cost.node(), other.node()), 2));
        mip.addNonlinearRow(Nodes.multiply(Nodes.variable(0), Nodes.variable(1)), 1, 2);
        assertOptimum(
            mip.solve(MipLimits.EXACT, UNLIMITED),
            model.optimum(
                x -> model.cost.value(x) * other.value(x) + 2,
                x -> x[0] * x[1] >= 1 && x[0] * x[1] <= 2));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyCurveKeepsItsMeaning(Curve curve) {
    double low = curve == Curve.ACOSH ? 1.2 : curve == Curve.LOG ? 0.2 : -0.7;
    Node x = Nodes.variable(0);
    try (Mip mip = Engines.scip(1e-6, 0)) {
      mip.addColumn(low, low + 0.5, false);
      mip.setObjective(curve == Curve.POW ? Nodes.pow(x, 3) : Nodes.apply(curve, x));
      mip.addStart(new double[] {low + 0.1});
      assertOptimum(
          mip.solve(MipLimits.EXACT, UNLIMITED),
          Math.min(curve.value(low, 3), curve.value(low + 0.5, 3)));
    }
  }

  @Test
  void indicatorsWithUnboundedSlacksAgreeWithEnumeration() {
    for (int seed = 0; seed < 15; seed++) {
      RandomMip model = new RandomMip(seed);
      try (Mip mip = model.load(Engines.scip(1e-6, 0))) {
        int on = mip.addColumn(0, 1, true);
        int slack = mip.addColumn(NEGATIVE_INFINITY, POSITIVE_INFINITY, false);
        mip.addRow(new LinearRow(new int[] {0, 1, slack}, new double[] {1, 1, -1}, 1, 1));
        mip.addIndicator(on, slack);
        mip.setObjective(Nodes.add(model.cost.node(), Nodes.scale(-4, Nodes.variable(on))));
        assertOptimum(
            mip.solve(MipLimits.EXACT, UNLIMITED),
            model.optimum(x -> model.cost.value(x) - (x[0] + x[1] == 1 ? 4 : 0), x -> true));
      }
    }
  }
}
