package dev.halfspace.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Each file holds models whose lines say, in a comment, how the diagnostic there starts. A line
 * without such a comment must have none.
 */
class ModelChecksTest {
  static final List<String> FILES =
      List.of("Declarations", "Expressions", "Sound", "Domains", "Convex", "NotConvex", "Units");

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

  @Test
  void everyTagOfTheChecksHasACase() {
    String all = FILES.stream().map(Diagnostics::resource).collect(Collectors.joining());
    Set<Tag> translators = Set.of(Tag.UNSUPPORTED, Tag.PRIVATE_TYPE, Tag.NEEDS_JAVAC, Tag.INTERNAL);
    assertThat(Tag.values())
        .filteredOn(tag -> !translators.contains(tag))
        .allSatisfy(tag -> assertThat(all).contains(": [" + tag.label() + "] "));
  }
}
