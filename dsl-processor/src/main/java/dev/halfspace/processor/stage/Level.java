package dev.halfspace.processor.stage;

import java.util.List;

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

  static Level of(List<Code> codes) {
    Level level = DATA;
    for (Code code : codes) {
      level = level.or(code.level());
    }
    return level;
  }
}
