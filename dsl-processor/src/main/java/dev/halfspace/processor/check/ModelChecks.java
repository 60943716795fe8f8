package dev.halfspace.processor.check;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.halfspace.dsl.Block;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Convex;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Unit;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The entry to all compile-time checks. A stage runs only if those before it found no error. */
public final class ModelChecks {
  private final TypeElement type;
  private final TreePath place;
  private final Trees trees;
  private final Members members;
  private final Reporter reporter;
  private final int earlierErrors;
  private final Interpreter interpreter;
  private final UsageCheck usage;
  private final List<Root> roots = new ArrayList<>();
  private final List<ExecutableElement> constantConstraints = new ArrayList<>();
  private @Nullable Root objective;
  private boolean allRootsSeen = true;

  private ModelChecks(TypeElement type, Elements elements, Trees trees, Reporter reporter) {
    this.type = type;
    this.trees = trees;
    this.reporter = reporter;
    place = trees.getPath(type);
    members = new Members(trees, elements, place.getCompilationUnit());
    earlierErrors = reporter.errors();
    interpreter = new Interpreter(trees, members, reporter, Interpreter.Mode.MODEL);
    usage = new UsageCheck(type, interpreter);
  }

  /**
   * Checks a class that has any of the language's annotations, on itself or on a member. Its bodies
   * must be attributed and free of Java errors.
   *
   * @return whether it is free of errors, and so can be translated
   */
  public static boolean check(
      TypeElement type, ProcessingEnvironment environment, Trees trees, Reporter reporter) {
    ModelChecks checks = new ModelChecks(type, environment.getElementUtils(), trees, reporter);
    checks.run();
    return checks.isClean();
  }

  private boolean isClean() {
    return reporter.errors() == earlierErrors;
  }

  private void run() {
    UnitCheck units = new UnitCheck(reporter);
    new Declarations(type, members, reporter).check();
    units.declarations(type);
    if (!isClean()) {
      return;
    }
    if (Members.isModel(type)) {
      readModel(type, Members.has(type, Convex.class), new HashSet<>());
    }
    Requirements requirements = new Requirements(roots, reporter);
    boolean translatable = isClean();
    if (reporter.mentions(place, "Unit")
        || Syntax.lineage(type).size() > 2
        || !Members.fields(type, Block.class).isEmpty()) {
      units.check(interpreter.log.all());
      units.check(readAsPlainJava());
    }
    if (!translatable) {
      return;
    }
    new DomainCheck(reporter, requirements).check();
    boolean standsAlone = objective != null && !type.getModifiers().contains(Modifier.ABSTRACT);
    if (isClean()) {
      checkConvexity(requirements, standsAlone && allRootsSeen);
    }
    constantConstraints.forEach(usage::constantConstraint);
    usage.integerExponents();
    usage.unusedVariables(standsAlone);
  }

  /** Interprets the constraints of a model and of its blocks, and the outermost objective. */
  private void readModel(TypeElement model, boolean convex, Set<TypeElement> read) {
    boolean outermost = read.isEmpty();
    if (!read.add(model)) {
      return;
    }
    Term self = interpreter.log.data(Sort.OBJECT, place, model);
    members
        .roots(model)
        .forEach(
            (method, declaration) -> {
              if (outermost || !Members.isObjective(declaration)) {
                readRoot(method, declaration, self, convex);
              }
            });
    for (VariableElement block : Members.fields(model, Block.class)) {
      TypeElement held = Members.blockType(block.asType());
      allRootsSeen &=
          held != null && Members.isModel(held) && !held.getModifiers().contains(Modifier.ABSTRACT);
      if (held != null && Members.isModel(held)) {
        readModel(held, convex || Members.has(held, Convex.class), read);
      }
    }
  }

  private void readRoot(
      ExecutableElement method, ExecutableElement declaration, Term self, boolean inConvexClass) {
    Root.Role role =
        Members.has(declaration, Constraint.class)
            ? Root.Role.CONSTRAINT
            : Members.has(declaration, Maximize.class) ? Root.Role.MAXIMIZE : Root.Role.MINIMIZE;
    allRootsSeen &= members.body(method) != null;
    Element owner = Members.owner(method);
    int gaps = interpreter.gaps();
    Term term = interpreter.asTerm(interpreter.calls.method(method, place, self, List.of()), place);
    boolean convex =
        inConvexClass || Members.has(method, Convex.class) || Members.has(owner, Convex.class);
    Root root = new Root(method, role, term, convex);
    roots.add(root);
    if (role != Root.Role.CONSTRAINT) {
      objective = root;
    } else if (!term.varies()
        && gaps == interpreter.gaps()
        && owner.equals(type)
        && !members.overridesAny(method)) {
      constantConstraints.add(method);
    }
  }

  /** Interprets the code that stores or returns a quantity, whether or not the model calls it. */
  private List<Term> readAsPlainJava() {
    Interpreter plain = new Interpreter(trees, members, reporter, Interpreter.Mode.PLAIN);
    Term self = plain.log.data(Sort.OBJECT, place, type);
    for (Element member : type.getEnclosedElements()) {
      TreePath path = members.paths.of(member);
      if (member instanceof ExecutableElement method
          && (method.getKind() == ElementKind.CONSTRUCTOR
              || Members.has(method, Unit.class)
              || method.getParameters().stream().anyMatch(each -> Members.has(each, Unit.class)))) {
        plain.calls.method(method, place, self, List.of());
      } else if (path != null
          && path.getLeaf() instanceof VariableTree field
          && field.getInitializer() != null) {
        Value value =
            plain.evaluate(path, field.getInitializer(), new Frame(self, field, Map.of()));
        plain.storage.declared(member, value, path);
      }
    }
    return plain.log.all();
  }

  private void checkConvexity(Requirements requirements, boolean complete) {
    List<ExecutableElement> helpers = ElementFilter.methodsIn(type.getEnclosedElements());
    helpers.removeIf(method -> !Members.has(method, Convex.class));
    List<Calls.Claim> claims = new ArrayList<>(interpreter.calls.claims());
    claims.forEach(claim -> helpers.remove(claim.method()));
    claims.removeIf(claim -> roots.stream().anyMatch(root -> root.method().equals(claim.method())));
    if (claims.isEmpty() && helpers.isEmpty() && roots.stream().noneMatch(Root::convex)) {
      return;
    }
    ConvexCheck check =
        new ConvexCheck(type, reporter, requirements.comparisons(), objective, complete);
    claims.forEach(claim -> check.helper(claim.method(), claim.result()));
    helpers.forEach(method -> check.uncalled(method, trials(method)));
    if (isClean()) {
      check.check();
    }
  }

  /** Returns what a method gives with each of its real parameters in turn as the variable. */
  private List<Term> trials(ExecutableElement method) {
    Interpreter trial = new Interpreter(trees, members, reporter, Interpreter.Mode.TRIAL);
    Term self = trial.log.data(Sort.OBJECT, place, type);
    List<Term> results = new ArrayList<>();
    for (VariableElement varied : method.getParameters()) {
      if (Sort.ofElements(varied.asType()) == Sort.REAL) {
        List<Value> arguments = new ArrayList<>();
        for (VariableElement parameter : method.getParameters()) {
          Form form = parameter.equals(varied) ? Form.VARIABLE : Form.DATA;
          Sort sort = Sort.of(parameter.asType());
          arguments.add(
              trial.log.leaf(form, sort, place, parameter, Double.NaN, List.of(parameter)));
        }
        results.add(trial.asTerm(trial.calls.method(method, place, self, arguments), place));
      }
    }
    if (method.getParameters().isEmpty()) {
      results.add(trial.asTerm(trial.calls.method(method, place, self, List.of()), place));
    }
    return results;
  }
}
