package dev.halfspace.engine;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.graph.Affine;
import dev.halfspace.kernel.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class LpTest {
  private static final int[] BOTH = {0, 1};

  @Test
  void followsChangesAndGivesSlopes() {
    try (Lp lp = Engines.lp()) {
      lp.addColumns(new double[2], new double[] {3, POSITIVE_INFINITY});
      lp.setObjective(new Affine(BOTH, new double[] {-3, -2}, 1));
      assertThat(lp.solve(Budget.unlimited())).isEqualTo(Outcome.UNBOUNDED);

      lp.addRows(List.of(LinearRow.atMost(BOTH, new double[] {1, 1}, 4)));
      assertThat(lp.solve(Budget.unlimited())).isEqualTo(Outcome.OPTIMAL);
      assertThat(lp.objective()).isCloseTo(-10, within(1e-9));
      assertThat(lp.point()).containsExactly(new double[] {3, 1}, within(1e-9));
      assertThat(lp.rowDuals()).containsExactly(new double[] {-2}, within(1e-9));

      lp.addRows(List.of(new LinearRow(BOTH, new double[] {1, 2}, 7, POSITIVE_INFINITY)));
      lp.setBounds(0, 0, 1);
      lp.setObjective(new Affine(new int[] {1}, new double[] {1}, 0));
      assertThat(lp.solve(Budget.of(0))).isEqualTo(Outcome.LIMIT);
      assertThat(lp.solve(Budget.unlimited())).isEqualTo(Outcome.OPTIMAL);
      assertThat(lp.objective()).isCloseTo(3, within(1e-9));

      lp.addRows(List.of(new LinearRow(BOTH, new double[] {1, 2}, 9, POSITIVE_INFINITY)));
      assertThat(lp.solve(Budget.unlimited())).isEqualTo(Outcome.INFEASIBLE);
    }
  }

  @Test
  void aRowThatCannotBeTakenFailsTheSolve() {
    try (Lp lp = Engines.lp()) {
      lp.addColumns(new double[2], new double[] {1, 1});
      lp.addRows(List.of(LinearRow.atMost(BOTH, new double[] {1, Double.NaN}, 4)));
      assertThat(lp.solve(Budget.unlimited())).isEqualTo(Outcome.FAILED);
    }
  }
}
