package dev.halfspace.processor.stage;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Translates functions: as values, or inline in an aggregate. */
final class Lambdas {
  private final Translation in;
  private final References references;
  private final Map<Element, Optional<ExecutableElement>> functions = new HashMap<>();

  Lambdas(Translation in) {
    this.in = in;
    references = new References(in);
  }

  /** Returns whether a lambda can have this type. */
  boolean isFunction(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && in.file.elements.isFunctionalInterface((TypeElement) ((DeclaredType) type).asElement());
  }

  ExecutableElement function(TypeMirror type) {
    TypeElement element = (TypeElement) in.file.types.asElement(in.file.types.erasure(type));
    return functions
        .computeIfAbsent(
            element,
            unused ->
                ElementFilter.methodsIn(in.file.elements.getAllMembers(contract(element))).stream()
                    .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                    .filter(
                        method ->
                            !(method.getSimpleName().contentEquals("equals")
                                && method.getParameters().size() == 1))
                    .reduce((earlier, later) -> later))
        .orElseThrow();
  }

  /** An object of a class may be given as a function too. */
  private TypeElement contract(TypeElement type) {
    return Syntax.lineage(type).stream()
        .filter(in.file.elements::isFunctionalInterface)
        .findFirst()
        .orElse(type);
  }

  ExecutableType descriptor(TypeMirror type) {
    TypeMirror declared =
        type instanceof IntersectionType all ? all.getBounds().get(0) : in.file.types.capture(type);
    return (ExecutableType) in.file.types.asMemberOf((DeclaredType) declared, function(declared));
  }

  /** Returns a lambda as an expression of its own type; {@code staged} lets it take terms. */
  Code value(TreePath path, boolean staged) {
    TypeMirror type = in.file.type(path);
    ExecutableType descriptor = descriptor(type);
    String cast = "((" + in.names.ofLambda(type) + ") ";
    boolean computes =
        Primitives.of(descriptor.getReturnType()).isPrimitive()
            || Primitives.isArray(descriptor.getReturnType())
            || (descriptor.getReturnType().getKind() == TypeKind.VOID
                && descriptor.getParameterTypes().stream()
                    .anyMatch(parameter -> Level.ofParameter(parameter).isLikely()));
    boolean oracle = in.names.binary(type).equals("dev.halfspace.dsl.Oracle");
    if (!in.names.isHidden(type) && !(staged && computes && !oracle && isFunction(type))) {
      return new Code(path, type, Level.DATA, cast + bare(path).text() + ")");
    }
    List<Level> levels = descriptor.getParameterTypes().stream().map(Level::ofParameter).toList();
    String name = in.names.quote(in.names.binary(type));
    String proxy = in.stage + ".calls.lambda(" + name + ", " + body(path, levels).text() + ")";
    return new Code(path, type, Level.MAYBE, cast + proxy + ")");
  }

  /**
   * Returns a function as a {@code Body} of the runtime, which takes arguments of the given levels.
   * It has the level of what it gives.
   */
  Code body(TreePath path, List<Level> levels) {
    TypeMirror type = in.file.type(path);
    ExecutableType descriptor = descriptor(type);
    TypeMirror result = descriptor.getReturnType();
    String arguments = in.temporary("arguments");
    if (path.getLeaf() instanceof LambdaExpressionTree lambda) {
      Jumps.Body body =
          statements(
              path, result, true, () -> unpack(path, lambda.getParameters(), levels, arguments));
      return new Code(
          path, type, body.level(), arguments + " -> " + Statements.braces(body.open()));
    }
    List<Code> given = new ArrayList<>();
    for (TypeMirror parameter : descriptor.getParameterTypes()) {
      given.add(
          in.fromObject(
              path, parameter, levels.get(given.size()), arguments + "[" + given.size() + "]"));
    }
    String head =
        (references.isBound(path) ? "(dev.halfspace.generated.Calls.Body) " : "")
            + arguments
            + " -> ";
    return references.forward(
        path,
        given,
        call ->
            head
                + (result.getKind() == TypeKind.VOID
                    ? "{ " + in.expressions.statement(call) + "; return null; }"
                    : in.object(call, result)));
  }

  /** Declares parameters from an array of objects. */
  String unpack(
      TreePath function,
      List<? extends VariableTree> parameters,
      List<Level> levels,
      String array) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < parameters.size(); k++) {
      TreePath path = new TreePath(function, parameters.get(k));
      TypeMirror type = in.file.element(path).asType();
      boolean boxed = !type.getKind().isPrimitive() && Primitives.of(type).isPrimitive();
      Level level = boxed && function.getLeaf() instanceof MethodTree ? Level.DATA : levels.get(k);
      text.append(in.locals.declare(path, in.fromObject(path, type, level, array + "[" + k + "]")));
    }
    return text.toString();
  }

  /** Returns a lambda on data, for a place where Java knows its type. */
  Code bare(TreePath path) {
    TypeMirror type = in.file.type(path);
    if (in.names.isHidden(type)) {
      return value(path, false);
    }
    ExecutableType descriptor = descriptor(type);
    TypeMirror result = descriptor.getReturnType();
    StringJoiner head = new StringJoiner(", ", "(", ") -> ");
    if (path.getLeaf() instanceof LambdaExpressionTree lambda) {
      Supplier<String> prologue =
          () -> {
            StringBuilder text = new StringBuilder();
            for (VariableTree parameter : lambda.getParameters()) {
              TreePath declaration = new TreePath(path, parameter);
              String written =
                  in.file.isWritten(parameter.getType())
                      ? in.names.of(in.file.element(declaration).asType()) + " "
                      : "";
              head.add(written + parameter(declaration, text));
            }
            return text.toString();
          };
      String body = statements(path, result, false, prologue).asLambdaBody();
      return new Code(path, type, Level.DATA, head + body);
    }
    String plain = references.plain(path, descriptor);
    if (plain != null) {
      return new Code(path, type, Level.DATA, plain);
    }
    List<Code> given = new ArrayList<>();
    for (TypeMirror parameter : descriptor.getParameterTypes()) {
      given.add(new Code(path, parameter, Level.DATA, in.temporary("argument")));
      head.add(in.names.of(parameter) + " " + given.get(given.size() - 1).text());
    }
    UnaryOperator<String> typed =
        text -> references.isBound(path) ? "(" + in.names.ofLambda(type) + ") " + text : text;
    Function<Code, String> body =
        call ->
            result.getKind() == TypeKind.VOID
                ? "{ " + in.expressions.statement(call) + "; }"
                : in.data(call);
    return new Code(
        path,
        type,
        Level.DATA,
        references.forward(path, given, call -> typed.apply(head + body.apply(call))).text());
  }

  /**
   * Returns the name of a parameter that starts as data, and declares it anew if it does not stay
   * so.
   */
  private String parameter(TreePath declaration, StringBuilder prologue) {
    Element element = in.file.element(declaration);
    if (in.locals.staysData(element) && !element.getSimpleName().isEmpty()) {
      return in.locals.bind(element);
    }
    String name = in.temporary("argument");
    prologue.append(
        in.locals.declare(declaration, new Code(declaration, element.asType(), Level.DATA, name)));
    return name;
  }

  private Jumps.Body statements(
      TreePath path, TypeMirror result, boolean staged, Supplier<String> prologue) {
    LambdaExpressionTree lambda = (LambdaExpressionTree) path.getLeaf();
    TreePath body = new TreePath(path, lambda.getBody());
    return in.jumps.function(
        lambda,
        result,
        staged,
        true,
        () -> {
          String start = prologue.get();
          if (lambda.getBody() instanceof BlockTree) {
            return start + in.statements.contents(body);
          }
          return start
              + in.statements.hoisting(
                  () -> {
                    Code value = in.expressions.translate(body);
                    return result.getKind() == TypeKind.VOID
                        ? in.expressions.statement(value) + ";\n"
                        : in.jumps.leave(value);
                  });
        });
  }

  /**
   * Returns the function that an aggregate runs for each index, or else for each of some elements.
   * It gives terms, and has the level of what it gives.
   */
  Code inline(TreePath path, @Nullable Code elements) {
    TypeMirror type = in.file.type(path);
    ExecutableType descriptor = descriptor(type);
    TypeMirror parameter = descriptor.getParameterTypes().get(0);
    String name = in.temporary(elements == null ? "index" : "element");
    if (path.getLeaf() instanceof LambdaExpressionTree lambda) {
      TreePath declaration = new TreePath(path, lambda.getParameters().get(0));
      StringBuilder head = new StringBuilder();
      Supplier<String> prologue =
          () -> {
            StringBuilder text = new StringBuilder();
            head.append(elements == null ? parameter(declaration, text) : name);
            return elements == null
                ? text.toString()
                : in.locals.declare(
                    declaration,
                    element(declaration, in.file.element(declaration).asType(), elements, name));
          };
      Jumps.Body body = statements(path, descriptor.getReturnType(), true, prologue);
      return new Code(path, type, body.level(), head + " -> " + body.asLambdaBody());
    }
    Code given =
        elements == null
            ? new Code(path, parameter, Level.DATA, name)
            : element(path, parameter, elements, name);
    String shape =
        elements == null
            ? "java.util.function.IntFunction<"
            : "java.util.function.Function<java.lang.Object, ";
    String cast = references.isBound(path) ? "(" + shape + in.termClass + ">) " : "";
    return references.forward(path, List.of(given), call -> cast + name + " -> " + in.term(call));
  }

  private Code element(TreePath path, TypeMirror type, Code elements, String name) {
    if (!Primitives.isVector(elements.type())) {
      return in.fromObject(path, type, elements.level(), name);
    }
    String term = in.termClass + ".from(" + name + ")";
    return new Code(
        path,
        type,
        elements.level(),
        elements.level().isStaged() ? term : Primitives.value(term, type.getKind()));
  }
}
