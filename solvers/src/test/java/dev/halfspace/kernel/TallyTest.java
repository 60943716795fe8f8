package dev.halfspace.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void workWithinOtherWorkIsBookedOnce() {
    Tally tally = new Tally();
    tally.spend("presolve", 0, 1);
    tally.spend("NLPs", 2, 3);
    tally.spend("NLPs", 5, 6);
    tally.spend("masters", 4, 8);
    tally.spend("masters", 1, 10);
    assertThat(tally.statistics(10).phases())
        .isEqualTo(Map.of("presolve", 1.0, "NLPs", 2.0, "masters", 7.0));
  }
}
