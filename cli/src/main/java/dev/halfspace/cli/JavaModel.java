package dev.halfspace.cli;

import dev.halfspace.dsl.Model;
import dev.halfspace.format.Input;
import dev.halfspace.problem.ModelException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a {@code .java} file in memory, with the processor, and loads its model class. */
final class JavaModel {
  private JavaModel() {}

  /** Returns the file's first top-level {@code @Model} class that is not abstract. */
  static Class<?> compile(Path file, Consumer<String> warnings) {
    String text = Input.text(file);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new ModelException(
          file + ": compiling a model needs a JDK, and this Java has no javac.");
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    ModelFinder finder = new ModelFinder();
    try (MemoryFiles files =
        new MemoryFiles(javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8))) {
      List<String> options = List.of("-parameters", "-g", "-XDstringConcat=inline");
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null, files, diagnostics, options, null, List.of(MemoryFiles.source(file, text)));
      task.setProcessors(List.of(finder, processor()));
      boolean compiled = task.call();
      List<String> messages = describe(diagnostics, file, text);
      if (!compiled) {
        throw new CompileFailure(messages);
      }
      messages.forEach(warnings);
      if (finder.models.isEmpty()) {
        throw new ModelException(
            file + ": no top-level class has @Model, or each one is abstract.");
      }
      return Class.forName(finder.models.get(0), false, files.loader());
    } catch (IOException | ClassNotFoundException e) {
      throw new ModelException(file + ": cannot load the model: " + e, e);
    }
  }

  /** Others' processors on the class path are not run. */
  private static Processor processor() {
    return ServiceLoader.load(Processor.class, JavaModel.class.getClassLoader()).stream()
        .filter(provider -> provider.type().getName().startsWith("dev.halfspace."))
        .findFirst()
        .orElseThrow()
        .get();
  }

  /** Words each diagnostic as javac does, with its line of source. */
  private static List<String> describe(
      DiagnosticCollector<JavaFileObject> diagnostics, Path file, String text) {
    List<String> messages = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.NOTE) {
        continue;
      }
      String kind = diagnostic.getKind() == Diagnostic.Kind.ERROR ? "error" : "warning";
      String place =
          diagnostic.getSource() == null ? file.toString() : diagnostic.getSource().getName();
      long line = diagnostic.getLineNumber();
      String message = kind + ": " + diagnostic.getMessage(Locale.ROOT);
      boolean quoted = line > 0 && place.equals(file.toString());
      messages.add(
          place
              + (line > 0 ? ":" + line + ": " : ": ")
              + message
              + (quoted ? excerpt(text, (int) diagnostic.getPosition()) : ""));
    }
    return messages;
  }

  private static String excerpt(String text, int position) {
    int at = Math.max(0, Math.min(position, text.length()));
    int start = text.lastIndexOf('\n', at - 1) + 1;
    String line = text.substring(start).lines().findFirst().orElse("");
    return "\n" + line + "\n" + text.substring(start, at).replaceAll("[^\t]", " ") + "^";
  }

  /** Notes the model classes in the order of the source, which reflection cannot tell. */
  private static final class ModelFinder extends AbstractProcessor {
    final List<String> models = new ArrayList<>();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
        if (type.getAnnotation(Model.class) != null
            && !type.getModifiers().contains(Modifier.ABSTRACT)) {
          models.add(type.getQualifiedName().toString());
        }
      }
      return false;
    }
  }
}
