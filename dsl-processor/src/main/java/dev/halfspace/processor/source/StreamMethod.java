package dev.halfspace.processor.source;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The methods of streams that variables may pass through. */
public enum StreamMethod {
  /** {@code Arrays.stream}. */
  OF_ARRAY,
  /** {@code DoubleStream.of} and its kin. */
  OF_VALUES,
  OF_COLLECTION,
  MAP,
  FLAT_MAP,
  FILTER,
  /** Changes only the type of the elements, or the threads. */
  CONVERT,
  LIMIT,
  SKIP,
  SUM,
  COUNT,
  ALL_MATCH,
  ANY_MATCH,
  NONE_MATCH,
  REDUCE,
  /** {@code min}, {@code max} or {@code average}, whose optional is unwrapped at once. */
  STATISTIC,
  UNWRAP,
  TO_ARRAY,
  TO_LIST,
  /** Also that of a collection or a map. */
  FOR_EACH;

  private static final String PACKAGE = "java.util.stream.";

  /** Returns whether a type is one of the JDK's streams. */
  public static boolean isStream(TypeMirror type) {
    return type instanceof DeclaredType declared && isStream(declared.asElement().toString());
  }

  private static boolean isStream(String type) {
    return type.startsWith(PACKAGE) && type.endsWith("Stream");
  }

  /** Returns whether the last argument is a function of the elements. */
  public boolean takesFunction() {
    return switch (this) {
      case MAP, FLAT_MAP, FILTER, ALL_MATCH, ANY_MATCH, NONE_MATCH, REDUCE, FOR_EACH -> true;
      default -> false;
    };
  }

  /** Returns what an invocation or a method reference calls, or null if it is none of these. */
  public static @Nullable StreamMethod of(ExecutableElement callee, TreePath call, Trees trees) {
    String owner = Syntax.owner(callee).toString();
    String name = callee.getSimpleName().toString();
    if (isStream(owner)) {
      return onStream(callee, call, trees);
    }
    if (!owner.startsWith("java.")) {
      return null;
    }
    return switch (name) {
      case "stream", "parallelStream" ->
          owner.equals("java.util.Arrays")
              ? OF_ARRAY
              : owner.equals("java.util.Collection") ? OF_COLLECTION : null;
      case "forEach" -> FOR_EACH;
      default -> isUnwrap(call.getLeaf()) && owner.startsWith("java.util.Optional") ? UNWRAP : null;
    };
  }

  private static @Nullable StreamMethod onStream(
      ExecutableElement callee, TreePath call, Trees trees) {
    int arity = callee.getParameters().size();
    return switch (callee.getSimpleName().toString()) {
      case "of" -> OF_VALUES;
      case "map", "mapToDouble", "mapToInt", "mapToLong", "mapToObj" -> MAP;
      case "flatMap", "flatMapToDouble", "flatMapToInt", "flatMapToLong" -> FLAT_MAP;
      case "filter" -> FILTER;
      case "boxed", "asDoubleStream", "asLongStream", "parallel", "sequential" -> CONVERT;
      case "limit" -> LIMIT;
      case "skip" -> SKIP;
      case "sum" -> SUM;
      case "count" -> COUNT;
      case "allMatch" -> ALL_MATCH;
      case "anyMatch" -> ANY_MATCH;
      case "noneMatch" -> NONE_MATCH;
      case "reduce" -> arity == 2 && isNumberOrTruth(trees.getTypeMirror(call)) ? REDUCE : null;
      case "min", "max", "average" ->
          arity == 0 && isUnwrap(call.getParentPath().getParentPath().getLeaf()) ? STATISTIC : null;
      case "toArray" -> Primitives.isVector(callee.getReturnType()) ? TO_ARRAY : null;
      case "toList" -> TO_LIST;
      case "collect" -> arity == 1 && collectsToList(call, trees) ? TO_LIST : null;
      case "forEach", "forEachOrdered" -> FOR_EACH;
      default -> null;
    };
  }

  private static boolean isNumberOrTruth(@Nullable TypeMirror type) {
    return type != null && Primitives.of(type).isPrimitive();
  }

  private static boolean isUnwrap(Tree tree) {
    return tree instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select
        && switch (select.getIdentifier().toString()) {
          case "getAsDouble", "getAsInt", "getAsLong", "orElse" -> true;
          case "orElseThrow" -> call.getArguments().isEmpty();
          default -> false;
        };
  }

  private static boolean collectsToList(TreePath path, Trees trees) {
    return path.getLeaf() instanceof MethodInvocationTree call
        && trees.getElement(new TreePath(path, call.getArguments().get(0)))
            instanceof ExecutableElement collector
        && Syntax.owner(collector).toString().equals(PACKAGE + "Collectors")
        && collector.getSimpleName().contentEquals("toList");
  }
}
