package dev.halfspace.generated;

import org.jspecify.annotations.Nullable;

/**
 * Where a condition was made.
 *
 * @param indices the indices of the loops around it, as in {@code [2][0]}
 */
record Place(Site site, @Nullable Indices indices) {
  /** A loop's index, after those of the loops around it. */
  record Indices(@Nullable Indices outer, long index) {}

  String subscripts() {
    StringBuilder text = new StringBuilder();
    for (Indices level = indices; level != null; level = level.outer()) {
      text.insert(0, ']').insert(0, level.index()).insert(0, '[');
    }
    return text.toString();
  }
}
