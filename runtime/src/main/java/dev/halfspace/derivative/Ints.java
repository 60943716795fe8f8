package dev.halfspace.derivative;

import java.util.Arrays;

/** A growing list of ints. */
final class Ints {
  private int[] items;
  private int size;

  Ints(int capacity) {
    items = new int[Math.max(4, capacity)];
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.addExact(size, size / 2));
    }
    items[size++] = item;
  }

  int get(int k) {
    return items[k];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void sortFrom(int first) {
    Arrays.sort(items, first, size);
  }

  /** Returns the items; the list is not to be changed afterwards. */
  int[] finish() {
    return size == items.length ? items : Arrays.copyOf(items, size);
  }
}
