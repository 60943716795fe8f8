package dev.halfspace.samples.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class SoakTest {
  @Test
  void concurrentSolvesAgreeWithEnumeration() throws IOException {
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    assertThat(Soak.run(40, 2, new PrintStream(table, true, UTF_8))).isZero();
    assertThat(table.toString(UTF_8)).containsPattern("(?m)^ +40 +0 ");
  }
}
