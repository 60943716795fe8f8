package dev.halfspace.reformulate;

import static dev.halfspace.problem.Expressions.abs;
import static dev.halfspace.problem.Expressions.constant;
import static dev.halfspace.problem.Expressions.count;
import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.max;
import static dev.halfspace.problem.Expressions.min;
import static dev.halfspace.problem.Expressions.piecewise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.halfspace.analysis.Convexity;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.graph.Row;
import dev.halfspace.problem.Condition;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The size and the shape of lowered programs. The solver's tests check their optima. */
class LoweringTest {
  private final ProblemBuilder builder = new ProblemBuilder("test");
  private final Variable x = builder.real("x", -5, 5);
  private final Variable z = builder.real("z", -5, 5);

  private Program lowered(Disjunctions how) {
    Program lowered = Lowering.lower((Program) builder.build(), how).program();
    assertThat(lowered.isLowered()).isTrue();
    return lowered;
  }

  @Test
  void convexUsesNeedNoBinaries() {
    builder.minimize(
        max(abs(x).squared(), exp(z))
            .plus(piecewise(z, new double[] {-5, 0, 5}, new double[] {1, 0, 4})));
    builder.require("floor", log(min(x.plus(6), z.plus(7))).atLeast(abs(x.minus(z))));
    Program lowered = lowered(Disjunctions.AUTO);
    assertThat(lowered.integerColumns()).isEmpty();
    assertThat(Convexity.of(lowered, false).reason()).isEmpty();
  }

  @Test
  void anEqualityThatNamesTheObjectiveIsAConvexUse() {
    Variable cost = builder.real("cost");
    builder.minimize(cost).require("named", cost.equalTo(max(x.squared(), exp(z))));
    Reformulation step = Lowering.lower((Program) builder.build(), Disjunctions.AUTO);
    assertThat(step.program().integerColumns()).isEmpty();
    assertThat(step.back().apply(new double[] {2, 0, 9, 9})).containsExactly(2, 0, 4);
  }

  @Test
  void piecewiseHasABinaryOnlyAtAConcaveCorner() {
    builder.minimize(piecewise(x, new double[] {-5, -2, 0, 2, 5}, new double[] {3, 0, 2, 0, 3}));
    assertThat(lowered(Disjunctions.AUTO).integerColumns()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(Disjunctions.class)
  void implicationsUseTheUsersBinary(Disjunctions how) {
    Variable on = builder.binary("on");
    builder
        .require("a", on.isTrue().implies(x.atLeast(z)))
        .require("b", on.isTrue().or(x.equalTo(0)));
    assertThat(lowered(how).integerColumns()).containsExactly(2);
  }

  @ParameterizedTest
  @EnumSource(Disjunctions.class)
  void aConvexSetStaysConvexInATerm(Disjunctions how) {
    Variable a = builder.real("a", 0, 5);
    Variable b = builder.real("b", 0, 5);
    builder.require(
        "c", a.times(b).atLeast(1).or(x.squared().plus(z.squared()).atMost(a.squared())));
    assertThat(Convexity.of(lowered(how), false).reason()).isEmpty();
  }

  @Test
  void eachPairOfTermsHasItsOwnM() {
    builder.require("c", x.atMost(-4).or(x.between(0, 1)).or(x.atLeast(4)));
    Row first = lowered(Disjunctions.BIG_M).row(1);
    PointCheck check = new PointCheck(lowered(Disjunctions.BIG_M), 1e-9);
    assertThat(check.check(new double[] {1, 0, 0, 1, 0}).rowValues()[1]).isEqualTo(first.upper());
    assertThat(check.check(new double[] {5, 0, 0, 0, 1}).rowValues()[1]).isEqualTo(first.upper());
  }

  @ParameterizedTest
  @EnumSource(Disjunctions.class)
  void aMissingBoundIsDerivedOrElseAnIndicatorIsUsed(Disjunctions how) {
    Variable free = builder.real("free");
    builder.require("c", free.atMost(x).or(free.atLeast(z.plus(20))));
    assertThat(lowered(how).indicators()).hasSize(2);
    builder.require("bounding", free.between(-9, 0).or(free.between(20, 30)));
    assertThat(lowered(how).indicators()).isEmpty();
  }

  @Test
  void aChainOfExclusiveOrsStaysLinear() {
    Condition parity = builder.binary("first").isTrue();
    for (int k = 0; k < 2000; k++) {
      parity = parity.xor(builder.binary("b" + k).isTrue());
    }
    builder.require("odd", parity);
    assertThat(lowered(Disjunctions.AUTO).rows()).hasSizeLessThan(20 * 2000);
  }

  @Test
  void anAccumulatorUnderConditionsStaysLinear() {
    Expression total = constant(0);
    for (int k = 0; k < 1000; k++) {
      total = builder.binary("b" + k).isTrue().choose(total.plus(log(x.plus(k + 1))), total);
    }
    builder.maximize(total);
    Program lowered = lowered(Disjunctions.BIG_M);
    assertThat(lowered.rows().stream().mapToInt(row -> row.body().size()).sum())
        .isLessThan(20 * 1000);
  }

  @Test
  void nestedChoicesThatMayBeUndefinedAreNotMultipliedOut() {
    Expression level = x;
    for (int k = 0; k < 200; k++) {
      level = builder.binary("b" + k).isTrue().choose(log(level), level.plus(1).times(0.5));
    }
    builder.maximize(level);
    assertThat(lowered(Disjunctions.BIG_M).rows()).hasSizeLessThan(50 * 200);
  }

  @Test
  void whatCannotBeLoweredIsNamed() {
    builder.require("few", count(2, k -> (k == 0 ? x : z).atLeast(1)).atMost(1));
    assertThatThrownBy(() -> lowered(Disjunctions.AUTO))
        .hasMessageContaining("'few' needs a comparison between reals to be false");
    ProblemBuilder other = new ProblemBuilder("power");
    other.minimize(other.real("base", -1, 1).pow(other.real("exponent", 1, 2)));
    assertThatThrownBy(() -> Lowering.lower((Program) other.build(), Disjunctions.AUTO))
        .hasMessageContaining("base that can be negative");
  }
}
