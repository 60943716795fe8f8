package dev.halfspace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Status;
import dev.halfspace.Stop;
import dev.halfspace.graph.Draft;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SupervisorTest {
  @Test
  void theTimeLimitHoldsWhileReading() {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    CompletableFuture<Draft> stuck = new CompletableFuture<>();
    Supervisor supervisor =
        new Supervisor(
            Options.defaults().with(Option.TIME_LIMIT, 0.1), new Console(nowhere, nowhere));
    Answer answer = supervisor.solve(() -> stuck.join().build(), false);
    stuck.cancel(false);
    assertThat(answer.status()).isEqualTo(Status.UNKNOWN);
    assertThat(answer.stop()).isEqualTo(Stop.TIME_LIMIT);
    assertThat(answer.message()).contains("while the model was read");
  }

  @Test
  void aSignalEndsTheProcessWithItsBestPoint(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(ProcessHandle.current().supportsNormalTermination(), "This system has no signals.");
    Path model = Files.writeString(folder.resolve("split.gms"), marketSplit());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                model.toString(),
                "--json",
                "--time-limit=60")
            .start();
    try (BufferedReader progress = process.errorReader(UTF_8)) {
      assertThat(progress.lines().anyMatch(line -> line.matches(" +[\\d.]+ +[\\d.]+ .*"))).isTrue();
      // The JVM treats this signal as it treats Ctrl-C.
      process.toHandle().destroy();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      Outcome outcome = new Outcome(process.waitFor(), out, "");
      assertThat(outcome.status()).isZero();
      assertThat(outcome.text("status")).isEqualTo("feasible");
      assertThat(outcome.text("message")).contains("cancelled");
    } finally {
      process.destroyForcibly();
    }
  }

  /** Cornuéjols and Dawande's market split: a point is easy, and a proof takes hours. */
  private static String marketSplit() {
    Random random = new Random(4);
    String binaries =
        IntStream.range(0, 50).mapToObj(j -> "b" + j).collect(Collectors.joining(","));
    StringBuilder text =
        new StringBuilder("Variable z; Binary Variables " + binaries + "; Equation e; e.. z =g= 0");
    for (int i = 0; i < 7; i++) {
      String share =
          IntStream.range(0, 50)
              .mapToObj(j -> random.nextInt(100) + "*b" + j)
              .collect(Collectors.joining("+"));
      text.append(" + abs(").append(share).append(" - 1230)");
    }
    return text + "; z.l = 1e6; Model m /all/; Solve m using minlp minimizing z;";
  }
}
