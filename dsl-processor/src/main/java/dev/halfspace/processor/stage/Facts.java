package dev.halfspace.processor.stage;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the passes over one method have learnt. Facts only grow, and the method is translated again
 * until a pass learns nothing new.
 */
final class Facts {
  /** Something that holds of a local, a tree, or the method. */
  enum Flag {
    /** The local is assigned under a staged condition, or a binding is used under one. */
    BOXED,
    /** Jumps of this kind to the tree cross a staged condition. */
    BREAK,
    CONTINUE,
    RETURN,
    /** An array of the method may hold expressions, and so may any alias of it. */
    SHARES_ARRAYS,
    /** The same holds of its lists and maps. */
    FILLS_CONTAINERS
  }

  private final Map<Object, Level> levels = new HashMap<>();
  private final Set<List<Object>> flags = new HashSet<>();
  private final Set<Object> asked = new HashSet<>();
  private boolean stale;

  Level level(Object subject) {
    asked.add(subject);
    return levels.getOrDefault(subject, Level.DATA);
  }

  void raise(Object subject, Level level) {
    Level old = levels.getOrDefault(subject, Level.DATA);
    if (old.or(level) != old) {
      levels.put(subject, level);
      stale |= asked.contains(subject);
    }
  }

  boolean has(Object subject, Flag flag) {
    asked.add(List.of(subject, flag));
    return flags.contains(List.of(subject, flag));
  }

  void set(Object subject, Flag flag) {
    stale |= flags.add(List.of(subject, flag)) && asked.contains(List.of(subject, flag));
  }

  /** Ends a pass, and returns whether it used a fact that changed afterwards. */
  boolean wasStale() {
    boolean result = stale;
    stale = false;
    asked.clear();
    return result;
  }
}
