package dev.halfspace.processor.stage;

import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/**
 * What the source says about whether a value depends on variables. All but {@link #DATA} become
 * terms, which settle the question at build time, so a wrong guess costs speed and nothing else.
 */
enum Level {
  DATA,
  /**
   * Probably data, as an {@code int} parameter is, or the result of a method open to overriding.
   */
  MAYBE,
  LIKELY,
  VARIABLE;

  Level or(Level other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns this level for a value that only may be the one that it was found for. */
  Level guessed() {
    return this == VARIABLE ? LIKELY : this;
  }

  boolean isStaged() {
    return this != DATA;
  }

  boolean isLikely() {
    return compareTo(LIKELY) >= 0;
  }

  /** Guesses the level of a parameter whose callers are not known. */
  static Level ofParameter(TypeMirror type) {
    return Primitives.isReal(Primitives.element(type)) || ContainerMethod.mayHoldExpressions(type)
        ? LIKELY
        : MAYBE;
  }

  static Level of(List<Code> codes) {
    Level level = DATA;
    for (Code code : codes) {
      level = level.or(code.level());
    }
    return level;
  }
}
