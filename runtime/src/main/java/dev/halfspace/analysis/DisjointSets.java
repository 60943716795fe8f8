package dev.halfspace.analysis;

/** A partition of the numbers below a size, each alone at first. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = new int[size];
    for (int i = 0; i < size; i++) {
      parent[i] = i;
    }
  }

  public void join(int first, int second) {
    int a = leader(first);
    int b = leader(second);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** Returns the least number in a member's set. */
  public int leader(int member) {
    int i = member;
    while (parent[i] != i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }
}
