package dev.halfspace.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaModelTest {
  private static final String SOURCE =
      """
      package shop;
      import dev.halfspace.dsl.*;
      class Notes {}
      @Model abstract class Base { @Var(min = 0, max = 9) int größe; }
      @Model public class Shelf extends Base {
        final double target;
        Shelf(double target) { this.target = java.util.List.of(target).get(target < 0 ? 1 : 0); }
        @Minimize double miss() { return (größe - target) * (größe - target); }
      }
      @Model class Another { @Var boolean other; }
      """;

  @TempDir Path folder;

  @Test
  void solvesTheFirstModelClassWithItsDataAndLeavesNothingBehind() throws IOException {
    Path model =
        Files.writeString(folder.resolve("any name.java"), SOURCE.replace("\n", "\r\n"), UTF_16);
    Path data = Files.writeString(folder.resolve("d.json"), "\uFEFF{\"target\": 3.25}");
    Outcome outcome = Outcome.of("solve", model, "--data", data, "--json");
    assertThat(outcome.number("objective")).isCloseTo(0.0625, within(1e-6));
    assertThat(outcome.text("variables", "größe")).isEqualTo("3");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("any name.java", "d.json");

    Outcome.of("solve", model).assertRefused("Shelf has no constructor without arguments");
    Files.writeString(data, "{\"target\": -1}");
    Outcome.of("solve", model, "--data", data)
        .assertRefused("making a Shelf failed at any name.java:7");
  }

  @Test
  void aCompileErrorShowsItsLine() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("Shelf.java"), SOURCE.replace("(größe - target) *", "größe / 2 *"));
    Outcome outcome = Outcome.of("check", model, "--json");
    outcome.assertRefused("Shelf.java:8: error: [IntegerDivision]");
    assertThat(outcome.err()).contains("@Minimize double miss()", "^");
    assertThat(outcome.text("valid")).isEqualTo("false");
  }

  @Test
  void aFileWithoutAModelIsRefused() throws IOException {
    Outcome.of("solve", Files.writeString(folder.resolve("A.java"), "class A {}"))
        .assertRefused("no top-level class has @Model");
  }

  /** The launcher ignores a rehearsal's errors, which would only show as a slow start. */
  @Test
  void theRehearsedModelIsSolved() throws IOException {
    try (InputStream source = Rehearsal.class.getResourceAsStream("Stores.java.txt")) {
      Files.copy(source, folder.resolve("Stores.java"));
    }
    Outcome outcome = Outcome.of("solve", folder.resolve("Stores.java"), "--json");
    assertThat(outcome.text("status")).isEqualTo("optimal");
    assertThat(outcome.number("statistics", "iterations")).isPositive();
  }
}
