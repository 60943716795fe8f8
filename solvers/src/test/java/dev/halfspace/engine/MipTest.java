package dev.halfspace.engine;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.Nodes;
import dev.halfspace.kernel.Budget;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What both engines promise. */
class MipTest {
  enum Engine {
    SCIP,
    HIGHS;

    Mip open() {
      return this == SCIP ? Engines.scip(1e-6, 0) : Engines.highs(1e-6, 0);
    }
  }

  static void assertOptimum(MipResult result, double optimum) {
    if (optimum == POSITIVE_INFINITY) {
      assertThat(result.outcome()).isEqualTo(Outcome.INFEASIBLE);
      assertThat(result.points()).isEmpty();
    } else {
      assertThat(result.outcome()).isEqualTo(Outcome.OPTIMAL);
      assertThat(result.objective()).isCloseTo(optimum, within(1e-4));
      assertThat(result.bound()).isCloseTo(optimum, within(1e-4));
    }
  }

  private static MipResult solve(Mip mip) {
    return mip.solve(MipLimits.EXACT, Budget.unlimited());
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithEnumerationThroughChangesOnSeveralThreads(Engine engine) {
    IntStream.range(0, 24)
        .parallel()
        .forEach(
            seed -> {
              RandomMip model = new RandomMip(seed);
              try (Mip mip = model.load(engine.open())) {
                MipResult result = mip.solve(MipLimits.EXACT.withPoolSize(5), Budget.unlimited());
                assertOptimum(result, model.optimum());
                assertThat(result.points()).allMatch(model::satisfies).hasSizeLessThan(6);
                assertThat(result.points().stream().map(x -> Math.rint(model.cost.value(x))))
                    .isSorted();

                model.rows.add(LinearRow.atMost(RandomMip.ALL, model.weights(), -3));
                mip.setRowBounds(mip.addRow(model.rows.get(3)), NEGATIVE_INFINITY, -3);
                mip.setBounds(0, -0.5, 1.5);
                result.points().forEach(mip::addStart);
                assertOptimum(
                    solve(mip), model.optimum(model.cost::value, x -> x[0] == 0 || x[0] == 1));
              }
            });
  }

  @ParameterizedTest
  @EnumSource
  void aCutoffHidesWorsePointsAndCapsTheBound(Engine engine) {
    for (int seed = 0; seed < 8; seed++) {
      RandomMip model = new RandomMip(seed);
      double optimum = model.optimum();
      try (Mip mip = model.load(engine.open())) {
        assertOptimum(
            mip.solve(MipLimits.EXACT.withCutoff(optimum + 0.5), Budget.unlimited()), optimum);
        MipResult none = mip.solve(MipLimits.EXACT.withCutoff(optimum - 2.5), Budget.unlimited());
        assertOptimum(none, POSITIVE_INFINITY);
        assertThat(none.bound()).isEqualTo(optimum - 2.5);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void degenerateModels(Engine engine) {
    try (Mip mip = engine.open()) {
      mip.setObjective(Nodes.constant(3));
      assertOptimum(solve(mip), 3);
      int x = mip.addColumn(NEGATIVE_INFINITY, 4, true);
      mip.setObjective(Nodes.variable(x));
      MipResult unbounded = solve(mip);
      assertThat(unbounded.outcome()).isIn(Outcome.UNBOUNDED, Outcome.INFEASIBLE_OR_UNBOUNDED);
      assertThat(unbounded.bound()).isEqualTo(NEGATIVE_INFINITY);
      mip.setBounds(x, 0.2, 0.8);
      assertOptimum(solve(mip), POSITIVE_INFINITY);
      mip.setBounds(x, 0, 1);
      mip.addRow(LinearRow.atMost(new int[] {x}, new double[] {Double.NaN}, 1));
      assertThat(solve(mip).outcome()).isEqualTo(Outcome.FAILED);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTinyCoefficientOfALargeColumnCounts(Engine engine) {
    try (Mip mip = engine.open()) {
      int[] columns = {mip.addColumn(0, 1e12, false), mip.addColumn(0, 5, true)};
      mip.addRow(LinearRow.atMost(columns, new double[] {-3e-12, 1}, 0.5));
      mip.setObjective(Nodes.negate(Nodes.variable(1)));
      assertOptimum(solve(mip), -3);
    }
  }

  @ParameterizedTest
  @EnumSource
  void stopsAtEveryKindOfLimitAndSolvesAgain(Engine engine) {
    try (Mip mip = RandomMip.loadHard(engine.open())) {
      AtomicInteger asked = new AtomicInteger();
      Budget cancelled = Budget.unlimited().until(() -> asked.incrementAndGet() > 5);
      assertThat(mip.solve(MipLimits.EXACT, cancelled).outcome()).isEqualTo(Outcome.LIMIT);
      assertThat(mip.solve(MipLimits.EXACT, Budget.of(0.05)).outcome()).isEqualTo(Outcome.LIMIT);
      MipResult counted = mip.solve(MipLimits.EXACT.withNodes(3), Budget.unlimited());
      assertThat(counted.outcome()).isEqualTo(Outcome.LIMIT);
      assertThat(counted.nodes()).isPositive();
    }
  }

  @ParameterizedTest
  @EnumSource
  void misuseIsAnExceptionAndNoCrash(Engine engine) {
    Mip mip = engine.open();
    mip.setParameter(engine == Engine.SCIP ? "lp/checkfarkas" : "mip_detect_symmetry", false);
    mip.setParameter(engine == Engine.SCIP ? "separating/maxrounds" : "mip_pool_age_limit", 3);
    mip.setParameter(engine == Engine.SCIP ? "limits/memory" : "mip_heuristic_effort", 0.5);
    mip.setParameter(engine == Engine.SCIP ? "emphasis/heuristics" : "presolve", "off");
    assertThatThrownBy(() -> mip.setParameter("nonsense", 1)).hasMessageContaining("nonsense");
    mip.close();
    mip.close();
    assertThatThrownBy(() -> solve(mip)).hasMessageContaining("closed");
  }
}
