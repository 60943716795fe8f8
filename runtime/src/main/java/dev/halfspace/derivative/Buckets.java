package dev.halfspace.derivative;

/**
 * The indices of an array of small keys, in a stable order by key.
 *
 * @param start where each key's indices start in {@code order}, and last their number
 */
record Buckets(int[] start, int[] order) {
  static Buckets of(int[] keys, int keyCount) {
    int[] start = new int[keyCount + 1];
    for (int key : keys) {
      start[key]++;
    }
    for (int key = 0; key < keyCount; key++) {
      start[key + 1] += start[key];
    }
    int[] order = new int[keys.length];
    for (int k = keys.length - 1; k >= 0; k--) {
      order[--start[keys[k]]] = k;
    }
    return new Buckets(start, order);
  }

  /** Returns values that stand beside the keys, in this order. */
  int[] arrange(int[] values) {
    int[] arranged = new int[order.length];
    for (int k = 0; k < arranged.length; k++) {
      arranged[k] = values[order[k]];
    }
    return arranged;
  }
}
