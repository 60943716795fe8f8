package dev.halfspace.analysis;

import static dev.halfspace.graph.Nodes.add;
import static dev.halfspace.graph.Nodes.multiply;
import static dev.halfspace.graph.Nodes.pow;
import static dev.halfspace.graph.Nodes.subtract;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Row;
import org.junit.jupiter.api.Test;

class ConvexityTest {
  private final Draft draft = new Draft("test");
  private final Node x = free("x");
  private final Node y = free("y");
  private final Node z = free("z");

  private Node free(String name) {
    return draft.add(Column.continuous(name, -POSITIVE_INFINITY, POSITIVE_INFINITY));
  }

  private Convexity proof() {
    return Convexity.of(draft.build(), false);
  }

  private void defineCostByAChain() {
    draft.add(new Row("total", subtract(z, Nodes.scale(2, y)), 1, 1));
    draft.add(new Row("part", subtract(y, pow(x, 2)), 0, 0));
    draft.setObjective(Objective.minimize(z));
  }

  @Test
  void aChainOfDefinitionsIsRelaxedAndRestored() {
    defineCostByAChain();
    Convexity proof = proof();
    assertThat(proof.isConvex()).isTrue();
    assertThat(proof.convexForm().row(1).upper()).isInfinite();
    assertThat(proof.reformulation().back().apply(new double[] {2, 5, 11}))
        .containsExactly(2, 4, 9);
  }

  @Test
  void aDefinitionThatABoundHoldsUpIsKept() {
    defineCostByAChain();
    draft.columns().set(2, draft.columns().get(2).withBounds(3, 9));
    assertThat(proof().reason()).isEqualTo("the constraint 'part' is a nonlinear equality");
  }

  @Test
  void aDefinitionThatAnotherRowHoldsUpIsKept() {
    defineCostByAChain();
    draft.add(Row.atLeast("floor", add(y, x), 1));
    assertThat(proof().isConvex()).isFalse();
    assertThat(Convexity.of(draft.build(), true).isConvex()).isFalse();
  }

  @Test
  void aConeNeedsTheSignOfItsAxis() {
    draft.add(Row.atMost("cone", subtract(pow(x, 2), multiply(y, z)), 0));
    assertThat(proof().reason()).isEqualTo("the constraint 'cone' is an indefinite quadratic");
    draft.add(Row.atLeast("side", add(y, z), 0));
    assertThat(proof().isConvex()).isTrue();
    Curvatures curvatures =
        new Curvatures(draft.build().lowerBounds(), draft.build().upperBounds());
    assertThat(curvatures.of(proof().convexForm().row(0).body())).isEqualTo(Curvature.CONVEX);
  }

  @Test
  void aProofThatRestsOnPropagationCarriesItsBounds() {
    draft.add(Row.atLeast("order", subtract(x, y), 0));
    draft.add(Row.atLeast("floor", y, 1));
    draft.add(Row.atMost("cube", subtract(pow(x, 3), z), 0));
    assertThat(proof().convexForm().column(0).lower()).isEqualTo(1);
  }

  @Test
  void aLinearRowKeepsADivisorPositive() {
    draft.columns().set(1, Column.continuous("y", 0, POSITIVE_INFINITY));
    draft.setObjective(Objective.minimize(pow(subtract(y, x), -1)));
    assertThat(proof().isConvex()).isFalse();
    draft.add(Row.atMost("load", subtract(x, Nodes.scale(0.9, y)), 0));
    assertThat(proof().isConvex()).isTrue();
    assertThat(proof().reformulation().back().apply(new double[] {1, 2, 3, -1}))
        .containsExactly(1, 2, 3);
  }

  @Test
  void aRowIsTakenAsTightOnlyIfNothingGainsFromItsSlack() {
    Node flow = draft.add(Column.continuous("flow", 0, 9));
    draft.columns().replaceAll(column -> column.withBounds(0, column.upper()));
    Node delay = subtract(multiply(x, add(y, z)), multiply(y, z));
    draft.add(Row.atMost("delay", delay, 0));
    draft.add(Row.atLeast("load", subtract(x, flow), 0));
    draft.add(Row.atMost("capacity", subtract(flow, z), 0));
    draft.setObjective(Objective.minimize(subtract(add(y, z), flow)));
    assertThat(proof().isConvex()).isTrue();
    assertThat(proof().convexForm().row(1).upper()).isZero();
    draft.setObjective(Objective.minimize(subtract(add(y, z), x)));
    assertThat(proof().isConvex()).isFalse();
  }

  @Test
  void aLinearFractionIsMultipliedOut() {
    draft.columns().set(1, Column.continuous("y", 1, 5));
    draft.add(new Row("share", Nodes.divide(add(x, z), y), 0.3, 0.3));
    assertThat(proof().convexForm().row(0).isLinear()).isTrue();
  }

  @Test
  void theUsersWordCoversOnlyWhatIsUnknown() {
    draft.add(
        Row.atMost("wavy", add(pow(add(x, y), 2), Nodes.apply(Curve.SIN, subtract(x, y))), 4));
    assertThat(proof().isConvex()).isFalse();
    assertThat(Convexity.of(draft.build(), true).isConvex()).isTrue();
    draft.add(Row.atLeast("outside", pow(z, 2), 1));
    assertThat(Convexity.of(draft.build(), true).reason())
        .isEqualTo("the constraint 'outside' bounds a convex function from below");
  }
}
