package dev.halfspace.processor.stage;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.stage.Calls.Call;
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
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Translates lambda expressions and method references. */
final class Lambdas {
  private final Translation in;
  private final Map<Element, Optional<ExecutableElement>> functions = new HashMap<>();

  Lambdas(Translation in) {
    this.in = in;
  }

  static boolean isLiteral(Tree tree) {
    return tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
  }

  /** Returns whether a lambda can have this type. */
  boolean isFunction(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && in.file.elements.isFunctionalInterface((TypeElement) ((DeclaredType) type).asElement());
  }

  private ExecutableElement function(TypeMirror type) {
    TypeElement element = (TypeElement) in.file.types.asElement(in.file.types.erasure(type));
    return functions
        .computeIfAbsent(
            element,
            unused ->
                ElementFilter.methodsIn(in.file.elements.getAllMembers(element)).stream()
                    .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                    .filter(
                        method ->
                            !(method.getSimpleName().contentEquals("equals")
                                && method.getParameters().size() == 1))
                    .reduce((earlier, later) -> later))
        .orElseThrow();
  }

  private ExecutableType descriptor(TypeMirror type) {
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
            || Primitives.isArray(descriptor.getReturnType());
    boolean oracle = in.names.binary(type).equals("dev.halfspace.dsl.Oracle");
    if (!in.names.isHidden(type) && !(staged && computes && !oracle && isFunction(type))) {
      return new Code(path, type, Level.DATA, cast + bare(path).text() + ")");
    }
    String arguments = in.temporary("arguments");
    List<Level> levels =
        descriptor.getParameterTypes().stream()
            .map(
                parameter ->
                    Primitives.isReal(Primitives.element(parameter)) ? Level.LIKELY : Level.MAYBE)
            .toList();
    UnaryOperator<String> proxy =
        body ->
            in.stage
                + ".calls.lambda("
                + in.names.quote(in.names.binary(type))
                + ", "
                + arguments
                + " -> "
                + body
                + ")";
    String text;
    if (path.getLeaf() instanceof LambdaExpressionTree lambda) {
      Supplier<String> prologue = () -> unpack(path, lambda.getParameters(), levels, arguments);
      text =
          proxy.apply(
              Statements.braces(body(path, descriptor.getReturnType(), true, prologue).open()));
    } else {
      List<Code> given = new ArrayList<>();
      for (TypeMirror parameter : descriptor.getParameterTypes()) {
        given.add(
            in.fromObject(
                path, parameter, levels.get(given.size()), arguments + "[" + given.size() + "]"));
      }
      text =
          forward(
                  path,
                  given,
                  call ->
                      proxy.apply(
                          descriptor.getReturnType().getKind() == TypeKind.VOID
                              ? "{ " + in.expressions.statement(call) + "; return null; }"
                              : in.object(call, descriptor.getReturnType())))
              .text();
    }
    return new Code(path, type, Level.MAYBE, cast + text + ")");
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
      String body = body(path, result, false, prologue).asLambdaBody();
      return new Code(path, type, Level.DATA, head + body);
    }
    String plain = plainReference(path, descriptor);
    if (plain != null) {
      return new Code(path, type, Level.DATA, plain);
    }
    List<Code> given = new ArrayList<>();
    for (TypeMirror parameter : descriptor.getParameterTypes()) {
      given.add(new Code(path, parameter, Level.DATA, in.temporary("argument")));
      head.add(in.names.of(parameter) + " " + given.get(given.size() - 1).text());
    }
    UnaryOperator<String> typed =
        text -> isBound(path) ? "(" + in.names.ofLambda(type) + ") " + text : text;
    Function<Code, String> body =
        call ->
            result.getKind() == TypeKind.VOID
                ? "{ " + in.expressions.statement(call) + "; }"
                : in.data(call);
    return new Code(
        path,
        type,
        Level.DATA,
        forward(path, given, call -> typed.apply(head + body.apply(call))).text());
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

  private Jumps.Body body(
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
      Jumps.Body body = body(path, descriptor.getReturnType(), true, prologue);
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
    String cast = isBound(path) ? "(" + shape + in.termClass + ">) " : "";
    return forward(path, List.of(given), call -> cast + name + " -> " + in.term(call));
  }

  private Code element(TreePath path, TypeMirror type, Code elements, String name) {
    if (!Primitives.isVector(elements.type())) {
      return in.fromObject(
          path, type, Primitives.isArray(elements.type()) ? elements.level() : Level.DATA, name);
    }
    String term = in.termClass + ".from(" + name + ")";
    return new Code(
        path,
        type,
        elements.level(),
        elements.level().isStaged() ? term : Primitives.value(term, type.getKind()));
  }

  /** Returns whether a function has a receiver that must be evaluated once, before any call. */
  private boolean isBound(TreePath path) {
    if (!(path.getLeaf() instanceof MemberReferenceTree reference)) {
      return true;
    }
    Tree qualifier = reference.getQualifierExpression();
    boolean self =
        Calls.isSuper(qualifier)
            || (qualifier instanceof IdentifierTree name && name.getName().contentEquals("this"));
    return !self && !in.expressions.isType(new TreePath(path, qualifier));
  }

  /** Returns a method reference that can stay one, or null. */
  private @Nullable String plainReference(TreePath path, ExecutableType descriptor) {
    MemberReferenceTree tree = (MemberReferenceTree) path.getLeaf();
    TreePath qualifier = new TreePath(path, tree.getQualifierExpression());
    TypeMirror owner = in.file.type(qualifier);
    ExecutableElement callee = (ExecutableElement) in.file.element(path);
    boolean creates = tree.getMode() == MemberReferenceTree.ReferenceMode.NEW;
    Call call =
        new Call(
            path,
            descriptor.getReturnType(),
            callee,
            new Code(qualifier, owner, Level.DATA, ""),
            Calls.isSuper(qualifier.getLeaf()),
            "");
    boolean plain =
        creates
            ? owner.getKind() == TypeKind.ARRAY
                || (in.creations.isDirect(callee) && !in.dependence.ofCall(callee).isStaged())
            : in.calls.isPlain(call);
    if (!plain
        || in.names.isHidden(owner)
        || descriptor.getParameterTypes().stream().anyMatch(in.names::isHidden)) {
      return null;
    }
    String left =
        in.expressions.isType(qualifier)
            ? in.expressions.typeName(qualifier)
            : in.data(in.expressions.translate(qualifier));
    return left + "::" + (creates ? "new" : tree.getName());
  }

  /** Calls a method reference or a function value, and wraps the call in a lambda. */
  private Code forward(TreePath path, List<Code> given, Function<Code, String> wrap) {
    MemberReferenceTree reference =
        path.getLeaf() instanceof MemberReferenceTree tree ? tree : null;
    TreePath qualifier =
        reference == null ? path : new TreePath(path, reference.getQualifierExpression());
    ExecutableElement callee =
        reference == null
            ? function(in.file.type(path))
            : (ExecutableElement) in.file.element(path);
    Code target = in.expressions.isType(qualifier) ? null : in.expressions.translate(qualifier);
    Code receiver =
        target != null && isBound(path) ? target.withText(in.temporary("receiver")) : target;
    List<Code> arguments = given;
    Code call;
    if (callee.getKind() == ElementKind.CONSTRUCTOR) {
      TypeMirror created = in.file.type(qualifier);
      call =
          created instanceof ArrayType array
              ? in.creations.sized(path, array, List.of(in.data(given.get(0))))
              : in.creations.object(path, created, callee, null, in.names.erased(created), given);
    } else {
      if (target == null && !callee.getModifiers().contains(Modifier.STATIC)) {
        receiver = given.get(0);
        arguments = given.subList(1, given.size());
      }
      TypeMirror type = callee.getReturnType();
      if (!type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID) {
        type = resultOf(callee, receiver, descriptor(in.file.type(path)).getReturnType());
      }
      call =
          in.calls.translate(
              new Call(path, type, callee, receiver, Calls.isSuper(qualifier.getLeaf()), ""),
              arguments);
    }
    String text = wrap.apply(call);
    if (target != null && receiver != null && isBound(path)) {
      text = in.stage + ".flow.let(" + target.text() + ", " + receiver.text() + " -> " + text + ")";
    }
    return new Code(path, in.file.type(path), call.level(), text);
  }

  /** Returns a generic method's result as the receiver, or else the function, knows it. */
  private TypeMirror resultOf(
      ExecutableElement callee, @Nullable Code receiver, TypeMirror wanted) {
    if (!callee.getTypeParameters().isEmpty()) {
      return wanted.getKind().isPrimitive() || wanted.getKind() == TypeKind.VOID
          ? in.file.types.erasure(callee.getReturnType())
          : wanted;
    }
    return receiver != null && receiver.type() instanceof DeclaredType declared
        ? ((ExecutableType) in.file.types.asMemberOf(declared, callee)).getReturnType()
        : callee.getReturnType();
  }
}
