package dev.halfspace.processor.stage;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.halfspace.dsl.Formula;
import dev.halfspace.processor.check.Reporter;
import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.StreamMethod;
import dev.halfspace.processor.source.Syntax;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Stages the methods of one source file, and writes a generated class for each class that needs
 * one.
 */
public final class Stager {
  /** What is known of one method. */
  private static final class Job {
    final Facts facts = new Facts();
    List<Level> parameters = List.of();

    /** Whether a constraint, an objective or a formula of this file can reach it. */
    boolean needed;

    String text = "";
    @Nullable Untranslatable failure;
  }

  private final SourceFile file;
  private final Dependence dependence;
  private final Reporter reporter;
  private final Map<ExecutableElement, Job> jobs = new HashMap<>();
  private final Map<TypeElement, Kernels> kernels = new HashMap<>();
  private final Set<ExecutableElement> pending = new LinkedHashSet<>();

  private Stager(SourceFile file, Reporter reporter, FilledComponents filled) {
    this.file = file;
    this.reporter = reporter;
    dependence = new Dependence(file, filled);
  }

  /**
   * Translates an attributed file that is free of errors, or reports why it cannot; {@code inputs}
   * names the classes that javac was given.
   */
  public static void translate(
      CompilationUnitTree unit,
      Trees trees,
      ProcessingEnvironment environment,
      Reporter reporter,
      Set<String> inputs)
      throws IOException {
    SourceFile file = new SourceFile(unit, trees, environment);
    FilledComponents filled = new FilledComponents();
    Stager stager;
    int known;
    // A component that turns out to hold expressions changes all the code that reads it.
    do {
      known = filled.size();
      stager = new Stager(file, reporter, filled);
      stager.stageAll();
    } while (filled.size() > known);
    if (stager.report()) {
      stager.write(new GeneratedFiles(environment.getFiler(), reporter, inputs));
    }
  }

  private void stageAll() {
    file.methods.keySet().stream()
        .filter(this::isRoot)
        .forEach(method -> request(method, unknownArguments(method), true));
    drain();
    for (ExecutableElement method : file.methods.keySet()) {
      if (!jobs.containsKey(method) && isOffered(method)) {
        request(method, unknownArguments(method), false);
      }
    }
    drain();
  }

  private boolean isRoot(ExecutableElement method) {
    if (Dependence.isPart(method) || method.getAnnotation(Formula.class) != null) {
      return true;
    }
    TypeElement owner = Syntax.owner(method);
    return method.getParameters().isEmpty()
        && Syntax.lineage(owner).stream()
            .flatMap(type -> type.getEnclosedElements().stream())
            .anyMatch(
                member ->
                    member.getSimpleName().equals(method.getSimpleName())
                        && Dependence.isPart(member));
  }

  /** Returns whether code in another file may call a method with variables, or for them. */
  private boolean isOffered(ExecutableElement method) {
    if (method.getKind() != ElementKind.METHOD
        || method.getModifiers().contains(Modifier.PRIVATE)) {
      return false;
    }
    boolean takesTerms =
        method.getParameters().stream()
            .anyMatch(
                parameter ->
                    Primitives.element(parameter.asType()).getKind().isPrimitive()
                        || ContainerMethod.mayHoldExpressions(parameter.asType())
                        || new TypeNames(file, method)
                            .binary(parameter.asType())
                            .startsWith("java.util.function."));
    boolean reads = dependence.ofBody(method).isStaged();
    return dependence.isModel(Syntax.owner(method))
        ? reads || takesTerms
        : dependence.ofBody(method).isLikely();
  }

  private static List<Level> unknownArguments(ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> Level.ofParameter(parameter.asType()))
        .toList();
  }

  private void request(ExecutableElement method, List<Level> arguments, boolean needed) {
    Job job = jobs.get(method);
    if (job == null) {
      job = new Job();
      job.parameters = arguments;
      jobs.put(method, job);
      pending.add(method);
    }
    List<Level> known = job.parameters;
    List<Level> joined =
        IntStream.range(0, known.size()).mapToObj(k -> known.get(k).or(arguments.get(k))).toList();
    // Code that no constraint reaches does not get to spoil the guesses for code that one does.
    if ((needed || !job.needed) && (!joined.equals(known) || needed != job.needed)) {
      job.parameters = joined;
      job.needed = needed;
      pending.add(method);
    }
  }

  private void drain() {
    while (!pending.isEmpty()) {
      ExecutableElement method = pending.iterator().next();
      pending.remove(method);
      Job job = Objects.requireNonNull(jobs.get(method));
      stage(method, job)
          .callees
          .forEach(
              (callee, arguments) -> {
                if (file.methods.containsKey(callee)) {
                  request(callee, arguments, job.needed);
                }
                dependence
                    .overriders(callee)
                    .forEach(overrider -> request(overrider, arguments, job.needed));
              });
    }
  }

  private Translation stage(ExecutableElement method, Job job) {
    Kernels shapes = kernels.computeIfAbsent(Syntax.owner(method), unused -> new Kernels(file));
    TreePath path = Objects.requireNonNull(file.methods.get(method));
    Translation pass;
    do {
      pass = new Translation(file, dependence, method, job.facts, shapes);
      try {
        job.failure = null;
        if (!job.needed && !computes(method)) {
          throw new Untranslatable(
              path,
              "'"
                  + method.getSimpleName()
                  + "' reads variables, but gives no number, truth value or array of them.",
              "");
        }
        job.text = pass.method(job.parameters);
      } catch (Untranslatable failure) {
        job.failure = failure;
      } catch (StackOverflowError tooDeep) {
        job.failure =
            new Untranslatable(
                path,
                "An expression in '" + method.getSimpleName() + "' is nested too deeply.",
                "Split it with locals.");
      }
    } while (job.facts.wasStale());
    if (job.failure != null) {
      String message =
          "("
              + file.name
              + ":"
              + file.line(job.failure.where.getLeaf())
              + ") "
              + problem(job.failure)
              + " "
              + job.failure.fix;
      String stub = "throw " + pass.stage + ".fault(" + pass.names.quote(message.strip()) + ");\n";
      // Without a staged form, the runtime calls the method itself, on data.
      job.text =
          dependence.ofBody(method).isLikely()
                  || (dependence.ofBody(method).isStaged() && computes(method))
              ? pass.header(stub)
              : "";
    }
    return pass;
  }

  /** Methods such as {@code main} and {@code toString} are staged only if this file needs them. */
  private static boolean computes(ExecutableElement method) {
    TypeMirror result = method.getReturnType();
    return Primitives.of(Primitives.element(result)).isPrimitive()
        || ContainerMethod.mayHoldExpressions(result)
        || StreamMethod.isStream(result)
        || (result.getKind() == TypeKind.VOID
            && method.getParameters().stream()
                .anyMatch(
                    parameter ->
                        Primitives.isArray(parameter.asType())
                            || ContainerMethod.mayHoldExpressions(parameter.asType())));
  }

  private String problem(Untranslatable failure) {
    return failure.problem.replace("<text>", reporter.quote(failure.where));
  }

  /** A method that meets no variable for sure is no mistake: it still runs as Java. */
  private boolean report() {
    boolean clean = true;
    for (ExecutableElement method : file.methods.keySet()) {
      Job job = jobs.get(method);
      if (job != null
          && job.needed
          && job.failure != null
          && (!job.text.isEmpty() || job.parameters.contains(Level.LIKELY))) {
        reporter.report(job.failure.tag, job.failure.where, problem(job.failure), job.failure.fix);
        clean = false;
      }
    }
    return clean;
  }

  private void write(GeneratedFiles files) throws IOException {
    for (TypeElement type : file.classes.keySet()) {
      StringBuilder methods = new StringBuilder();
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        Job job = jobs.get(method);
        methods.append(job == null || job.text.isEmpty() ? "" : "\n" + job.text);
      }
      if (!methods.isEmpty() || dependence.isModel(type)) {
        new CompanionWriter(file, dependence, type)
            .write(files, methods.toString(), kernels.getOrDefault(type, new Kernels(file)));
      }
    }
  }
}
