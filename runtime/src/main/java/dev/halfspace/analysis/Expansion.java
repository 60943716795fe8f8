package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.Arrays;
import java.util.Optional;

/** Multiplies out products of affine functions, and merges the terms into a {@link Quadratic}. */
final class Expansion {
  /** The square of a long sum is better left as it is written. */
  private static final long MOST_EXTRA_TERMS = 4_000_000;

  private long[] pairs = new long[8];
  private double[] weights = new double[8];
  private int size;

  static Optional<Quadratic> of(Node body) {
    boolean sum = body.op() == Op.SUM;
    int from = sum ? body.linearSize() : 0;
    int to = sum ? body.size() : body.isAffine() ? 0 : 1;
    long extra = 0;
    for (int k = from; k < to; k++) {
      Node term = sum ? body.argument(k) : body;
      if (!Quadratic.isTerm(term)) {
        return Optional.empty();
      }
      extra += (long) term.argument(0).size() * term.argument(term.size() - 1).size();
    }
    if (extra > MOST_EXTRA_TERMS) {
      return Optional.empty();
    }
    Expansion expansion = new Expansion();
    Terms linear = new Terms().add(1, Affine.partOf(body).node());
    for (int k = from; k < to; k++) {
      Node term = sum ? body.argument(k) : body;
      expansion.multiply(
          sum ? body.weight(k) : 1, term.argument(0), term.argument(term.size() - 1), linear);
    }
    return Optional.of(expansion.merged(Affine.partOf(linear.sum())));
  }

  private void multiply(double weight, Node left, Node right, Terms linear) {
    if (left.isVariable() && right.isVariable()) {
      add(left.column(), right.column(), weight);
      return;
    }
    Affine a = Affine.partOf(left);
    Affine b = Affine.partOf(right);
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        add(a.columns()[i], b.columns()[j], weight * a.weights()[i] * b.weights()[j]);
      }
    }
    linear.add(weight * a.constant(), right).add(weight * b.constant(), left);
    linear.add(-weight * a.constant() * b.constant());
  }

  void add(int i, int j, double weight) {
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    pairs[size] = (long) Math.min(i, j) << 32 | Math.max(i, j);
    weights[size++] = weight;
  }

  Quadratic merged(Affine affine) {
    long[] sorted = Arrays.copyOf(pairs, size);
    Arrays.sort(sorted);
    // Equal keys lead a binary search to the same place, which so collects their total.
    double[] totals = new double[size];
    for (int k = 0; k < size; k++) {
      totals[Arrays.binarySearch(sorted, pairs[k])] += weights[k];
    }
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (totals[k] != 0) {
        sorted[count] = sorted[k];
        totals[count++] = totals[k];
      }
    }
    int[] first = new int[count];
    int[] second = new int[count];
    for (int k = 0; k < count; k++) {
      first[k] = (int) (sorted[k] >> 32);
      second[k] = (int) sorted[k];
    }
    return new Quadratic(first, second, Arrays.copyOf(totals, count), affine);
  }
}
