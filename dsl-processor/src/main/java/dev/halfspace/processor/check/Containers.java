package dev.halfspace.processor.check;

import com.sun.source.util.TreePath;
import dev.halfspace.processor.check.Calls.Call;
import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Interprets the lists and maps that a method makes, as arrays whose indices are unknown. */
final class Containers {
  private final Interpreter in;

  Containers(Interpreter in) {
    this.in = in;
  }

  /** Returns whether a type is a container of what may be expressions, or records of them. */
  static boolean isFollowed(@Nullable TypeMirror type) {
    TypeMirror value = ContainerMethod.valueType(type);
    return ContainerMethod.mayHoldExpressions(type)
        || (value instanceof DeclaredType declared
            && (declared.asElement().getKind() == ElementKind.RECORD || isFollowed(value)));
  }

  /** Returns the result, or null for a call that is none of these or that gives plain data. */
  @Nullable Value apply(Call call, Value receiver) {
    ContainerMethod method = ContainerMethod.of(call.method());
    boolean creates =
        call.method().getKind() == ElementKind.CONSTRUCTOR
            || call.method().getModifiers().contains(Modifier.STATIC);
    boolean followed =
        creates
            ? isFollowed(in.trees.getTypeMirror(call.where()))
            : receiver instanceof LocalArray
                || (receiver.varies() && method != ContainerMethod.STORE);
    if (method == null || !followed || hasVariableKey(call)) {
      return null;
    }
    TreePath at = call.where();
    Value container = creates ? new LocalArray() : receiver;
    switch (method) {
      case CREATE, COPY, STORE -> store(call, method, container);
      case MERGE -> {
        Value given = call.arguments().get(1);
        put(container, given, call);
        List<Value> both = List.of(in.storage.anyElement(container, call.sort(), at), given);
        put(container, in.calls.apply(call.arguments().get(2), both, call.sort(), at), call);
      }
      case PROVIDE -> {
        Value made =
            in.calls.apply(
                call.arguments().get(1), List.of(call.arguments().get(0)), call.sort(), at);
        if (made.varies()) {
          return null;
        }
        put(container, made, call);
      }
      default -> {}
    }
    if (creates || method == ContainerMethod.VIEW) {
      return container;
    }
    if (method == ContainerMethod.ENTRIES) {
      return LocalArray.ofAny(container);
    }
    boolean givesValue =
        method != ContainerMethod.SHAPE && !call.method().getReturnType().getKind().isPrimitive();
    return givesValue ? read(call, container) : in.dataLike(at);
  }

  private static boolean hasVariableKey(Call call) {
    return IntStream.range(0, call.arguments().size())
        .anyMatch(
            k ->
                call.arguments().get(k).varies() && !ContainerMethod.takesValues(call.method(), k));
  }

  private void store(Call call, ContainerMethod method, Value container) {
    for (int k = 0; k < call.arguments().size(); k++) {
      Value argument = call.arguments().get(k);
      if (ContainerMethod.takesValues(call.method(), k)) {
        boolean whole =
            method == ContainerMethod.COPY || (call.method().isVarArgs() && spreadsArray(call));
        put(
            container,
            whole
                ? in.storage.anyElement(argument, Storage.sortOfElements(argument), call.where())
                : argument,
            call);
      }
    }
  }

  /** An array of primitives is one element, as in {@code List.of(row)}. */
  private boolean spreadsArray(Call call) {
    TypeMirror type =
        call.places().size() == 1 ? in.trees.getTypeMirror(call.places().get(0)) : null;
    return type instanceof ArrayType && !Primitives.isVector(type);
  }

  private void put(Value container, Value value, Call call) {
    in.storage.assignElement(
        call.where(), call.where(), container, in.log.data(Sort.INTEGER, call.where()), value);
  }

  private Value read(Call call, Value container) {
    List<Value> options =
        new ArrayList<>(List.of(in.storage.anyElement(container, call.sort(), call.where())));
    if (call.name().equals("getOrDefault")) {
      options.add(call.arguments().get(1));
    }
    Value value = in.storage.oneOf(options, call.sort(), call.where());
    return value.varies() || value instanceof LocalArray ? value : in.dataLike(call.where());
  }
}
