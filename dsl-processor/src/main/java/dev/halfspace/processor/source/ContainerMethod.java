package dev.halfspace.processor.source;

import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * The methods of lists, deques and maps that move their values without looking at them, and so can
 * move expressions of variables.
 */
public enum ContainerMethod {
  /** {@code List.of} and its kin. */
  CREATE,
  /** Makes or fills a container from another. */
  COPY,
  /** Stores its last argument. */
  STORE,
  MERGE,
  /** {@code computeIfAbsent}, for a container inside a map. */
  PROVIDE,
  READ,
  /** Gives the same values in another container. */
  VIEW,
  ENTRIES,
  /** Neither takes nor gives a value. */
  SHAPE;

  private static final Set<String> TYPES =
      Set.of(
          "Iterable",
          "Iterator",
          "Collection",
          "List",
          "ArrayList",
          "LinkedList",
          "Queue",
          "Deque",
          "ArrayDeque",
          "Map",
          "HashMap",
          "LinkedHashMap",
          "EnumMap",
          "TreeMap",
          "SortedMap",
          "NavigableMap",
          "Entry");

  /** Returns whether a type is a container, at any depth, of reals, truth values or arrays. */
  public static boolean mayHoldExpressions(@Nullable TypeMirror type) {
    TypeMirror value = valueType(type);
    return value != null
        && (isScalar(value) || Primitives.isArray(value) || mayHoldExpressions(value));
  }

  /** Returns whether a type is a container, at any depth, of arrays. */
  public static boolean holdsArrays(TypeMirror type) {
    TypeMirror value = valueType(type);
    return value != null && (Primitives.isArray(value) || holdsArrays(value));
  }

  /** Integers are left out, as a container of them nearly always holds indices. */
  public static boolean isScalar(TypeMirror value) {
    return Primitives.of(value) == TypeKind.DOUBLE || Primitives.isLogical(value);
  }

  /** Returns the type of a container's values, or null if the type is no container. */
  public static @Nullable TypeMirror valueType(@Nullable TypeMirror type) {
    if (!(type instanceof DeclaredType declared)
        || declared.getTypeArguments().isEmpty()
        || !declared.asElement().toString().startsWith("java.")) {
      return null;
    }
    TypeMirror value = declared.getTypeArguments().get(declared.getTypeArguments().size() - 1);
    String name = declared.asElement().getSimpleName().toString();
    boolean entries = name.equals("Set") && value.toString().startsWith("java.util.Map.Entry");
    return TYPES.contains(name) || entries ? value : null;
  }

  /** Returns what a method of the JDK's containers does, or null if it is none of these. */
  public static @Nullable ContainerMethod of(ExecutableElement callee) {
    String owner = Syntax.owner(callee).toString();
    if (!owner.startsWith("java.util.") && !owner.equals("java.lang.Iterable")) {
      return null;
    }
    boolean byIndex =
        callee.getParameters().stream().allMatch(each -> each.asType().getKind() == TypeKind.INT);
    return switch (callee.getSimpleName().toString()) {
      case "of", "asList", "singletonList" -> CREATE;
      case "<init>", "copyOf", "addAll", "putAll" -> COPY;
      case "add", "addFirst", "addLast", "push", "offer", "set", "put", "putIfAbsent" -> STORE;
      case "merge" -> MERGE;
      case "computeIfAbsent" -> PROVIDE;
      case "get",
          "getOrDefault",
          "getFirst",
          "getLast",
          "getValue",
          "next",
          "peek",
          "peekFirst",
          "peekLast",
          "pop",
          "poll",
          "pollFirst",
          "pollLast",
          "removeFirst",
          "removeLast" ->
          READ;
      case "remove" -> byIndex || owner.endsWith("Map") ? READ : null;
      case "values", "subList", "iterator", "reversed" -> VIEW;
      case "entrySet" -> ENTRIES;
      case "size", "isEmpty", "clear", "keySet", "containsKey", "getKey", "hasNext" -> SHAPE;
      default -> null;
    };
  }

  /** Returns whether a method that is one of these changes its container. */
  public static boolean changes(ExecutableElement callee) {
    return callee
        .getSimpleName()
        .toString()
        .matches("(add|put|push|offer|set|merge|compute|next|pop|poll|remove|clear).*");
  }

  /**
   * Returns whether a parameter takes a value or a container of them, and not a key or an index.
   */
  public static boolean takesValues(ExecutableElement callee, int argument) {
    List<? extends VariableElement> parameters = callee.getParameters();
    TypeMirror type =
        Primitives.element(parameters.get(Math.min(argument, parameters.size() - 1)).asType());
    return type instanceof TypeVariable variable
        ? !variable.asElement().getSimpleName().contentEquals("K")
        : valueType(type) != null;
  }
}
