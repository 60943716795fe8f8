package dev.halfspace.samples.rolling;

import static dev.halfspace.dsl.Algebra.square;
import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.Halfspace;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import dev.halfspace.problem.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedSweepTest {
  @Model
  static class Follower {
    @Var(min = 0, max = 9)
    int leader = 7;

    @Var(min = 0, max = 9)
    int follower;

    @Minimize
    double distance() {
      return square(follower - leader);
    }
  }

  @Test
  void scenariosOfOneObjectDoNotSeeEachOthersPoints() {
    Follower shared = new Follower();
    Follower own = new Follower();
    List<Scenario> scenarios =
        List.of(
            Scenario.of(shared).fix("leader", 2),
            Scenario.of(shared).fix("leader"),
            Scenario.of(own).fix("leader", 4));
    assertThat(Halfspace.solveAll(scenarios, Options.defaults().with(Option.TIME_LIMIT, 60), 1))
        .map(result -> result.value("follower"))
        .containsExactly(2.0, 7.0, 4.0);
    assertThat(shared.follower).isZero();
    assertThat(own.follower).isEqualTo(4);
  }
}
