package dev.halfspace.linalg;

import java.util.Arrays;

/**
 * The plan of a factorisation, from the pattern alone: the order, and the supernodes with children
 * before parents. A place is a position in that order.
 */
final class AssemblyTree {
  private static final int NONE = -1;

  /** A supernode may store this many zeros, or a tenth of its entries, to grow by a column. */
  private static final int FREE_ZEROS = 4;

  /** The vertex at each place. */
  final int[] order;

  final int supernodes;

  /** Supernode {@code s} holds the places from {@code first[s]} up to {@code first[s + 1]}. */
  final int[] first;

  final int[] children;

  /** Each supernode's parent; zero for a root, which has no border. */
  final int[] parentOf;

  /** The vertices in each supernode's front that it does not eliminate. */
  final int[][] border;

  /** The matrix's entries, grouped by the earlier place of their two vertices. */
  final int[] entries;

  final int[] entryStart;

  AssemblyTree(int size, int[] rows, int[] columns) {
    int[][] neighbours = Adjacency.of(size, rows, columns);
    int[] unsorted = MinimumDegree.order(neighbours);
    order = postorder(unsorted, parents(neighbours, unsorted, inverse(unsorted)));
    int[] place = inverse(order);
    int[] parent = parents(neighbours, order, place);
    int[] below = countsBelowDiagonal(neighbours, place, parent);
    first = new int[size + 1];
    supernodes = amalgamate(parent, below);
    children = new int[supernodes];
    parentOf = new int[supernodes];
    border = new int[supernodes][];
    findBorders(neighbours, place, parent, below);
    entryStart = new int[size + 2];
    entries = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      entryStart[Math.min(place[rows[k]], place[columns[k]]) + 2]++;
    }
    for (int j = 2; j < entryStart.length; j++) {
      entryStart[j] += entryStart[j - 1];
    }
    for (int k = 0; k < rows.length; k++) {
      entries[entryStart[Math.min(place[rows[k]], place[columns[k]]) + 1]++] = k;
    }
  }

  private static int[] inverse(int[] order) {
    int[] place = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      place[order[k]] = k;
    }
    return place;
  }

  /** Returns the elimination tree, by Liu's algorithm with path compression. */
  private static int[] parents(int[][] neighbours, int[] order, int[] place) {
    int[] parent = new int[order.length];
    int[] ancestor = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      parent[k] = NONE;
      ancestor[k] = NONE;
      for (int vertex : neighbours[order[k]]) {
        int i = place[vertex];
        while (i != NONE && i < k) {
          int above = ancestor[i];
          ancestor[i] = k;
          if (above == NONE) {
            parent[i] = k;
          }
          i = above;
        }
      }
    }
    return parent;
  }

  private static int[] postorder(int[] order, int[] parent) {
    int[] subtree = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      subtree[k]++;
      if (parent[k] != NONE) {
        subtree[parent[k]] += subtree[k];
      }
    }
    int[] sorted = new int[order.length];
    int[] freeEnd = new int[order.length];
    int rootEnd = order.length;
    for (int k = order.length - 1; k >= 0; k--) {
      if (parent[k] == NONE) {
        freeEnd[k] = rootEnd - 1;
        rootEnd -= subtree[k];
      } else {
        freeEnd[k] = freeEnd[parent[k]] - 1;
        freeEnd[parent[k]] -= subtree[k];
      }
      sorted[freeEnd[k]] = order[k];
    }
    return sorted;
  }

  private int[] countsBelowDiagonal(int[][] neighbours, int[] place, int[] parent) {
    int[] below = new int[order.length];
    int[] seenBy = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      for (int vertex : neighbours[order[k]]) {
        for (int i = place[vertex]; i < k && seenBy[i] != k; i = parent[i]) {
          seenBy[i] = k;
          below[i]++;
        }
      }
    }
    return below;
  }

  private int amalgamate(int[] parent, int[] below) {
    int count = 0;
    long zeros = 0;
    for (int j = 0; j < order.length; j++) {
      boolean joins = j > 0 && parent[j - 1] == j;
      if (joins) {
        long width = (long) j - first[count - 1];
        zeros += width * (below[j] + 1 - below[j - 1]);
        joins = zeros <= Math.max(FREE_ZEROS, width * (width / 2 + below[j]) / 10);
      }
      if (!joins) {
        first[count++] = j;
        zeros = 0;
      }
    }
    first[count] = order.length;
    return count;
  }

  private void findBorders(int[][] neighbours, int[] place, int[] parent, int[] below) {
    int[] seenBy = new int[order.length];
    Arrays.fill(seenBy, NONE);
    int[] waiting = new int[supernodes];
    int top = 0;
    for (int s = 0; s < supernodes; s++) {
      int end = first[s + 1];
      int[] vertices = new int[below[end - 1]];
      int count = 0;
      for (int j = first[s]; ; j++) {
        int[] candidates;
        if (j < end) {
          candidates = neighbours[order[j]];
        } else if (top > 0 && parent[first[waiting[top - 1] + 1] - 1] < end) {
          candidates = border[waiting[--top]];
          parentOf[waiting[top]] = s;
          children[s]++;
        } else {
          break;
        }
        for (int vertex : candidates) {
          if (place[vertex] >= end && seenBy[vertex] != s) {
            seenBy[vertex] = s;
            vertices[count++] = -place[vertex];
          }
        }
      }
      // Latest first, as in the parent's front, so that its rows are added to in sequence.
      Arrays.sort(vertices);
      for (int k = 0; k < count; k++) {
        vertices[k] = order[-vertices[k]];
      }
      border[s] = vertices;
      if (count > 0) {
        waiting[top++] = s;
      }
    }
  }
}
