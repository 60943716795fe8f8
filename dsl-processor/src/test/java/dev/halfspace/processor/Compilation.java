package dev.halfspace.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.halfspace.dsl.Model;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One run of javac with the processor and every lint, into a folder that later runs also read. */
final class Compilation {
  static final String IMPORTS =
      "import static dev.halfspace.dsl.Algebra.*; import static java.lang.Math.*;"
          + " import dev.halfspace.dsl.*; import java.util.*; ";
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);

  /** Each as {@code File.java:3: error: text}. */
  final List<String> diagnostics = new ArrayList<>();

  private final Path folder;
  private ClassLoader loader;

  Compilation(Path folder, Map<String, String> sources, String... flags) throws IOException {
    this(folder, sources, new ModelProcessor(), flags);
  }

  Compilation(Path folder, Map<String, String> sources, Processor processor, String... flags)
      throws IOException {
    this.folder = folder;
    List<Path> paths = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path sourceFolder = Files.createDirectories(folder.resolve("sources"));
      paths.add(
          Files.writeString(sourceFolder.resolve(source.getKey() + ".java"), source.getValue()));
    }
    String classes = Files.createDirectories(folder.resolve("classes")).toString();
    String generated = Files.createDirectories(folder.resolve("generated")).toString();
    String path = classes + File.pathSeparator + System.getProperty("java.class.path");
    List<String> options =
        new ArrayList<>(List.of("-Xlint:all,-path", "-d", classes, "-s", generated, "-cp", path));
    options.addAll(List.of(flags));
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    var task =
        JAVAC.getTask(
            null, FILES, collector, options, null, FILES.getJavaFileObjectsFromPaths(paths));
    task.setProcessors(List.of(processor));
    task.call();
    for (var found : collector.getDiagnostics()) {
      String file =
          found.getSource() == null ? "" : new File(found.getSource().getName()).getName();
      String kind = found.getKind().name().toLowerCase(Locale.ROOT);
      diagnostics.add(
          file + ":" + found.getLineNumber() + ": " + kind + ": " + found.getMessage(Locale.ROOT));
    }
  }

  /** Compiles one file, whose first line gets the usual imports. */
  static Compilation of(Path folder, String name, String source) throws IOException {
    return new Compilation(folder, Map.of(name, IMPORTS + source));
  }

  static String resource(String name) throws IOException {
    try (InputStream stream = Compilation.class.getResourceAsStream("/models/" + name + ".java")) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }

  Compilation clean() {
    assertThat(diagnostics).isEmpty();
    return this;
  }

  Class<?> load(String name) throws Exception {
    if (loader == null) {
      URL[] urls = {folder.resolve("classes").toUri().toURL()};
      loader = new URLClassLoader(urls, Compilation.class.getClassLoader());
    }
    return loader.loadClass(name);
  }

  Object create(String name) throws Exception {
    Constructor<?> constructor = load(name).getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  /** Returns an object of each model class that has a constructor without arguments. */
  List<Object> models() throws Exception {
    List<Object> models = new ArrayList<>();
    Path classes = folder.resolve("classes");
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
        Class<?> type = load(name.substring(0, name.length() - ".class".length()));
        if (type.isAnnotationPresent(Model.class)
            && !Modifier.isAbstract(type.getModifiers())
            && Stream.of(type.getDeclaredConstructors())
                .anyMatch(each -> each.getParameterCount() == 0)) {
          models.add(create(type.getName()));
        }
      }
    }
    return models;
  }
}
