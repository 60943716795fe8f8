package dev.halfspace.processor.source;

import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The JDK's methods that only spell an operator, or give back their argument. */
public final class Synonyms {
  private static final Map<String, String> OPERATORS =
      Map.of(
          "sum",
          "+",
          "addExact",
          "+",
          "subtractExact",
          "-",
          "multiplyExact",
          "*",
          "logicalAnd",
          "&",
          "logicalOr",
          "|",
          "logicalXor",
          "^");

  private Synonyms() {}

  /** Returns the binary operator that a method applies, or null. */
  public static @Nullable String operator(ExecutableElement callee) {
    return Syntax.owner(callee).toString().startsWith("java.lang.")
        ? OPERATORS.get(callee.getSimpleName().toString())
        : null;
  }

  /** Returns whether a method boxes a number or a truth value, or checks that it is not null. */
  public static boolean isIdentity(ExecutableElement callee) {
    return switch (callee.getSimpleName().toString()) {
      case "valueOf" ->
          Primitives.of(Syntax.owner(callee).asType()).isPrimitive()
              && callee.getParameters().get(0).asType().getKind().isPrimitive();
      case "requireNonNull" -> Syntax.owner(callee).toString().equals("java.util.Objects");
      default -> false;
    };
  }
}
