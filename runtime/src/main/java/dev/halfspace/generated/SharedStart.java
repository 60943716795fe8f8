package dev.halfspace.generated;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what two accumulators held before the sides of a branch each added to them. */
final class SharedStart {
  private SharedStart() {}

  /** Steps back from both in turn, so the cost is that of the additions and not of the whole. */
  static <T> @Nullable T of(T first, T second, Function<T, @Nullable T> earlier) {
    Set<T> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    T a = first;
    T b = second;
    while (a != null || b != null) {
      if (a != null && !seen.add(a)) {
        return a;
      }
      if (b != null && !seen.add(b)) {
        return b;
      }
      a = a == null ? null : earlier.apply(a);
      b = b == null ? null : earlier.apply(b);
    }
    return null;
  }
}
