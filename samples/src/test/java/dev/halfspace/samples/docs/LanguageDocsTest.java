package dev.halfspace.samples.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.processor.ModelProcessor;
import dev.halfspace.processor.check.Tag;
import dev.halfspace.samples.docs.Page.Example;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the code in the pages on the language, and compares what it prints. */
class LanguageDocsTest {
  private static final String END_OF_BLOCK = "\f";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "language.md", "from-pyomo.md", "embedding.md", "api.md"})
  void examplesCompileCleanAndPrintWhatIsShown(String name) throws Exception {
    Page page = Page.read(name);
    List<Path> files = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    StringBuilder script = new StringBuilder();
    for (Example example : page.examples()) {
      if (example.className().isEmpty()) {
        script.append(example.code().replace("System.out", "out")).append("out.print('\\f');\n");
        shown.add(example.shown());
      } else if (example.shown().isEmpty()) {
        files.add(write(page, example.className(), example.code()));
      }
    }
    String header = "public class Script { public static void run(java.io.PrintStream out) {\n";
    files.add(write(page, "Script", header + script + "}}"));
    assertThat(compile(files)).isEmpty();
    assertThat(run().split(END_OF_BLOCK, 0)).containsExactlyElementsOf(shown).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "diagnostics.md"})
  void faultyExamplesGetTheMessagesShown(String name) throws IOException {
    Page page = Page.read(name);
    List<Path> files = new ArrayList<>();
    Map<String, String> shown = new TreeMap<>();
    for (Example example : page.examples()) {
      if (!example.className().isEmpty() && !example.shown().isEmpty()) {
        files.add(write(page, example.className(), example.code()));
        shown.put(example.className() + ".java", example.shown());
      }
    }
    assertThat(compile(files)).containsExactlyInAnyOrderEntriesOf(shown).isNotEmpty();
  }

  @Test
  void everyTagHasAHeading() throws IOException {
    Path page = Path.of(System.getProperty("halfspace.root"), "docs", "diagnostics.md");
    assertThat(Files.readAllLines(page).stream().filter(line -> line.startsWith("### ")))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Tag.values()).map(tag -> "### " + tag.label()).toList());
  }

  /** The imports share the first line, so that line numbers are those of the block. */
  private Path write(Page page, String className, String code) throws IOException {
    return Files.writeString(folder.resolve(className + ".java"), page.imports() + code);
  }

  /** Returns what the compiler says, by file. */
  private Map<String, String> compile(List<Path> files) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    try (var manager = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      List<String> options =
          List.of("-d", folder.toString(), "-cp", System.getProperty("java.class.path"));
      var task =
          javac.getTask(
              null, manager, collector, options, null, manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(List.of(new ModelProcessor()));
      task.call();
    }
    Map<String, String> said = new TreeMap<>();
    for (Diagnostic<? extends JavaFileObject> each : collector.getDiagnostics()) {
      String file =
          each.getSource() == null
              ? ""
              : Path.of(each.getSource().toUri()).getFileName().toString();
      String kind = each.getKind().name().toLowerCase(Locale.ROOT);
      String text =
          "%s:%d: %s: %s\n"
              .formatted(file, each.getLineNumber(), kind, each.getMessage(Locale.ROOT));
      said.merge(file, text.replace("\r", ""), String::concat);
    }
    return said;
  }

  private String run() throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out =
        new PrintStream(printed, true, UTF_8) {
          @Override
          public PrintStream printf(String format, Object... arguments) {
            return printf(Locale.ROOT, format, arguments);
          }
        };
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      loader.loadClass("Script").getMethod("run", PrintStream.class).invoke(null, out);
    }
    return printed.toString(UTF_8).replace("\r", "");
  }
}
