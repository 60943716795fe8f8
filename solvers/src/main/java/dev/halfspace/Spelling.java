package dev.halfspace;

import java.util.Collection;

/** Suggests the name that a user may have meant. */
final class Spelling {
  private Spelling() {}

  /** Returns {@code " Did you mean 'name'?"}, or nothing when no name is near. */
  static String hint(String wrong, Collection<String> names) {
    String hint = "";
    int least = Math.max(2, wrong.length() / 3) + 1;
    for (String name : names) {
      int distance = Math.abs(name.length() - wrong.length()) < least ? edits(wrong, name) : least;
      if (distance < least) {
        least = distance;
        hint = " Did you mean '" + name + "'?";
      }
    }
    return hint;
  }

  private static int edits(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
