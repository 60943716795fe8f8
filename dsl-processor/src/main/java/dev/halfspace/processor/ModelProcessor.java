package dev.halfspace.processor;

import com.google.auto.service.AutoService;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.halfspace.processor.check.ModelChecks;
import dev.halfspace.processor.check.Reporter;
import dev.halfspace.processor.check.Tag;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Stager;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Checks each class that uses the modelling language, and generates the code that builds its graph.
 */
@AutoService(Processor.class)
public final class ModelProcessor extends AbstractProcessor {
  private static final String LANGUAGE = "dev.halfspace.dsl";

  /**
   * Classes that name a type which another processor may still generate. Trees do not last a round.
   */
  private final Set<String> waiting = new LinkedHashSet<>();

  /**
   * The last round's diagnostics. A Java error may be their cause, and shows only a round later.
   */
  private @Nullable Reporter unprinted;

  private final Set<String> inputs = new HashSet<>();

  /** Creates the processor, as javac does. */
  public ModelProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(LANGUAGE + ".*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // Unclaimed ones would fail a user's -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (unprinted != null && !round.errorRaised()) {
      unprinted.print();
    }
    unprinted = null;
    round.getRootElements().forEach(root -> inputs.add(root.toString()));
    Set<TypeElement> classes = new LinkedHashSet<>();
    for (String name : waiting) {
      Optional.ofNullable(processingEnv.getElementUtils().getTypeElement(name))
          .ifPresent(classes::add);
    }
    waiting.clear();
    if (!annotations.isEmpty()) {
      for (Element annotated :
          round.getElementsAnnotatedWithAny(annotations.toArray(new TypeElement[0]))) {
        classes.add(annotated instanceof TypeElement type ? type : Syntax.owner(annotated));
      }
    }
    if (classes.isEmpty() || round.processingOver()) {
      return true;
    }
    Optional<Trees> trees = Javac.trees(processingEnv);
    if (trees.isEmpty()) {
      String problem = "Halfspace reads method bodies, which only javac shows to a processor.";
      String fix =
          "Compile the models with javac. Under Gradle, do not declare the processor incremental.";
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              Tag.NEEDS_JAVAC.message(problem, fix),
              classes.iterator().next());
      return true;
    }
    process(classes, trees.get());
    return true;
  }

  private void process(Set<TypeElement> classes, Trees trees) {
    Reporter reporter = new Reporter(trees, processingEnv.getMessager());
    unprinted = reporter;
    Map<CompilationUnitTree, List<TypeElement>> files = new LinkedHashMap<>();
    for (TypeElement type : classes) {
      TreePath path = trees.getPath(type);
      if (path != null) {
        files.computeIfAbsent(path.getCompilationUnit(), unused -> new ArrayList<>()).add(type);
      }
    }
    files.forEach(
        (unit, types) -> {
          try {
            process(unit, types, trees, reporter);
          } catch (IOException | RuntimeException | StackOverflowError fault) {
            StackTraceElement[] frames = fault.getStackTrace();
            String problem =
                "Halfspace failed on this class: "
                    + fault
                    + (frames.length == 0 ? "" : " at " + frames[0])
                    + ".";
            reporter.report(
                Tag.INTERNAL, types.get(0), problem, "Please report this, with the class.");
          }
        });
    InferredTypes.forget(files.keySet(), trees, processingEnv.getElementUtils(), reporter);
  }

  private void process(
      CompilationUnitTree unit, List<TypeElement> types, Trees trees, Reporter reporter)
      throws IOException {
    if (!Javac.attribute(unit, trees)) {
      types.forEach(type -> waiting.add(type.getQualifiedName().toString()));
      return;
    }
    int errors = reporter.errors();
    boolean sound = true;
    for (TypeElement type : types) {
      sound &= ModelChecks.check(type, processingEnv, trees, reporter);
    }
    if (sound && reporter.errors() == errors) {
      Stager.translate(unit, trees, processingEnv, reporter, inputs);
    }
  }
}
