package dev.halfspace.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Each file holds models whose lines say, in a comment, how the diagnostic there starts. A line
 * without such a comment must have none.
 */
public class ModelChecksTest {
  static final List<String> FILES =
      List.of(
          "Declarations",
          "Expressions",
          "Sound",
          "Domains",
          "Convex",
          "NotConvex",
          "Units",
          "Oracles");

  @ParameterizedTest
  @FieldSource("FILES")
  void reportsJustWhatTheCommentsSay(String name) {
    String source = Diagnostics.resource(name);
    Map<Long, String> expected = new TreeMap<>();
    List<String> lines = source.lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      String[] parts = lines.get(k).split("// (?=error: |warning: )", -1);
      if (parts.length > 1) {
        expected.put(k + 1L, parts[1]);
      }
    }
    List<String> faults = new ArrayList<>();
    for (Diagnostics.Found found : Diagnostics.of(name + "Cases", source)) {
      String start = expected.remove(found.line());
      boolean hasFix = found.text().lines().count() == 2;
      if (start == null || !hasFix || !found.text().replaceAll("\\s+", " ").startsWith(start)) {
        faults.add("line " + found.line() + " has " + found.text());
      }
    }
    expected.forEach((line, start) -> faults.add("line " + line + " lacks " + start));
    assertThat(String.join("\n", faults)).isEmpty();
  }

  /** Returns whether a line of these files expects a diagnostic with the tag. */
  public static boolean hasCase(Tag tag) {
    return FILES.stream()
        .map(Diagnostics::resource)
        .anyMatch(source -> source.contains(": [" + tag.label() + "] "));
  }
}
