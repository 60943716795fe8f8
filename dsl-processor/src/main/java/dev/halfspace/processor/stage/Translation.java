package dev.halfspace.processor.stage;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.check.Tag;
import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.StreamMethod;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** One pass over one method: its parts, and the conversions between data and terms. */
final class Translation {
  final SourceFile file;
  final Dependence dependence;
  final ExecutableElement method;
  final Facts facts;
  final TypeNames names;

  /** The names, in generated code, of the build, of the model object, and of the class of terms. */
  final String stage;

  final String self;
  final String termClass;

  final Expressions expressions = new Expressions(this);
  final Operators operators = new Operators(this);
  final Logic logic = new Logic(this);
  final Assignments assignments = new Assignments(this);
  final Members members = new Members(this);
  final Creations creations = new Creations(this);
  final Arguments arguments = new Arguments(this);
  final Calls calls = new Calls(this);
  final Intrinsics intrinsics = new Intrinsics(this);
  final Streams streams = new Streams(this);
  final Containers containers = new Containers(this);
  final Lambdas lambdas = new Lambdas(this);
  final Statements statements = new Statements(this);
  final Loops loops = new Loops(this);
  final Switches switches = new Switches(this);
  final Attempts attempts = new Attempts(this);
  final Jumps jumps = new Jumps(this);
  final Splicer splicer = new Splicer(this);
  final Locals locals = new Locals(this);
  final Patterns patterns;

  /** The methods that staged calls may reach, with the levels of the arguments. */
  final Map<ExecutableElement, List<Level>> callees = new LinkedHashMap<>();

  private int temporaries;
  private int line;

  Translation(
      SourceFile file,
      Dependence dependence,
      ExecutableElement method,
      Facts facts,
      Kernels kernels) {
    this.file = file;
    this.dependence = dependence;
    this.method = method;
    this.facts = facts;
    names = new TypeNames(file, method);
    stage = file.fresh("stage");
    self = file.fresh("self");
    termClass = file.runtimeClass("Term");
    patterns = new Patterns(this, kernels);
  }

  TreePath path() {
    return Objects.requireNonNull(file.methods.get(method));
  }

  /** Returns the generated method. */
  String method(List<Level> parameterLevels) {
    TreePath path = path();
    MethodTree tree = (MethodTree) path.getLeaf();
    locals.scan(path);
    String model = file.fresh("model");
    String given = file.fresh("arguments");
    StringBuilder text = new StringBuilder("/*" + file.declarationLine(method) + "*/");
    if (!method.getModifiers().contains(Modifier.STATIC)) {
      String type = names.of(Syntax.owner(method).asType());
      text.append(" " + type + " " + self + " = (" + type + ") " + model + ";");
    }
    boolean merges =
        method.getParameters().stream().anyMatch(parameter -> keepsLevel(parameter.asType()));
    Supplier<String> body =
        () ->
            lambdas.unpack(path, tree.getParameters(), parameterLevels, given)
                + statements.contents(new TreePath(path, tree.getBody()));
    text.append('\n')
        .append(jumps.function(tree, method.getReturnType(), true, merges, body).open());
    return header(text.toString());
  }

  /** Returns a generated method around a body. */
  String header(String body) {
    return "/** "
        + file.name
        + ":"
        + file.declarationLine(method)
        + " */\nstatic "
        + names.typeParameters()
        + "java.lang.Object "
        + dev.halfspace.generated.Names.method(names.signature(method))
        + "("
        + file.runtimeClass("Stage")
        + " "
        + stage
        + ", java.lang.Object "
        + file.fresh("model")
        + ", java.lang.Object[] "
        + file.fresh("arguments")
        + ")\n    throws java.lang.Throwable "
        + Statements.braces(body)
        + "\n";
  }

  String temporary(String role) {
    return file.fresh(role + ++temporaries);
  }

  /** Returns the comment that ties the code after it to a line of the source. */
  String mark(Tree tree) {
    line = file.line(tree);
    return "/*" + line + "*/ ";
  }

  /** Returns a line break and a mark if a tree starts on a new line, else nothing. */
  String markIfNew(Tree tree) {
    return file.line(tree) > line ? "\n    " + mark(tree) : "";
  }

  Code code(TreePath parent, Tree child) {
    return expressions.translate(new TreePath(parent, child));
  }

  /** Returns Java of the expression's own type, for a place where only data can stand. */
  String data(Code code) {
    if (code.level() == Level.VARIABLE
        && names.isCopied(members.enclosing(code.path(), type -> true))) {
      throw new Untranslatable(
          Tag.OPAQUE_CALL,
          code.path(),
          "<text> depends on a variable, but a class inside a method can only compute data.",
          "Make it a member class, or write a lambda.");
    }
    if (code.level() == Level.VARIABLE) {
      throw new Untranslatable(
          Tag.VARIABLE_AS_DATA,
          code.path(),
          "<text> depends on a variable, but only data can stand here.",
          "Keep it in a place of a primitive type, an array of one, or a list or a map of Double.");
    }
    if (code.isTerm()) {
      return Primitives.value(term(code), Primitives.of(code.type()));
    }
    boolean mayHoldTerms =
        code.level().isStaged()
            && (Primitives.isArray(code.type()) || ContainerMethod.mayHoldExpressions(code.type()));
    return mayHoldTerms ? stage + ".border.data(" + code.text() + ")" : code.text();
  }

  /** Returns a number or a truth value as a term. */
  String term(Code code) {
    if (code.isSmooth()) {
      return patterns.render(code);
    }
    if (code.isTerm()) {
      return code.text();
    }
    if (code.type().getKind() == TypeKind.NULL) {
      return termClass + ".fromNullable(null)";
    }
    boolean plain = code.type().getKind().isPrimitive();
    return termClass + (plain ? ".of(" : ".from(") + code.text() + ")";
  }

  /** Returns a value for a place of the given type, from which it travels as an object. */
  String object(Code code, TypeMirror target) {
    boolean boxed =
        code.isTerm()
            && (code.level().isLikely()
                ? Primitives.of(target).isPrimitive()
                : Primitives.isReal(target));
    if (target.getKind().isPrimitive() || boxed) {
      return term(code);
    }
    return reference(code, target);
  }

  /**
   * Returns a value for a place of a reference type; an array or a list keeps the expressions that
   * it holds.
   */
  String reference(Code code, TypeMirror target) {
    return keepsLevel(target) && !code.isTerm() ? code.text() : data(code);
  }

  /** Returns an object that the runtime gave, as an expression of the given type. */
  Code fromObject(TreePath path, TypeMirror type, Level level, String text) {
    TypeKind kind = Primitives.of(type);
    if (type.getKind() == TypeKind.VOID) {
      return new Code(path, type, Level.DATA, text);
    }
    if (holdsTerm(type, level)) {
      return new Code(
          path,
          type,
          level,
          termClass + (type.getKind().isPrimitive() ? ".from(" : ".fromNullable(") + text + ")");
    }
    if (kind.isPrimitive() && level.isStaged()) {
      return new Code(
          path,
          type,
          Level.DATA,
          stage + ".calls.data(" + text + ", " + names.erased(type) + ".class)");
    }
    return value(path, type, level, "((" + names.of(type) + ") " + text + ")");
  }

  /** Returns Java that is not a term, and that is data unless its type can carry expressions. */
  Code value(TreePath path, TypeMirror type, Level level, String text) {
    boolean keeps =
        ContainerMethod.mayHoldExpressions(type)
            ? level.isLikely()
            : level.isStaged() && keepsLevel(type);
    return new Code(path, type, keeps ? level : Level.DATA, text);
  }

  /** Returns whether a place of a type holds a term; a box does only if it likely is one. */
  boolean holdsTerm(TypeMirror type, Level level) {
    return type.getKind().isPrimitive()
        ? level.isStaged()
        : Primitives.of(type).isPrimitive() && level.isLikely();
  }

  /** Returns whether objects of a type can carry expressions of variables. */
  boolean keepsLevel(TypeMirror type) {
    return Primitives.isArray(type)
        || lambdas.isFunction(type)
        || StreamMethod.isStream(type)
        || ContainerMethod.mayHoldExpressions(type);
  }

  /** Returns the highest level of the locals, fields and methods that a tree names. */
  Level mentions(TreePath root) {
    List<Level> levels = new ArrayList<>();
    Syntax.walk(
        root,
        path -> {
          Element element = dependence.named(path);
          if (element != null) {
            levels.add(
                Locals.isLocal(element)
                    ? locals.levelSoFar(element)
                    : dependence.ofUse(element, path));
          }
        });
    return levels.stream().reduce(Level.DATA, Level::or);
  }
}
