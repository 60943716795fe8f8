package dev.halfspace.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.halfspace.problem.ModelException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for all formats alike. */
class EveryReaderTest {
  private static final List<String> SPLINTERS =
      List.of(
          "-1",
          "2000000000",
          "99999999999",
          "1e999",
          "NaN",
          "\n",
          " ",
          "(",
          ")",
          ",",
          "<",
          "\"",
          "o54\n",
          "\0",
          ";");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"nl", "osil", "gms"})
  void encodingLineEndsAndLocaleChangeNothing(String extension) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
        for (String mark : List.of("", "\uFEFF")) {
          for (String lineEnd : List.of("\n", "\r\n", "\r", " \t\n")) {
            String text = mark + Examples.text(extension).replace("\n", lineEnd);
            Examples.assertIsTheExample(
                Examples.read(folder, extension, text.getBytes(Charset.forName(charset))));
          }
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nl", "binary", "osil", "gms"})
  void aFileCutAnywhereIsRefused(String format) {
    byte[] whole = bytes(format);
    // A last line break tells nothing in the formats that have a closing word.
    int needed = whole.length - (extension(format).equals("nl") ? 0 : 1);
    for (int length = 0; length < needed; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Examples.read(folder, extension(format), part))
          .as("the first %d bytes", length)
          .isInstanceOf(ModelException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nl", "binary", "osil", "gms"})
  void aMutatedFileIsReadOrRefusedWithItsPlace(String format) {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < Integer.getInteger("mutations", 1000); round++) {
      byte[] bytes = bytes(format);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        bytes = mutate(bytes, random);
      }
      try {
        Examples.read(folder, extension(format), bytes);
      } catch (ModelException e) {
        assertThat(e.getMessage())
            .matches(".*m\\.\\w+(:\\d+|: byte \\d+): [^\n]+")
            .doesNotContain("Exception");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nl", "osil", "gms"})
  void aDecimalCommaIsRefused(String extension) {
    String text = Examples.text(extension).replace("2.5", "2,5");
    assertThatThrownBy(() -> Examples.read(folder, extension, text))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(",");
  }

  @Test
  void aMissingFileAFolderAndAVastFileAreNamed() throws IOException {
    assertThatThrownBy(() -> ModelFiles.read(folder.resolve("a.nl")))
        .hasMessageEndingWith("a.nl: there is no such file.");
    assertThat(folder.resolve("b.gms").toFile().mkdir()).isTrue();
    assertThatThrownBy(() -> ModelFiles.read(folder.resolve("b.gms")))
        .hasMessageContaining("a folder");
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("c.osil").toFile(), "rw")) {
      sparse.setLength(Input.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> ModelFiles.read(folder.resolve("c.osil")))
        .hasMessageContaining("1 GiB");
  }

  @Test
  void numbersAreReadAsJavaReadsThem() {
    Random random = new Random(2);
    for (int round = 0; round < 20_000; round++) {
      String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(63)));
      int point = random.nextInt(digits.length() + 1);
      String text =
          digits.substring(0, point)
              + "."
              + digits.substring(point)
              + "e"
              + (random.nextInt(70) - 35);
      double value = Double.parseDouble(text);
      assertThat(Decimals.parse(text)).as(text).isEqualTo(value);
      assertThat(Decimals.parse(Decimals.write(-value))).isEqualTo(0 - value);
    }
    for (String text : List.of("", ".", "-", "1e", "1e+", "1d", "0x10", "1.2.3", "NaN", "1 2")) {
      assertThat(Decimals.parse(text)).as(text).isNaN();
    }
  }

  private static String extension(String format) {
    return format.equals("binary") ? "nl" : format;
  }

  private static byte[] bytes(String format) {
    return format.equals("binary")
        ? Examples.binaryNl(ByteOrder.LITTLE_ENDIAN)
        : Examples.text(format).getBytes(UTF_8);
  }

  /** Replaces a few bytes by nothing, by a random byte, by a splinter, or by another part. */
  private static byte[] mutate(byte[] bytes, Random random) {
    int from = random.nextInt(bytes.length);
    int to = Math.min(bytes.length, from + random.nextInt(4));
    int source = random.nextInt(bytes.length);
    byte[] insert =
        switch (random.nextInt(4)) {
          case 0 -> new byte[0];
          case 1 -> new byte[] {(byte) random.nextInt(256)};
          case 2 -> SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8);
          default -> Arrays.copyOfRange(bytes, source, Math.min(bytes.length, source + 30));
        };
    byte[] mutated = Arrays.copyOf(bytes, bytes.length - (to - from) + insert.length);
    System.arraycopy(insert, 0, mutated, from, insert.length);
    System.arraycopy(bytes, to, mutated, from + insert.length, bytes.length - to);
    return mutated;
  }
}
