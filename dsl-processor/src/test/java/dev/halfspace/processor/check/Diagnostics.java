package dev.halfspace.processor.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Runs the checks alone over source text. */
final class Diagnostics {
  /** A diagnostic, whose text starts with its kind: {@code error: [Tag] ...}. */
  record Found(long line, String text) {}

  private Diagnostics() {}

  static String resource(String name) {
    try (var stream = Diagnostics.class.getResourceAsStream("/checks/" + name + ".java")) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  static List<Found> of(String name, String source) {
    DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:only", "-Xmaxerrs", "999", "-Xmaxwarns", "999");
    List<JavaFileObject> files = List.of(JavaFileObjects.forSourceString(name, source));
    var task =
        ToolProvider.getSystemJavaCompiler().getTask(null, null, collector, options, null, files);
    task.setProcessors(List.of(new ChecksOnly()));
    task.call();
    List<Found> found = new ArrayList<>();
    for (Diagnostic<?> each : collector.getDiagnostics()) {
      String kind = each.getKind().name().toLowerCase(Locale.ROOT);
      found.add(new Found(each.getLineNumber(), kind + ": " + each.getMessage(Locale.ROOT)));
    }
    return found;
  }

  @SupportedAnnotationTypes("*")
  private static final class ChecksOnly extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      Trees trees = Trees.instance(processingEnv);
      Reporter reporter = new Reporter(trees, processingEnv.getMessager());
      List<TypeElement> types = new ArrayList<>(ElementFilter.typesIn(round.getRootElements()));
      for (int k = 0; k < types.size(); k++) {
        types.addAll(ElementFilter.typesIn(types.get(k).getEnclosedElements()));
        TreePath path = trees.getPath(types.get(k));
        trees.getElement(new TreePath(path, ((ClassTree) path.getLeaf()).getModifiers()));
      }
      types.forEach(type -> ModelChecks.check(type, processingEnv, trees, reporter));
      reporter.print();
      return false;
    }
  }
}
