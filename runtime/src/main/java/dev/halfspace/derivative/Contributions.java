package dev.halfspace.derivative;

import java.util.Arrays;

/** The products that add up to one sparse gradient, to be read back by ascending column. */
final class Contributions {
  private final Ints factors = new Ints(16);
  private final Ints places = new Ints(16);
  private long[] keys = new long[16];

  void clear() {
    factors.clear();
    places.clear();
  }

  void add(int column, int factor, int place) {
    int k = size();
    if (k == keys.length) {
      keys = Arrays.copyOf(keys, 2 * k);
    }
    keys[k] = (long) column << 32 | k;
    factors.add(factor);
    places.add(place);
  }

  void sort() {
    Arrays.sort(keys, 0, size());
  }

  int size() {
    return factors.size();
  }

  int column(int k) {
    return (int) (keys[k] >>> 32);
  }

  int factor(int k) {
    return factors.get((int) keys[k]);
  }

  int place(int k) {
    return places.get((int) keys[k]);
  }

  boolean startsColumn(int k) {
    return k == 0 || k == size() || column(k) != column(k - 1);
  }
}
