package dev.halfspace.derivative;

import java.util.Arrays;

/**
 * The sparse gradient of every slot by the variables. Its entries live in the array of slopes:
 * after the kernels' partial derivatives comes a one, and then the entries that need products of
 * those.
 */
final class ChainRule {
  /** Where each slot's entries start. */
  final int[] start;

  /** Each entry's variable, as a slot; ascending within one gradient. */
  final int[] variables;

  /** Each entry's place among the slopes. */
  final int[] places;

  final int slopeCount;
  private final int one;

  /** Triples of places: the first gains the product of the other two. */
  private final int[] products;

  ChainRule(Schedule schedule) {
    one = schedule.links.length;
    start = new int[schedule.slotCount + 1];
    Ints entryVariables = new Ints(one + schedule.columns.length);
    Ints entryPlaces = new Ints(one + schedule.columns.length);
    Ints triples = new Ints(0);
    Contributions parts = new Contributions();
    int free = one + 1;
    for (int slot = 0; slot < schedule.slotCount; slot++) {
      if (schedule.isVariable(slot)) {
        entryVariables.add(slot);
        entryPlaces.add(one);
      }
      parts.clear();
      for (int link = schedule.firstLink[slot]; link < schedule.firstLink[slot + 1]; link++) {
        int argument = schedule.links[link];
        for (int entry = start[argument]; entry < start[argument + 1]; entry++) {
          parts.add(entryVariables.get(entry), link, entryPlaces.get(entry));
        }
      }
      parts.sort();
      for (int k = 0; k < parts.size(); k++) {
        boolean direct =
            parts.place(k) == one && parts.startsColumn(k) && parts.startsColumn(k + 1);
        if (parts.startsColumn(k)) {
          entryVariables.add(parts.column(k));
          entryPlaces.add(direct ? parts.factor(k) : free++);
        }
        if (!direct) {
          triples.add(free - 1);
          triples.add(parts.factor(k));
          triples.add(parts.place(k));
        }
      }
      start[slot + 1] = entryVariables.size();
    }
    variables = entryVariables.finish();
    places = entryPlaces.finish();
    products = triples.finish();
    slopeCount = free;
  }

  int width(int slot) {
    return start[slot + 1] - start[slot];
  }

  /** Completes the slopes, of which the kernels have written their part. */
  void apply(double[] slopes) {
    slopes[one] = 1;
    Arrays.fill(slopes, one + 1, slopeCount, 0);
    for (int k = 0; k < products.length; k += 3) {
      slopes[products[k]] += slopes[products[k + 1]] * slopes[products[k + 2]];
    }
  }
}
