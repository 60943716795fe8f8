package dev.halfspace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What one call of the command, in this JVM, returned and printed. */
record Outcome(int status, String out, String err) {
  static Outcome of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    int status = Main.run(Arrays.stream(arguments).map(Object::toString).toList(), console);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Parses the output as JSON, and returns the text of the value under these keys. */
  String text(String... keys) {
    try {
      Path file = Files.writeString(Files.createTempFile("answer", ".json"), out);
      try {
        Datum datum = Datum.read(file);
        for (String key : keys) {
          assertThat(datum.fields()).as(out + err).containsKey(key);
          datum = datum.fields().get(key);
        }
        return datum.text();
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double number(String... keys) {
    return Double.parseDouble(text(keys));
  }

  void assertRefused(String message) {
    assertThat(err).contains(message).doesNotContain("\tat ");
    assertThat(status).isEqualTo(2);
  }
}
