package dev.halfspace.search.nlptree;

/** How much branching on each column has raised the bound, per unit that it moved the column. */
final class PseudoCosts {
  /** Keeps a side that gains nothing from hiding the other side's gain. */
  private static final double LEAST_GAIN = 1e-6;

  // Two entries for each column, down and up, and last two for all columns together.
  private final double[] totals;
  private final int[] counts;

  PseudoCosts(int columns) {
    totals = new double[2 * columns + 2];
    counts = new int[totals.length];
  }

  /** Records that moving a column by {@code move}, down if negative, gained so much. */
  void record(int column, double move, double gain) {
    int side = move > 0 ? 1 : 0;
    for (int entry : new int[] {2 * column + side, totals.length - 2 + side}) {
      totals[entry] += Math.max(0, gain) / Math.abs(move);
      counts[entry]++;
    }
  }

  /** Returns the product of the expected gains of the two branches at a fractional value. */
  double score(int column, double value) {
    double fraction = value - Math.floor(value);
    return Math.max(LEAST_GAIN, rate(column, 0) * fraction)
        * Math.max(LEAST_GAIN, rate(column, 1) * (1 - fraction));
  }

  private double rate(int column, int side) {
    int entry = counts[2 * column + side] > 0 ? 2 * column + side : totals.length - 2 + side;
    return counts[entry] == 0 ? 1 : totals[entry] / counts[entry];
  }
}
