package dev.halfspace.problem;

import static dev.halfspace.problem.Expressions.abs;
import static dev.halfspace.problem.Expressions.constant;
import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.forAll;
import static dev.halfspace.problem.Expressions.min;
import static dev.halfspace.problem.Expressions.norm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import org.junit.jupiter.api.Test;

class ProblemBuilderTest {
  private final ProblemBuilder builder = new ProblemBuilder("test");
  private final Variable x = builder.real("x", 0, 10);
  private final Variable n = builder.integer("n", -3, 3);
  private final Variable on = builder.binary("on");

  private Program program() {
    return (Program) builder.build();
  }

  @Test
  void anExpressionMeansWhatItSays() {
    builder.minimize(
        exp(x)
            .dividedBy(n)
            .minus(norm(x, n))
            .plus(on.isTrue().choose(x.pow(n), abs(n)))
            .plus(min(x, n).times(3)));
    double value = new PointCheck(program(), 1e-6).check(new double[] {1.5, -2, 1}).objective();
    assertThat(value).isCloseTo(Math.exp(1.5) / -2 - 2.5 + Math.pow(1.5, -2) - 6, within(1e-12));
  }

  @Test
  void aConjunctionBecomesNumberedRowsWithTheirConstantsInTheLimits() {
    builder.require("c", x.plus(2).between(3, 5).and(x.atLeast(n.plus(1))).and(on.isTrue()));
    assertThat(program().rows()).extracting(Row::name).containsExactly("c#1", "c#2");
    assertThat(program().rows()).extracting(Row::lower).containsExactly(1.0, 1.0);
    assertThat(program().row(0).upper()).isEqualTo(3);
    assertThat(program().clauses()).extracting(Clause::name).containsExactly("c#3");
  }

  @Test
  void longChainsNeedNoStack() {
    Expression total = constant(0);
    Condition all = forAll(0, i -> on.isTrue());
    for (int i = 0; i < 50_000; i++) {
      total = total.plus(x);
      all = all.and(x.atMost(i));
    }
    builder.minimize(total).require("all", all);
    assertThat(program().objective().body().weight(0)).isEqualTo(50_000);
    assertThat(program().constraintCount()).isEqualTo(50_000);
  }

  @Test
  void aBuiltProblemDoesNotChange() {
    Problem first = builder.build();
    builder.require("later", builder.real("z").atMost(x));
    assertThat(first.variableCount()).isEqualTo(3);
    assertThat(first.constraintCount()).isZero();
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> builder.real("x")).hasMessageContaining("Two variables are named 'x'");
    assertThatThrownBy(() -> builder.real("z", 2, 1)).hasMessageContaining("'z' has no value");
    assertThatThrownBy(() -> x.times(Double.NaN)).hasMessageContaining("must be finite");
    assertThatThrownBy(() -> x.atMost(Double.NaN)).hasMessageContaining("No number lies between");
    assertThatThrownBy(() -> x.dividedBy(0)).hasMessageContaining("divided by zero");
    assertThatThrownBy(n::isTrue).hasMessageContaining("'n' is not binary");
    assertThatThrownBy(() -> x.atMost(1).implies(on.isTrue()))
        .hasMessageContaining("cannot be negated");
    assertThatThrownBy(() -> new ProblemBuilder("other").minimize(x))
        .hasMessageContaining("different builders");
  }
}
