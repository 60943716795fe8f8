package dev.halfspace.linalg;

import java.util.Arrays;

/**
 * A fill-reducing order, after Amestoy, Davis and Duff, "An approximate minimum degree ordering
 * algorithm". An eliminated vertex becomes an element, which stands for the clique it leaves.
 */
final class MinimumDegree {
  private static final int NONE = -1;
  private static final int[] EMPTY = {};

  private final int size;

  /** A vertex lists its elements and then its neighbours; an element lists its vertices. */
  private final int[][] lists;

  private final int[] elementCount;
  private final int[] length;

  /** How many indistinguishable vertices one stands for; zero once it has left the graph. */
  private final int[] weight;

  /** A vertex's approximate degree, or an element's total weight. */
  private final int[] degree;

  private final boolean[] absorbed;
  private final int[] firstOfDegree;
  private final int[] next;
  private final int[] previous;
  private final int[] nextMember;
  private final int[] lastMember;
  private final int[] inCliqueOf;
  private final int[] measuredFor;
  private final int[] outside;
  private final int[] firstOfHash;
  private final int[] hash;
  private final int[] comparedWith;
  private final int[] clique;
  private final int[] order;
  private int ordered;
  private int leastDegree;

  private MinimumDegree(int[][] neighbours) {
    size = neighbours.length;
    lists = new int[size][];
    elementCount = new int[size];
    length = new int[size];
    weight = new int[size];
    degree = new int[size];
    absorbed = new boolean[size];
    firstOfDegree = unset(size + 1);
    next = new int[size];
    previous = new int[size];
    nextMember = unset(size);
    lastMember = new int[size];
    inCliqueOf = unset(size);
    measuredFor = unset(size);
    outside = new int[size];
    firstOfHash = unset(size);
    hash = new int[size];
    comparedWith = new int[size];
    clique = new int[size];
    order = new int[size];
  }

  /** Returns the vertices in the order of their elimination. */
  static int[] order(int[][] neighbours) {
    return new MinimumDegree(neighbours).run(neighbours);
  }

  private static int[] unset(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }

  private int[] run(int[][] neighbours) {
    // Dense vertices would make each step as slow as the whole; they go last.
    double dense = Math.max(16, 10 * Math.sqrt(size));
    int sparse = size;
    for (int i = size - 1; i >= 0; i--) {
      if (neighbours[i].length > dense) {
        order[--sparse] = i;
      } else {
        weight[i] = 1;
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      if (weight[i] > 0) {
        lists[i] = neighbours[i].clone();
        length[i] = lists[i].length;
        lastMember[i] = i;
        for (int j : lists[i]) {
          degree[i] += weight[j];
        }
        enlist(i);
      }
    }
    while (ordered < sparse) {
      while (firstOfDegree[leastDegree] == NONE) {
        leastDegree++;
      }
      eliminate(firstOfDegree[leastDegree], sparse);
    }
    return order;
  }

  private void eliminate(int pivot, int sparse) {
    delist(pivot);
    emit(pivot);
    int count = 0;
    for (int k = 0; k < elementCount[pivot]; k++) {
      int element = lists[pivot][k];
      count = collect(pivot, lists[element], 0, lists[element].length, count);
      absorb(element);
    }
    count = collect(pivot, lists[pivot], elementCount[pivot], length[pivot], count);
    for (int k = 0; k < count; k++) {
      measureElements(clique[k], pivot);
    }
    for (int k = 0; k < count; k++) {
      prune(clique[k], pivot);
    }
    for (int k = 0; k < count; k++) {
      mergeTwins(hash[clique[k]]);
    }
    int kept = 0;
    int total = 0;
    for (int k = 0; k < count; k++) {
      if (weight[clique[k]] > 0) {
        total += weight[clique[k]];
        clique[kept++] = clique[k];
      }
    }
    lists[pivot] = Arrays.copyOf(clique, kept);
    degree[pivot] = total;
    for (int i : lists[pivot]) {
      degree[i] = Math.min(degree[i] + total, sparse - ordered) - weight[i];
      enlist(i);
    }
  }

  private int collect(int pivot, int[] list, int from, int to, int count) {
    for (int k = from; k < to; k++) {
      int i = list[k];
      if (weight[i] > 0 && inCliqueOf[i] != pivot) {
        inCliqueOf[i] = pivot;
        clique[count++] = i;
        delist(i);
      }
    }
    return count;
  }

  /** Works towards the weight that each element has outside the pivot's clique. */
  private void measureElements(int i, int pivot) {
    for (int k = 0; k < elementCount[i]; k++) {
      int element = lists[i][k];
      if (measuredFor[element] != pivot) {
        measuredFor[element] = pivot;
        outside[element] = degree[element];
      }
      outside[element] -= weight[i];
    }
  }

  /** Replaces what the new element covers in a vertex's list, and bounds its degree outside. */
  private void prune(int i, int pivot) {
    int[] list = lists[i];
    int kept = 0;
    long external = 0;
    int sum = 0;
    for (int k = 0; k < elementCount[i]; k++) {
      int element = list[k];
      if (absorbed[element] || outside[element] == 0) {
        absorb(element);
      } else {
        external += outside[element];
        sum += element;
        list[kept++] = element;
      }
    }
    int elements = kept;
    for (int k = elementCount[i]; k < length[i]; k++) {
      int j = list[k];
      if (weight[j] > 0 && inCliqueOf[j] != pivot) {
        external += weight[j];
        sum += j;
        list[kept++] = j;
      }
    }
    if (kept == 0) {
      emit(i);
      return;
    }
    list[kept] = list[elements];
    list[elements] = pivot;
    elementCount[i] = elements + 1;
    length[i] = kept + 1;
    degree[i] = (int) Math.min(degree[i], external);
    hash[i] = Math.floorMod(sum, size);
    next[i] = firstOfHash[hash[i]];
    firstOfHash[hash[i]] = i;
  }

  private void mergeTwins(int bucket) {
    for (int i = firstOfHash[bucket]; i != NONE; i = next[i]) {
      if (weight[i] == 0 || next[i] == NONE) {
        continue;
      }
      setMarks(i, 1);
      for (int j = next[i]; j != NONE; j = next[j]) {
        boolean twin = weight[j] > 0 && length[j] == length[i];
        for (int k = 0; twin && k < length[j]; k++) {
          twin = comparedWith[lists[j][k]] == 1;
        }
        if (twin) {
          weight[i] += weight[j];
          weight[j] = 0;
          nextMember[lastMember[i]] = j;
          lastMember[i] = lastMember[j];
        }
      }
      setMarks(i, 0);
    }
    firstOfHash[bucket] = NONE;
  }

  private void setMarks(int i, int mark) {
    for (int k = 0; k < length[i]; k++) {
      comparedWith[lists[i][k]] = mark;
    }
  }

  private void absorb(int element) {
    absorbed[element] = true;
    lists[element] = EMPTY;
  }

  private void emit(int vertex) {
    weight[vertex] = 0;
    for (int i = vertex; i != NONE; i = nextMember[i]) {
      order[ordered++] = i;
    }
  }

  private void enlist(int i) {
    next[i] = firstOfDegree[degree[i]];
    previous[i] = NONE;
    if (next[i] != NONE) {
      previous[next[i]] = i;
    }
    firstOfDegree[degree[i]] = i;
    leastDegree = Math.min(leastDegree, degree[i]);
  }

  private void delist(int i) {
    if (next[i] != NONE) {
      previous[next[i]] = previous[i];
    }
    if (previous[i] == NONE) {
      firstOfDegree[degree[i]] = next[i];
    } else {
      next[previous[i]] = next[i];
    }
  }
}
