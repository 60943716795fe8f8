package dev.halfspace.qubo;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.problem.Expressions;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuboModelTest {
  private static final int MOST_BITS = 13;

  /** Returns whether the QUBO was small enough to be compared. */
  private static boolean compare(Program program, Options options) {
    QuboModel model = QuboModel.of(program, options);
    if (model.qubo().size() > MOST_BITS) {
      return false;
    }
    RandomModels.Optima optima = RandomModels.optima(program);
    List<boolean[]> minimisers = RandomModels.minimisers(model.qubo());
    assertThat(model.qubo().energy(minimisers.get(0))).isCloseTo(optima.value(), within(1e-6));
    assertThat(
            minimisers.stream()
                .map(bits -> List.copyOf(model.decode(bits).values()))
                .collect(Collectors.toSet()))
        .isEqualTo(optima.points());
    assertThat(model.isExact()).isTrue();
    return true;
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true"})
  void minimisersAreExactlyTheOptima(boolean slackBits, boolean logic) {
    Options options = Options.defaults().with(Option.SLACK_BITS, slackBits);
    long compared =
        IntStream.range(0, 120)
            .filter(
                seed ->
                    compare(
                        RandomModels.model(seed, logic ? 3 : 4, 3, logic ? 1 : 2, logic), options))
            .count();
    assertThat(compared).isGreaterThan(50);
  }

  private static Program binaries(double[] weights, double lower, double upper) {
    Draft draft = new Draft("one row");
    int[] all = IntStream.range(0, weights.length).toArray();
    IntStream.of(all).forEach(j -> draft.add(Column.binary("x" + j)));
    draft.add(new Row("limit", new Affine(all, weights, 0).node(), lower, upper));
    return draft.build();
  }

  /** With no objective, the minimisers must be all of a row's points. */
  @Test
  void everyFormOfPenaltyIsZeroExactlyWhereItsRowHolds() {
    Random random = new Random(1);
    for (int k = 0; k < 300; k++) {
      double[] weights = random.ints(4, -4, 5).asDoubleStream().toArray();
      double side = weights[0] + weights[1];
      double lower = side - (random.nextBoolean() ? POSITIVE_INFINITY : random.nextInt(3));
      double upper = side + (random.nextInt(3) == 0 ? POSITIVE_INFINITY : random.nextInt(2));
      assertThat(compare(binaries(weights, lower, upper), Options.defaults())).isTrue();
    }
  }

  @Test
  void commonRowsNeedNoSlack() {
    for (double[] weights :
        new double[][] {{1, 1, 1, 1, 1}, {0.7, 0.7, 0.7}, {2, -1}, {2, 2, 2, -100}, {-2, -2, 4}}) {
      assertThat(QuboModel.of(binaries(weights, -POSITIVE_INFINITY, 1)).qubo().size())
          .isEqualTo(weights.length);
    }
    Options slack = Options.defaults().with(Option.SLACK_BITS, true);
    assertThat(QuboModel.of(binaries(new double[] {1, 1, 1}, 0, 1), slack).qubo().size())
        .isEqualTo(4);
  }

  @Test
  void fractionsAreScaledToTheSmallestIntegers() {
    Qubo fractions =
        QuboModel.of(binaries(new double[] {1.0 / 3, 1.0 / 7, 0.1 + 0.2}, 0.3, 0.3)).qubo();
    Qubo integers = QuboModel.of(binaries(new double[] {70, 30, 63}, 63, 63)).qubo();
    assertThat(fractions.couplings()).isEqualTo(integers.couplings());
  }

  @Test
  void irrationalCoefficientsHoldWithinTheTolerance() {
    double[] weights = {Math.PI, Math.E, Math.sqrt(2)};
    Options coarse = Options.defaults().with(Option.FEAS_TOL, 1e-2);
    assertThat(compare(binaries(weights, Math.PI + Math.E, Math.PI + Math.E), coarse)).isTrue();
    assertThat(QuboModel.of(binaries(weights, 0, 4.2)).qubo().size()).isLessThan(32);
  }

  @Test
  void aPenaltyOfTheUsersOwnIsUsedAndNotVouchedFor() {
    Draft draft = binaries(new double[] {1, 1}, 0, 1).draft();
    draft.setObjective(
        Objective.minimize(Nodes.scale(-3, Nodes.add(Nodes.variable(0), Nodes.variable(1)))));
    QuboModel model = QuboModel.of(draft.build(), Options.defaults().with(Option.PENALTY, 2.0));
    assertThat(model.qubo().couplings()).containsExactly(new Coupling(0, 1, 2));
    assertThat(model.isExact()).isFalse();
  }

  @Test
  void boundsComeFromRowsAndErrorsNameTheirCause() {
    Draft draft = new Draft("errors");
    Node n = draft.add(new Column("trucks", 0, POSITIVE_INFINITY, true, Double.NaN));
    assertRefused(draft, "trucks has no upper bound");
    draft.add(Row.atMost("fleet", Nodes.add(n, draft.add(Column.binary("van"))), 6));
    assertThat(QuboModel.of(draft.build()).qubo().name(2)).isEqualTo("trucks@2");
    draft.setObjective(Objective.minimize(Nodes.pow(n, 0.5)));
    assertRefused(draft, "The objective objective cannot be part of a QUBO");
    draft.add(Row.atMost("growth", Nodes.apply(Curve.EXP, n), 6));
    assertRefused(draft, "The row growth cannot be part of a QUBO: it holds exp");
    draft.add(Column.continuous("fuel", 0, 1));
    assertRefused(draft, "fuel is continuous");
    assertRefused(binaries(new double[] {2, 4}, 3, 3).draft(), "limit holds for no integers");
  }

  private static void assertRefused(Draft draft, String cause) {
    assertThatThrownBy(() -> QuboModel.of(draft.build()))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aContinuousVariableThatARowDefinesNeedsNoBits() {
    Draft draft = new Draft("objective variable");
    Node z = draft.add(Column.continuous("z", -POSITIVE_INFINITY, 5));
    Node n = draft.add(new Column("n", 0, 4, true, Double.NaN));
    draft.add(new Row("cost", Nodes.subtract(Nodes.scale(2, z), Nodes.pow(n, 2)), 0.5, 0.5));
    draft.setObjective(Objective.minimize(Nodes.negate(z)));
    QuboModel model = QuboModel.of(draft.build());
    assertThat(model.decode(RandomModels.minimisers(model.qubo()).get(0)))
        .containsEntry("n", 3.0)
        .containsEntry("z", 4.75);
  }

  @Test
  void theIsingFormHasTheSameEnergies() {
    Qubo qubo = RandomModels.qubo(1, 5);
    for (int state = 0; state < 32; state++) {
      boolean[] bits = RandomModels.bits(state, 5);
      int[] spins = IntStream.range(0, 5).map(i -> bits[i] ? 1 : -1).toArray();
      assertThat(qubo.toIsing().energy(spins)).isCloseTo(qubo.energy(bits), within(1e-12));
      assertThat(qubo.toIsing().toQubo().energy(bits)).isCloseTo(qubo.energy(bits), within(1e-12));
    }
  }

  @Test
  void aComparisonOfTwoBitsNeedsNoOther() {
    ProblemBuilder builder = new ProblemBuilder("cut");
    List<Variable> side = IntStream.range(0, 5).mapToObj(i -> builder.binary("side" + i)).toList();
    builder.maximize(Expressions.count(5, i -> side.get(i).equalTo(side.get((i + 1) % 5)).not()));
    assertThat(QuboModel.of(builder.build()).qubo().size()).isEqualTo(5);
    assertThat(compare((Program) builder.build(), Options.defaults())).isTrue();
  }
}
