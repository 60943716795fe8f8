package dev.halfspace.processor.stage;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Calls.Call;
import dev.halfspace.processor.stage.Facts.Flag;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Translates the calls on lists and maps that may hold expressions. They stay the user's own
 * collections, and are called through their raw types, so that a term can stand for a number.
 */
final class Containers {
  private final Translation in;

  Containers(Translation in) {
    this.in = in;
  }

  private static boolean isOnContainer(Call call) {
    return ContainerMethod.mayHoldExpressions(
        call.receiver() == null ? call.type() : call.receiver().type());
  }

  /** Translates {@code merge}; returns null for any other call, and for one on data. */
  @Nullable Code withFunction(Call call, List<? extends Tree> arguments) {
    Code map = call.receiver();
    if (map == null
        || !isOnContainer(call)
        || ContainerMethod.of(call.callee()) != ContainerMethod.MERGE
        || !ContainerMethod.isScalar(call.type())
        || !in.mentions(call.path()).isLikely()) {
      return null;
    }
    in.facts.set(in.method, Flag.FILLS_CONTAINERS);
    if (!map.level().isStaged()) {
      return null;
    }
    String key = in.data(in.code(call.path(), arguments.get(0)));
    String value = in.term(in.code(call.path(), arguments.get(1)));
    TreePath function = Syntax.withoutParentheses(new TreePath(call.path(), arguments.get(2)));
    String operator = in.lambdas.body(function, List.of(Level.LIKELY, Level.LIKELY)).text();
    String operands =
        String.join(", ", raw(call, map), key, value, operator, Streams.box(call.type()));
    return result(call, in.stage + ".containers.merge(" + operands + ")");
  }

  /** Returns null for a call that is not known here, or that meets no expression. */
  @Nullable Code translate(Call call, List<Code> arguments) {
    ContainerMethod method = ContainerMethod.of(call.callee());
    if (method == null || method == ContainerMethod.MERGE || !isOnContainer(call)) {
      return null;
    }
    Code receiver = call.receiver();
    boolean given =
        IntStream.range(0, arguments.size())
            .anyMatch(
                k ->
                    ContainerMethod.takesValues(call.callee(), k)
                        && mayBeExpression(arguments.get(k)));
    if (given && receiver != null) {
      in.facts.set(in.method, Flag.FILLS_CONTAINERS);
    }
    boolean constructs = call.callee().getKind() == ElementKind.CONSTRUCTOR;
    boolean staged =
        receiver != null
            ? receiver.level().isStaged()
            : given
                || (constructs
                    && in.facts.has(in.method, Flag.FILLS_CONTAINERS)
                    && !in.names.mentionsHidden(call.type()));
    if (!staged) {
      return null;
    }
    TypeElement owner = Syntax.owner(call.callee());
    if (method == ContainerMethod.PROVIDE) {
      String list = in.arguments.dataList(call.callee(), arguments);
      return result(
          call, guarded(call, Objects.requireNonNull(receiver)) + ".computeIfAbsent" + list);
    }
    TypeMirror valueType =
        Objects.requireNonNull(
            ContainerMethod.valueType(receiver == null ? call.type() : receiver.type()));
    StringJoiner list = new StringJoiner(", ", "(", ")");
    for (int k = 0; k < arguments.size(); k++) {
      Code argument = arguments.get(k);
      boolean whole =
          method == ContainerMethod.COPY
              || (call.callee().isVarArgs() && !in.arguments.isSpread(call.callee(), arguments));
      list.add(
          !ContainerMethod.takesValues(call.callee(), k)
              ? in.data(argument)
              : whole ? argument.text() : contained(argument, valueType));
    }
    String name = call.callee().getSimpleName().toString();
    String callee =
        constructs
            ? "new " + in.names.raw(owner)
            : (receiver == null ? in.names.raw(owner) : raw(call, receiver)) + "." + name;
    boolean makes = receiver == null || name.equals("iterator");
    return result(
        call, makes ? in.stage + ".containers.made(" + callee + list + ")" : callee + list);
  }

  /** A number that is probably data goes in as data, and the build says so if it is not. */
  private static boolean mayBeExpression(Code value) {
    return value.level().isLikely()
        || (value.level().isStaged() && Primitives.isArray(value.type()));
  }

  /** Returns a value as the object that a container of the given type stores. */
  String contained(Code value, TypeMirror type) {
    if (!value.level().isStaged()) {
      return "(java.lang.Object) "
          + (type.getKind().isPrimitive() ? "(" + Primitives.name(type.getKind()) + ") " : "")
          + "("
          + value.text()
          + ")";
    }
    return in.stage
        + ".containers.contained("
        + (value.isTerm() ? in.term(value) : value.text())
        + ", "
        + Streams.box(type)
        + ")";
  }

  private String raw(Call call, Code container) {
    return "((" + in.names.erased(container.type()) + ") " + guarded(call, container) + ")";
  }

  private String guarded(Call call, Code container) {
    return ContainerMethod.changes(call.callee())
        ? in.stage + ".containers.changing(" + container.text() + ")"
        : container.text();
  }

  private Code result(Call call, String text) {
    TypeMirror type = call.type();
    if (type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID) {
      return new Code(call.path(), type, Level.DATA, text);
    }
    boolean isValue = ContainerMethod.of(call.callee()) != ContainerMethod.SHAPE;
    return isValue && ContainerMethod.isScalar(type)
        ? new Code(call.path(), type, Level.LIKELY, in.termClass + ".fromNullable(" + text + ")")
        : in.value(
            call.path(),
            type,
            isValue ? Level.LIKELY : Level.DATA,
            "((" + in.names.of(type) + ") (java.lang.Object) " + text + ")");
  }
}
