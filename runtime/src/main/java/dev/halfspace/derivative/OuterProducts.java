package dev.halfspace.derivative;

/**
 * The part of a Hessian that comes through inner functions: weighted outer products of their
 * gradients. It is summed row by row (Gustavson, Two Fast Algorithms for Sparse Matrices), so it
 * takes memory for the gradients and none for their products.
 */
final class OuterProducts {
  private final ChainRule chain;
  private final int[] start;

  // One item for each entry of a left factor, sorted by its variable, which is the Hessian's row.
  private final int[] products;
  private final int[] leftPlaces;
  private final int[] rightSlots;

  /**
   * Lays out products given as triples: two slots, and whether the transpose is added (1) or not
   * (0).
   */
  OuterProducts(ChainRule chain, int variableCount, Ints triples) {
    this.chain = chain;
    Ints rows = new Ints(0);
    Ints itemProducts = new Ints(0);
    Ints itemPlaces = new Ints(0);
    Ints itemSlots = new Ints(0);
    for (int k = 0; k < triples.size(); k += 3) {
      for (int side = 0; side <= triples.get(k + 2); side++) {
        int left = triples.get(k + side);
        int right = triples.get(k + 1 - side);
        for (int entry = chain.start[left]; entry < chain.start[left + 1]; entry++) {
          int row = chain.variables[entry];
          if (chain.width(right) > 0 && chain.variables[chain.start[right]] <= row) {
            rows.add(row);
            itemProducts.add(k / 3);
            itemPlaces.add(chain.places[entry]);
            itemSlots.add(right);
          }
        }
      }
    }
    Buckets byRow = Buckets.of(rows.finish(), variableCount);
    start = byRow.start();
    products = byRow.arrange(itemProducts.finish());
    leftPlaces = byRow.arrange(itemPlaces.finish());
    rightSlots = byRow.arrange(itemSlots.finish());
  }

  /** Appends the variables of a row for which {@code seen} is not {@code row + 1} yet. */
  void collect(int row, int[] seen, Ints found) {
    int[] variables = chain.variables;
    for (int item = start[row]; item < start[row + 1]; item++) {
      int end = chain.start[rightSlots[item] + 1];
      for (int k = chain.start[rightSlots[item]]; k < end && variables[k] <= row; k++) {
        if (seen[variables[k]] != row + 1) {
          seen[variables[k]] = row + 1;
          found.add(variables[k]);
        }
      }
    }
  }

  /** Adds the products to a triangle stored by rows. {@code work} is zero before and after. */
  void addTo(
      double[] out,
      int[] rowStart,
      int[] rowVariables,
      double[] weights,
      double[] slopes,
      double[] work) {
    int[] variables = chain.variables;
    int[] places = chain.places;
    for (int row = 0; products.length > 0 && row < work.length; row++) {
      if (start[row] == start[row + 1]) {
        continue;
      }
      for (int item = start[row]; item < start[row + 1]; item++) {
        if (weights[products[item]] != 0) {
          double factor = weights[products[item]] * slopes[leftPlaces[item]];
          int end = chain.start[rightSlots[item] + 1];
          for (int k = chain.start[rightSlots[item]]; k < end && variables[k] <= row; k++) {
            work[variables[k]] += factor * slopes[places[k]];
          }
        }
      }
      for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        out[entry] += work[rowVariables[entry]];
        work[rowVariables[entry]] = 0;
      }
    }
  }
}
