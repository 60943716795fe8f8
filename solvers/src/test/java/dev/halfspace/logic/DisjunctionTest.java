package dev.halfspace.logic;

import static dev.halfspace.problem.Expressions.constant;
import static dev.halfspace.problem.Expressions.convex;
import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.piecewise;
import static dev.halfspace.problem.Expressions.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.Condition;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import dev.halfspace.reformulate.CurvedTerm;
import dev.halfspace.reformulate.Lowering;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The awkward cases, each under every reformulation and under {@code loa}. */
class DisjunctionTest {
  private final ProblemBuilder builder = new ProblemBuilder("test");

  private Result assertOptimum(double optimum) {
    Options options = Options.defaults().with(Option.THREADS, 1);
    Result result = Halfspace.solve(builder.build(), options.with(Option.METHOD, Method.LOA));
    assertOptimal(result, optimum, "loa");
    for (Disjunctions how : Disjunctions.values()) {
      result = Halfspace.solve(builder.build(), options.with(Option.DISJUNCTIONS, how));
      assertOptimal(result, optimum, how.name());
    }
    return result;
  }

  private static void assertOptimal(Result result, double optimum, String way) {
    assertThat(result.status()).as(way + ": " + result).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective())
        .as(way)
        .isCloseTo(optimum, within(2e-4 * (1 + Math.abs(optimum))));
  }

  @Test
  void aFixedChoice() {
    Variable x = builder.real("x", 0, 10);
    Variable on = builder.integer("on", 1, 1);
    builder
        .minimize(x)
        .require("c", on.isTrue().choose(x.minus(7).squared().atMost(4), x.equalTo(0)));
    assertThat(assertOptimum(5).term("c")).isZero();
  }

  @Test
  void aTermThatIsAlwaysFalse() {
    Variable x = builder.real("x", 0, 10);
    builder
        .minimize(x)
        .require("c", exp(x).atMost(0.5).or(log(x.minus(11)).atMost(0)).or(x.atLeast(3)));
    Result result = assertOptimum(3);
    assertThat(result.terms()).containsExactly(Map.entry("c", 2));
    assertThatThrownBy(() -> result.term("d")).hasMessageContaining("no disjunction 'd'");
  }

  @Test
  void theOptimumLiesWhereTheOtherTermsAreUndefined() {
    Variable x = builder.real("x", -5, 5);
    Condition inverse = x.atLeast(0.1).and(constant(1).dividedBy(x).atMost(2));
    builder
        .minimize(x.plus(3).squared())
        .require("c", log(x).atLeast(1).or(inverse).or(x.atMost(-4)));
    assertThat(assertOptimum(1).term("c")).isEqualTo(2);
  }

  @Test
  void aChosenValueMayBeUndefinedElsewhere() {
    Variable x = builder.real("x", -3, 4);
    Variable on = builder.binary("on");
    Expression curve = piecewise(x, new double[] {1, 2, 4}, new double[] {0, 3, 4});
    builder.maximize(on.isTrue().choose(log(x).plus(curve), constant(0)).minus(x.times(2)));
    assertOptimum(6);
    builder.require("forced", on.isTrue());
    assertOptimum(Math.log(2) - 1);
  }

  @Test
  void variablesWithoutBounds() {
    Variable x = builder.real("x");
    Variable y = builder.real("y");
    builder.minimize(x.minus(1).squared().plus(y.squared()));
    builder.require("c", x.plus(y).atLeast(4).or(x.squared().atMost(y.minus(3))));
    assertOptimum(4.5);
  }

  @Test
  void hugeBoundsLeakNothing() {
    Variable x = builder.real("x", 0, 1e9);
    Variable y = builder.real("y", 0, 9e5);
    Variable open = builder.binary("open");
    builder.minimize(open.times(10).plus(x).plus(y));
    builder
        .require("shut", open.isTrue().or(x.plus(y).atMost(0)))
        .require("demand", x.plus(y).atLeast(0.01));
    assertOptimum(10.01);
  }

  @Test
  void aLargeMLeaksNothing() {
    Variable x = builder.real("x", 0, 9e5);
    Variable y = builder.real("y", 0, 9e5);
    builder.minimize(x.minus(y).squared().plus(x.times(1e-3)));
    builder.require("apart", x.atLeast(y.plus(0.5)).or(y.atLeast(x.plus(0.5))));
    assertOptimum(0.25);
  }

  @Test
  void anOracleInATerm() {
    Variable x = builder.real("x", -5, 5);
    Expression distance =
        convex((at, slope) -> (slope[0] = Math.signum(at[0] - 3)) * (at[0] - 3), x);
    builder.minimize(x.squared()).require("c", distance.atMost(1).or(x.atMost(-2.5)));
    assertOptimum(4);
  }

  @Test
  void powerAndExponentialCones() {
    Variable x = builder.real("x", 0, 4);
    Variable t = builder.real("t", 0, 100);
    builder.minimize(t.minus(x.times(3)));
    builder.require(
        "c", x.pow(3).atMost(t).or(exp(x).plus(2).atMost(t)).or(x.atMost(sqrt(t).times(0.1))));
    assertOptimum(-2);
  }

  @Test
  void aVaryingPower() {
    Variable base = builder.real("base", 0.5, 2);
    Variable exponent = builder.integer("exponent", 1, 3);
    Result result = Halfspace.solve(builder.maximize(base.pow(exponent).minus(exponent)).build());
    assertOptimal(result, 5, "auto");
  }

  @Test
  void theNlpsOfLoaHoldOnlyTheChosenTerms() {
    Variable x = builder.real("x", -5, 5);
    Variable on = builder.binary("on");
    builder.require(
        "c", on.isTrue().choose(exp(x).atMost(2), x.squared().plus(x.pow(3)).equalTo(1)));
    Program original = (Program) builder.build();
    Program lowered = Lowering.lower(original, Disjunctions.HULL).program();
    List<CurvedTerm> terms = Lowering.curvedTerms(original, Disjunctions.HULL);
    for (int chosen = 0; chosen <= 1; chosen++) {
      Program nlp = LogicBasedOa.withChosenTerms(lowered, terms, new double[] {0, chosen});
      boolean equality = chosen == 0;
      assertThat(nlp.rows())
          .filteredOn(row -> !row.isLinear())
          .singleElement()
          .matches(row -> (row.lower() == row.upper()) == equality);
    }
  }
}
