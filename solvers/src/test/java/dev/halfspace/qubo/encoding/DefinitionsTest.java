package dev.halfspace.qubo.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Options;
import dev.halfspace.graph.Draft;
import dev.halfspace.qubo.Qubo;
import dev.halfspace.qubo.RandomModels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DefinitionsTest {
  private static double value(Polynomial polynomial, boolean[] bits) {
    return polynomial.constant()
        + polynomial.terms().entrySet().stream()
            .filter(term -> Arrays.stream(term.getKey().bits()).allMatch(bit -> bits[bit]))
            .mapToDouble(term -> term.getValue())
            .sum();
  }

  /** The models that need a defined integer are too large to enumerate, so one is made directly. */
  @Test
  void aDefinedIntegerIsFreeOfPenaltyOnlyAtItsValue() {
    List<String> names = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f", "g"));
    Polynomial given = Polynomial.of(0.25).add(-1.0 / 3, new Monomial(0, 1));
    for (int bit = 0; bit < 7; bit++) {
      given.add((bit % 3 == 0 ? -2.0 : 1.0) / 3, new Monomial(bit));
    }
    List<IntegerRow> rows = new ArrayList<>();
    Polynomial compressed = new Definitions(names, rows, 1e-6).compressed("row", given);
    assertThat(compressed.terms()).hasSize(4);
    BitProgram program =
        new BitProgram(
            names, List.of(), new Polynomial(), rows, new Elimination(new Draft("").build()));
    Qubo qubo = Penalized.of(program, Options.defaults()).qubo();
    boolean[] reached = new boolean[1 << 7];
    for (int state = 0; state < 1 << qubo.size(); state++) {
      boolean[] bits = RandomModels.bits(state, qubo.size());
      if (qubo.energy(bits) < 1) {
        assertThat(qubo.energy(bits)).isZero();
        assertThat(value(compressed, bits)).isCloseTo(value(given, bits), within(1e-12));
        reached[state % reached.length] = true;
      }
    }
    assertThat(reached).doesNotContain(false);
  }
}
