package dev.halfspace.engine.light;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.engine.Engines;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Mip;
import dev.halfspace.engine.MipLimits;
import dev.halfspace.engine.TreeCallback;
import dev.halfspace.graph.Affine;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LightTreeTest {
  private static final int BINARIES = 14;
  private static final int INTEGERS = 17;
  private static final int COLUMNS = 25;
  private static final int[] ALL = IntStream.range(0, COLUMNS).toArray();

  /** Keeps the best point, holds back some rows as lazy cuts, and notes the highest bound. */
  private static final class Referee implements TreeCallback {
    final LightModel model;
    final List<LinearRow> lazy;
    double best = POSITIVE_INFINITY;
    double highestBound = NEGATIVE_INFINITY;

    Referee(LightModel model, List<LinearRow> lazy) {
      this.model = model;
      this.lazy = lazy;
    }

    @Override
    public int[] watchedColumns() {
      return model.watched();
    }

    @Override
    public boolean accepts(double[] x) {
      return lazy.stream().allMatch(row -> row.violation(x) <= 1e-6);
    }

    @Override
    public boolean enforce(double[] x, Tree tree) {
      assertThat(model.rows()).allMatch(row -> row.violation(x) <= 1e-5);
      if (accepts(x)) {
        best = Math.min(best, model.objective().value(x));
        tree.lowerCutoff(best - 1e-7);
        return true;
      }
      lazy.stream().filter(row -> row.violation(x) > 1e-6).forEach(tree::addCut);
      return false;
    }

    @Override
    public void afterNode(Tree tree) {
      highestBound = Math.max(highestBound, tree.bound());
    }
  }

  /** A few columns with small weights; often one binary switches the row off. */
  private static LinearRow row(Random random, boolean lazy) {
    int[] columns =
        random.ints(0, lazy ? COLUMNS - 1 : COLUMNS).distinct().limit(4).sorted().toArray();
    double[] weights = random.ints(4, -5, 6).mapToDouble(w -> w == 0 ? 0.37 : w).toArray();
    double upper = random.nextInt(12) + 2;
    if (columns[0] < BINARIES && random.nextBoolean()) {
      weights[0] = random.nextBoolean() ? 60 : -60;
      upper += weights[0] > 0 ? 50 : -10;
    }
    return new LinearRow(
        columns, weights, random.nextInt(40) == 0 ? upper : NEGATIVE_INFINITY, upper);
  }

  private static LightModel model(Random random) {
    double[] lower = new double[COLUMNS];
    double[] upper = new double[COLUMNS];
    Arrays.setAll(lower, j -> j < BINARIES ? 0 : -random.nextInt(4));
    Arrays.setAll(upper, j -> j < BINARIES ? 1 : j < COLUMNS - 2 ? 5 : POSITIVE_INFINITY);
    // The last column costs nothing, so it is idle unless a row holds it down.
    int[] costed = Arrays.copyOf(ALL, COLUMNS - 1);
    double[] costs = random.ints(costed.length, -9, 10).asDoubleStream().toArray();
    costs[COLUMNS - 2] = 20;
    List<LinearRow> rows = new ArrayList<>();
    IntStream.range(0, 18).forEach(i -> rows.add(row(random, false)));
    return new LightModel(
        lower, upper, Arrays.copyOf(ALL, INTEGERS), rows, new Affine(costed, costs, 3), costed);
  }

  private static double optimumByScip(LightModel model, List<LinearRow> lazy) {
    try (Mip mip = Engines.scip(1e-8, 0)) {
      for (int j = 0; j < COLUMNS; j++) {
        mip.addColumn(model.lower()[j], model.upper()[j], j < INTEGERS);
      }
      model.rows().forEach(mip::addRow);
      lazy.forEach(mip::addRow);
      mip.setObjective(model.objective().node());
      return mip.solve(MipLimits.EXACT, Budget.unlimited()).objective();
    }
  }

  @Test
  void agreesWithScipHoweverOftenItIsPaused() {
    int infeasible = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      LightModel model = model(random);
      List<LinearRow> lazy = IntStream.range(0, 12).mapToObj(i -> row(random, true)).toList();
      Referee referee = new Referee(model, lazy);
      LightTree tree = new LightTree(model, POSITIVE_INFINITY, 1e-6);
      for (double work = 500; tree.advance(work, Budget.unlimited(), referee); work *= 1.3) {
        tree.favourBound(random.nextBoolean());
      }
      double optimum = optimumByScip(model, lazy);
      infeasible += optimum == POSITIVE_INFINITY ? 1 : 0;
      assertThat(referee.best).as("seed %d", seed).isCloseTo(optimum, within(1e-4));
      assertThat(tree.bound()).as("seed %d", seed).isCloseTo(optimum, within(1e-4));
      assertThat(referee.highestBound).as("seed %d", seed).isLessThanOrEqualTo(optimum + 1e-5);
    }
    assertThat(infeasible).isBetween(5, 75);
  }

  @Test
  void anEndedBudgetLeavesTheBoundOpen() {
    LightModel model = model(new Random(1));
    LightTree tree = new LightTree(model, 1000, 1e-6);
    assertThat(tree.advance(1e9, Budget.of(0), new Referee(model, List.of()))).isTrue();
    assertThat(tree.bound()).isEqualTo(NEGATIVE_INFINITY);
  }

  @Test
  void aColumnThatItsCostPullsWithoutEndIsRefused() {
    double[] lower = {0};
    double[] upper = {POSITIVE_INFINITY};
    int[] none = {};
    for (double cost : new double[] {1, -1}) {
      Affine objective = new Affine(new int[] {0}, new double[] {cost}, 0);
      assertThat(new LightModel(lower, upper, none, List.of(), objective, none).isBoundedEnough())
          .isEqualTo(cost > 0);
    }
  }
}
