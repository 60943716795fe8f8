package dev.halfspace.analysis;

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

class PropagationTest {
  private final Draft draft = new Draft("test");
  private final Node x = draft.add(Column.continuous("x", -POSITIVE_INFINITY, POSITIVE_INFINITY));
  private final Node n = draft.add(new Column("n", 0, POSITIVE_INFINITY, true, Double.NaN));
  private final double[] lower = draft.build().lowerBounds();
  private final double[] upper = draft.build().upperBounds();

  private boolean tighten() {
    return Propagation.of(draft.build()).tighten(lower, upper);
  }

  @Test
  void aParabolaBoundsAFreeVariableAndIntegersAreRounded() {
    draft.add(Row.atMost("bowl", Nodes.subtract(Nodes.pow(x, 2), Nodes.scale(2, x)), 3));
    draft.add(Row.atMost("count", Nodes.subtract(Nodes.scale(3, n), x), 1));
    assertThat(tighten()).isTrue();
    assertThat(lower).containsExactly(-1, 0);
    assertThat(upper).containsExactly(3, 1);
  }

  @Test
  void onlyAContradictionBeyondTheToleranceEmptiesTheBox() {
    draft.add(Row.atLeast("floor", x, 1));
    draft.add(Row.atMost("near", x, 1 - 1e-8));
    assertThat(tighten()).isTrue();
    draft.add(Row.atMost("far", Nodes.add(x, n), 0.999));
    assertThat(tighten()).isFalse();
  }

  @Test
  void aDomainBindsUnlessItIsInABranch() {
    Node log = Nodes.apply(Curve.LOG, x);
    draft.add(Row.atMost("guarded", Nodes.choice(Nodes.atMostZero(x), Nodes.ZERO, log), 5));
    assertThat(tighten()).isTrue();
    assertThat(lower[0]).isInfinite();
    draft.add(Row.atMost("bare", log, 5));
    assertThat(tighten()).isTrue();
    assertThat(lower[0]).isZero();
  }

  @Test
  void aCutoffBoundsTheObjective() {
    draft.setObjective(Objective.minimize(Nodes.add(Nodes.pow(x, 2), n)));
    assertThat(Propagation.of(draft.build()).tighten(lower, upper, 4)).isTrue();
    assertThat(upper).containsExactly(2, 4);
  }
}
