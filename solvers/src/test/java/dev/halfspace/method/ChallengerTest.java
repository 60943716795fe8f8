package dev.halfspace.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.halfspace.Halfspace;
import dev.halfspace.Listener;
import dev.halfspace.MilpEngine;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChallengerTest {
  /** Plots of given areas in a field of the least perimeter, whose bound needs many nodes. */
  private static Problem plots(int seed) {
    Random random = new Random(seed);
    ProblemBuilder builder = new ProblemBuilder("plots");
    Variable[] field = {builder.real("width", 0, 30), builder.real("height", 0, 30)};
    Variable[][] start = new Variable[4][2];
    Expression[][] end = new Expression[start.length][2];
    for (int i = 0; i < start.length; i++) {
      Variable[] sides = {builder.real("w" + i, 1, 30), builder.real("h" + i, 1, 30)};
      builder.require("area" + i, sides[0].pow(-1).times(20 + random.nextInt(40)).atMost(sides[1]));
      for (int axis = 0; axis < 2; axis++) {
        start[i][axis] = builder.real("start" + i + axis, 0, 30);
        end[i][axis] = start[i][axis].plus(sides[axis]);
        builder.require("inside" + i + axis, end[i][axis].atMost(field[axis]));
      }
      for (int j = 0; j < i; j++) {
        builder.require(
            "apart" + i + j,
            end[i][0]
                .atMost(start[j][0])
                .or(end[j][0].atMost(start[i][0]))
                .or(end[i][1].atMost(start[j][1]))
                .or(end[j][1].atMost(start[i][1])));
      }
    }
    builder.minimize(field[0].plus(field[1]));
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void withTheLightTreeTheOptimumIsScips(int seed) {
    List<String> log = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void message(String text) {
            log.add(text);
          }
        };
    Options options = Options.defaults().with(Option.THREADS, 1).withListener(listener);
    Result alone = Halfspace.solve(plots(seed), options.with(Option.MILP, MilpEngine.SCIP));
    assertThat(log).noneMatch(line -> line.contains("light tree"));
    Result both = Halfspace.solve(plots(seed), options);
    assertThat(log).anyMatch(line -> line.contains("light tree"));
    assertThat(both.status()).isEqualTo(Status.OPTIMAL);
    assertThat(both.objective()).isCloseTo(alone.objective(), withinPercentage(0.02));
  }
}
