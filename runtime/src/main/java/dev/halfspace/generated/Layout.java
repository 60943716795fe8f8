package dev.halfspace.generated;

import dev.halfspace.graph.Source;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the objects of one class consist of, with all that it inherits. */
final class Layout {
  private static final ClassValue<Layout> KNOWN =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return new Layout(type);
        }
      };

  /** A variable field; {@code key} is its name in generated code. */
  record Variable(Field field, String key, double min, double max, Source source) {}

  record Block(Field field, Source source) {}

  /** A constraint or the objective. */
  record Part(Method method, boolean maximize, Companion companion, Source source) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();
  final List<Field> dataArrays = new ArrayList<>();

  /** By the method that really runs, so that one declared again counts once. */
  final Map<Method, Part> constraints = new LinkedHashMap<>();

  @Nullable Part objective;

  /** A method that reads variables, and that the JDK may call, such as {@code compareTo}. */
  @Nullable String libraryHook;

  /** The companion of the most derived class that has one. */
  @Nullable Companion companion;

  private Layout(Class<?> type) {
    add(type, type, new HashSet<>());
  }

  static Layout of(Class<?> type) {
    return KNOWN.get(type);
  }

  private void add(Class<?> type, Class<?> actual, Set<Class<?>> seen) {
    if (type.getClassLoader() == null || !seen.add(type)) {
      return;
    }
    if (type.getSuperclass() != null) {
      add(type.getSuperclass(), actual, seen);
    }
    for (Class<?> contract : type.getInterfaces()) {
      add(contract, actual, seen);
    }
    Companion own = Companion.of(type);
    if (own == null) {
      return;
    }
    companion = own;
    libraryHook = libraryHook == null ? own.declarations.libraryHook : libraryHook;
    Set<Field> declared = new HashSet<>();
    for (Declarations.Variable variable : own.declarations.variables) {
      Field field = Members.field(type, variable.field());
      String key = type.getName() + "#" + variable.field();
      variables.add(
          new Variable(field, key, variable.min(), variable.max(), own.source(variable.line())));
      declared.add(field);
    }
    for (Declarations.Block block : own.declarations.blocks) {
      blocks.add(new Block(Members.field(type, block.field()), own.source(block.line())));
    }
    for (Field field : type.getDeclaredFields()) {
      if (field.getType().isArray() && !field.isSynthetic() && !declared.contains(field)) {
        dataArrays.add(Members.open(field));
      }
    }
    Map<String, Method> methods = new HashMap<>();
    for (Method method : type.getDeclaredMethods()) {
      if (method.getParameterCount() == 0 && !method.isBridge()) {
        methods.put(method.getName(), method);
      }
    }
    for (Declarations.Part part : own.declarations.parts) {
      Method method = Objects.requireNonNull(methods.get(part.method()));
      Part entry = new Part(method, part.maximize(), own, own.source(part.line()));
      if (part.objective()) {
        objective = entry;
      } else {
        constraints.put(Overrides.resolve(method, actual), entry);
      }
    }
  }
}
