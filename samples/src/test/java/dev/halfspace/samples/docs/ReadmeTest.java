package dev.halfspace.samples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  private static final Path ROOT = Path.of(System.getProperty("halfspace.root"));

  @Test
  void itsModelIsTheFileThatItsCommandSolves() throws IOException {
    assertThat(Files.readString(ROOT.resolve("README.md")))
        .contains(Files.readString(ROOT.resolve("examples/Pumps.java")))
        .contains("./halfspace solve examples/Pumps.java");
  }

  @Test
  void everyPageIsListedAndEveryLinkLeadsToAFile() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }
    assertLinksResolve(ROOT.resolve("README.md"));
    for (Path page : pages) {
      assertThat(Files.readString(ROOT.resolve("README.md")))
          .contains("docs/" + page.getFileName());
      assertLinksResolve(page);
    }
  }

  private static void assertLinksResolve(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
    Matcher link = Pattern.compile("]\\((?!https?:)([^)#]+)").matcher(prose);
    while (link.find()) {
      assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
    }
  }
}
