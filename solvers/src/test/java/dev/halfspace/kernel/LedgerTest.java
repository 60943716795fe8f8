package dev.halfspace.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.Options;
import dev.halfspace.Status;
import dev.halfspace.graph.PointCheck.Verdict;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private final Task task = Task.of(maximisation(), Options.defaults(), Budget.unlimited());
  private final Ledger ledger = task.ledger();

  private static Program maximisation() {
    ProblemBuilder model = new ProblemBuilder("m");
    Variable n = model.integer("n", 0, 5);
    Variable x = model.real("x", 0, 5);
    return (Program) model.require("cap", n.plus(x).atMost(6)).maximize(n.times(2).plus(x)).build();
  }

  @Test
  void anInfeasibleOrUndefinedPointIsRefused() {
    assertThat(task.offer(new double[] {5, 1.001})).isFalse();
    assertThat(task.offer(new double[] {1, Double.NaN})).isFalse();
    assertThat(ledger.status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  void optimalTakesAPointAndABoundWithinTheGap() {
    task.offer(new double[] {5, 1});
    task.raiseBound(-11.01);
    assertThat(ledger.status()).isEqualTo(Status.FEASIBLE);
    assertThat(ledger.boundAsWritten()).isEqualTo(11.01);
    task.raiseBound(task.cutoff());
    assertThat(ledger.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aHeuristicProvesNothing() {
    task.heuristic().raiseBound(Double.POSITIVE_INFINITY);
    assertThat(ledger.status()).isEqualTo(Status.UNKNOWN);
    task.raiseBound(Double.POSITIVE_INFINITY);
    assertThat(ledger.status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aPointBeyondTheBoundVoidsAllBounds() {
    task.raiseBound(-8);
    task.offer(new double[] {5, 0});
    task.raiseBound(-10);
    assertThat(ledger.status()).isEqualTo(Status.FEASIBLE);
    assertThat(ledger.boundAsWritten()).isNaN();
    assertThat(ledger.reason()).contains("better than the bound");
  }

  @Test
  void thePoolKeepsTheBestPointOfEachAssignment() {
    for (double[] x : new double[][] {{1, 1}, {3, 0}, {1, 5}, {3, 2}, {1, 2}, {0, 0}}) {
      task.offer(x);
    }
    assertThat(ledger.pool()).extracting(Verdict::objective).containsExactly(8.0, 7.0, 0.0);
  }
}
