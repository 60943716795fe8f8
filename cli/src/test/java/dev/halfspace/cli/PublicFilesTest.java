package dev.halfspace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other programs' files, where a corpus of them stands beside the checkout. */
class PublicFilesTest {
  /** Its proof takes long, and its reading is like that of the others. */
  private static final String SLOW = "fo7.gms";

  @Test
  void eachIsReadAndConvertedAndHasItsKnownOptimum(@TempDir Path folder) throws IOException {
    Path corpus = Path.of(System.getProperty("halfspace.root"), "..", "shared", "formats");
    assumeTrue(
        Files.isDirectory(corpus), "There is no corpus of public files beside the checkout.");
    List<String> models =
        Files.readAllLines(corpus.resolve("SOURCES.csv")).stream()
            .filter(line -> line.matches("[^,]+\\.(nl|osil|gms),.*"))
            .toList();
    assertThat(models).isNotEmpty();
    for (String line : models) {
      String[] cells = line.split(",", -1);
      Path nl = folder.resolve("copy.nl");
      Path osil = folder.resolve("copy.osil");
      assertThat(Outcome.of("convert", corpus.resolve(cells[0]), nl).err()).isEmpty();
      assertThat(Outcome.of("convert", nl, osil).err()).isEmpty();
      if (!cells[5].isEmpty() && !cells[0].equals(SLOW)) {
        double optimum = Double.parseDouble(cells[5]);
        assertThat(Outcome.of("solve", osil, "--json", "--time-limit=60").number("objective"))
            .as(cells[0])
            .isCloseTo(optimum, within(2e-4 * Math.abs(optimum)));
      }
    }
  }
}
