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

  /** Returns whether this has as many indices as another place, and later ones. */
  boolean follows(Place other) {
    boolean later = false;
    Indices mine = indices;
    Indices theirs = other.indices;
    for (; mine != null && theirs != null; mine = mine.outer(), theirs = theirs.outer()) {
      later = mine.index() == theirs.index() ? later : mine.index() > theirs.index();
    }
    return later && mine == null && theirs == null;
  }

  String subscripts() {
    StringBuilder text = new StringBuilder();
    for (Indices level = indices; level != null; level = level.outer()) {
      text.insert(0, ']').insert(0, level.index()).insert(0, '[');
    }
    return text.toString();
  }
}
