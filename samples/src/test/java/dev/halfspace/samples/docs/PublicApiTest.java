package dev.halfspace.samples.docs;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is public cannot be taken back, so nothing is public that the manual does not name. */
class PublicApiTest {
  private static final Path ROOT = Path.of(System.getProperty("halfspace.root"));
  private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");
  private static final Set<String> INHERITED =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  @ParameterizedTest
  @CsvSource({
    "dsl-annotations, dev.halfspace.dsl",
    "runtime, dev.halfspace.problem",
    "solvers, dev.halfspace",
    "solvers, dev.halfspace.qubo"
  })
  void theManualNamesEveryTypeAndMethod(String module, String exported) throws Exception {
    List<Class<?>> types = new ArrayList<>();
    for (Path file : list(ROOT.resolve(module + "/src/main/java/" + exported.replace('.', '/')))) {
      String name = file.getFileName().toString();
      if (name.matches("\\w+\\.java")) {
        types.add(Class.forName(exported + "." + name.replace(".java", "")));
      }
    }
    Set<String> shown = wordsOfCode();
    List<String> missing = new ArrayList<>();
    types.forEach(type -> collect(type, shown, missing));
    assertThat(types).isNotEmpty();
    assertThat(missing).isEmpty();
  }

  private static void collect(Class<?> type, Set<String> shown, List<String> missing) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    if (!shown.contains(type.getSimpleName())) {
      missing.add(type.getName());
    }
    for (Method method : type.getDeclaredMethods()) {
      String name = method.getName();
      if (Modifier.isPublic(method.getModifiers())
          && !INHERITED.contains(name)
          && !shown.contains(name)) {
        missing.add(type.getSimpleName() + "." + name);
      }
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      collect(nested, shown, missing);
    }
  }

  private static Set<String> wordsOfCode() throws IOException {
    Set<String> words = new HashSet<>();
    for (Path page : list(ROOT.resolve("docs"))) {
      if (page.toString().endsWith(".md")) {
        Stream<String> code =
            CODE.matcher(Files.readString(page)).results().map(MatchResult::group);
        words.addAll(code.flatMap(Pattern.compile("\\W+")::splitAsStream).collect(toSet()));
      }
    }
    return words;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
