package dev.halfspace.linalg;

import java.util.Arrays;

/** The graph of a symmetric matrix. */
final class Adjacency {
  private Adjacency() {}

  /** Returns each vertex's distinct neighbours, given entries from either triangle. */
  static int[][] of(int size, int[] rows, int[] columns) {
    int[] count = new int[size];
    for (int k = 0; k < rows.length; k++) {
      if (rows[k] != columns[k]) {
        count[rows[k]]++;
        count[columns[k]]++;
      }
    }
    int[][] neighbours = new int[size][];
    for (int i = 0; i < size; i++) {
      neighbours[i] = new int[count[i]];
    }
    for (int k = 0; k < rows.length; k++) {
      if (rows[k] != columns[k]) {
        neighbours[rows[k]][--count[rows[k]]] = columns[k];
        neighbours[columns[k]][--count[columns[k]]] = rows[k];
      }
    }
    int[] seenBy = count;
    for (int i = 0; i < size; i++) {
      int[] list = neighbours[i];
      int kept = 0;
      for (int j : list) {
        if (seenBy[j] != i + 1) {
          seenBy[j] = i + 1;
          list[kept++] = j;
        }
      }
      neighbours[i] = kept == list.length ? list : Arrays.copyOf(list, kept);
    }
    return neighbours;
  }
}
