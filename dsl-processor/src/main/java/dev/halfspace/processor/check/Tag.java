package dev.halfspace.processor.check;

import java.util.Locale;

/**
 * The catalogue of diagnostics. A tag's {@linkplain #label() label} is stable: users search for it
 * in {@code docs/diagnostics.md}, and write it in {@code @SuppressWarnings}.
 */
public enum Tag {
  // Declarations
  INVALID_MODEL,
  INVALID_VARIABLE,
  INVALID_OBJECTIVE,
  INVALID_CONSTRAINT,
  INVALID_BLOCK,
  INVALID_FORMULA,
  MISSING_MODEL,
  TWO_OBJECTIVES,
  EMPTY_BOUNDS,
  PRIVATE_TYPE,

  // Expressions and statements
  INTEGER_DIVISION,
  VARIABLE_CAST,
  ROUNDING,
  REMAINDER,
  BIT_OPERATION,
  STRICT_INEQUALITY,
  NEGATED_INEQUALITY,
  VARIABLE_LOOP_BOUND,
  VARIABLE_INDEX,
  VARIABLE_AS_DATA,
  VARIABLE_ASSIGNMENT,
  OPAQUE_CALL,
  UNDEFINED,
  NOT_CONVEX,
  INVALID_UNIT,
  UNIT_MISMATCH,
  /** Java that has a meaning as a model, but that the processor cannot translate. */
  UNSUPPORTED,
  /** The processor runs under another compiler than javac. */
  NEEDS_JAVAC,
  /** A fault of the processor itself. */
  INTERNAL,

  UNUSED_VARIABLE(true),
  CONSTANT_CONSTRAINT(true),
  DOMAIN(true),
  INTEGER_EXPONENT(true);

  private final boolean warning;

  Tag() {
    this(false);
  }

  Tag(boolean warning) {
    this.warning = warning;
  }

  public boolean isWarning() {
    return warning;
  }

  /** Returns the name that users see, such as {@code IntegerDivision}. */
  public String label() {
    StringBuilder label = new StringBuilder();
    for (String word : name().split("_", -1)) {
      label.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return label.toString();
  }

  /** Returns the whole text of a diagnostic: the tag, what is wrong, and below it what to do. */
  public String message(String problem, String fix) {
    return "[" + label() + "] " + problem + (fix.isEmpty() ? "" : "\n  " + fix);
  }
}
