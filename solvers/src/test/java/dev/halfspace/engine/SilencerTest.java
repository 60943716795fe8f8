package dev.halfspace.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.Halfspace;
import dev.halfspace.Options;
import dev.halfspace.kernel.Budget;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.Expressions;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class SilencerTest {
  /** Native code writes past {@code System.out}, so this runs in a process of its own. */
  static final class Host {
    public static void main(String[] unused) {
      Options options = Options.defaults().with("milp", "highs").with("method", "oa");
      System.out.print(Halfspace.solve(boxes(), options).status());
      try (Mip mip = new ScipMip(1e-6, 0)) {
        // SoPlex warns that it cannot work to this tolerance.
        mip.setParameter("numerics/dualfeastol", 1e-12);
        mip.solve(MipLimits.EXACT, Budget.unlimited());
      }
    }

    /** HiGHS has to repair some points of this model's masters, and prints when it does. */
    private static Problem boxes() {
      Random random = new Random(0);
      ProblemBuilder builder = new ProblemBuilder("boxes");
      List<Variable> places = new ArrayList<>();
      Expression cost = Expressions.constant(0);
      for (int i = 0; i < 4; i++) {
        Variable place = builder.real("x" + i, 0, 40);
        for (Variable other : places) {
          Expression apart = place.minus(other);
          builder.require(place.name() + other.name(), apart.atLeast(5).or(apart.atMost(-5)));
          cost = cost.plus(Expressions.abs(apart).times(random.nextInt(300)));
        }
        cost = cost.plus(place.minus(random.nextInt(40)).squared().times(random.nextInt(400)));
        places.add(place);
      }
      return builder.minimize(cost).build();
    }
  }

  @Test
  void theEnginesPrintNothing() throws Exception {
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(host.getInputStream().readAllBytes(), UTF_8)).isEqualTo("optimal");
    assertThat(host.waitFor()).isZero();
  }
}
