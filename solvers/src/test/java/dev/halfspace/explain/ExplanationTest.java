package dev.halfspace.explain;

import static dev.halfspace.problem.Expressions.log;
import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.Cause;
import dev.halfspace.Explanation;
import dev.halfspace.Status;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.kernel.Budget;
import dev.halfspace.problem.Expressions;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private final ProblemBuilder builder = new ProblemBuilder("test");

  private List<String> causes(Status status) {
    Explanation explanation = Explanation.of(builder.build());
    assertThat(explanation.status()).isEqualTo(status);
    assertThat(explanation.irreducible()).isTrue();
    return explanation.causes().stream()
        .map(cause -> cause.kind() == Cause.Kind.CONSTRAINT ? cause.name() : cause.description())
        .toList();
  }

  @Test
  void findsTheFewRowsAndBoundsThatConflictAmongMany() {
    Variable[] x = new Variable[200];
    Arrays.setAll(x, i -> builder.real("x" + i, 0, 10));
    for (int i = 1; i < x.length; i++) {
      builder.require("step" + i, x[i].atLeast(x[i - 1].plus(i == 70 || i == 71 ? 6 : -10)));
    }
    assertThat(causes(Status.INFEASIBLE))
        .containsExactly("step70", "step71", "x69 >= 0", "x71 <= 10");
  }

  @Test
  void namesIntegralityAndLogic() {
    Variable n = builder.integer("n", -9, 9);
    Variable on = builder.binary("on");
    builder.require("idle", n.atMost(8)).require("on", on.isTrue());
    builder.require("ring", on.isTrue().implies(n.minus(0.5).squared().atMost(0.1)));
    assertThat(causes(Status.INFEASIBLE)).containsExactly("on", "ring", "n is an integer");
  }

  @Test
  void namesAnObjectiveThatIsNowhereDefined() {
    Variable x = builder.real("x", -5, 5);
    builder.maximize(log(x)).require("negative", x.atMost(-1));
    assertThat(causes(Status.INFEASIBLE)).containsExactly("objective must be defined", "negative");
  }

  @Test
  void givesSourceLines() {
    Draft draft = new Draft("lines");
    Node x = draft.add(Column.continuous("x", 2, 3));
    draft.add(new Row("small", Nodes.pow(x, 2), 0, 1, new Source("Tank.java", 31)));
    assertThat(Explanation.of(draft.build()).toString())
        .endsWith("\n  Tank.java:31: small: 0 <= x^2 <= 1\n  x >= 2");
  }

  @Test
  void namesOnlyTheVariablesThatMustRunOff() {
    Variable sales = builder.real("sales", 0, Double.POSITIVE_INFINITY);
    Variable stock = builder.real("stock");
    Variable idle = builder.real("idle");
    builder
        .maximize(sales)
        .require("sold", sales.plus(stock).atMost(5))
        .require("loose", idle.atMost(sales));
    assertThat(causes(Status.UNBOUNDED)).containsExactly("sales rises", "stock falls");
  }

  @Test
  void aModelWithAnOptimumHasNoCauses() {
    builder.minimize(builder.real("x", 1, 2));
    assertThat(Explanation.of(builder.build()).causes()).isEmpty();
  }

  @Test
  void anUndecidedTestIsNoProofThatAMemberIsNeeded() {
    DeletionFilter filter =
        new DeletionFilter(
            8,
            kept ->
                !kept.get(2)
                    ? DeletionFilter.Answer.NO
                    : kept.get(5) ? DeletionFilter.Answer.YES : DeletionFilter.Answer.UNKNOWN,
            Budget.unlimited());
    filter.shrink(0, 8);
    assertThat(filter.kept().stream()).containsExactly(2, 5);
    assertThat(filter.isIrreducible()).isFalse();
  }

  @Test
  void aPoleHasNoVariableThatRunsOff() {
    builder.minimize(Expressions.log(builder.real("x", 0, 1)));
    assertThat(causes(Status.UNBOUNDED)).isEmpty();
  }
}
