package dev.halfspace.search.level;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.TreeCallback;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps columns above the squares of others, by tangents and within a share of their sum. A
 * projection needs no more, and an engine's own handling of squares spends most of its time on the
 * last digits.
 */
final class LazySquares implements TreeCallback {
  private static final double SHARE = 1e-2;
  private static final double FLOOR = 1e-5;

  /** A base this large is a ray of an unbounded relaxation, or as good as one. */
  private static final double RAY = 1e8;

  /** Each base's column; its ceiling is the next column. */
  private final List<Integer> bases = new ArrayList<>();

  private final List<double[]> repaired = new ArrayList<>();

  void add(int base) {
    bases.add(base);
  }

  boolean isEmpty() {
    return bases.isEmpty();
  }

  /** Returns the tangent at {@code t} of a base's square. */
  static LinearRow tangent(int base, double t) {
    double scale = Math.max(1, Math.abs(t));
    return LinearRow.atMost(
        new int[] {base, base + 1}, new double[] {2 * t / scale, -1 / scale}, t * t / scale);
  }

  @Override
  public int[] watchedColumns() {
    int[] columns = new int[2 * bases.size()];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = bases.get(k / 2) + k % 2;
    }
    return columns;
  }

  @Override
  public boolean accepts(double[] x) {
    boolean close = isClose(x);
    if (!close && repaired.isEmpty()) {
      repaired.add(repair(x));
    }
    return close;
  }

  @Override
  public boolean enforce(double[] x, Tree tree) {
    if (isClose(x)) {
      return true;
    }
    separate(x, tree);
    repaired.add(repair(x));
    return false;
  }

  @Override
  public void separate(double[] x, Tree tree) {
    double allowed = allowance(x) / bases.size();
    for (int k = 0, count = isClose(x) ? 0 : bases.size(); k < count; k++) {
      int base = bases.get(k);
      if (!(Math.abs(x[base]) < RAY)) {
        tree.stop();
      } else if (x[base] * x[base] - x[base + 1] > allowed) {
        tree.addCut(tangent(base, x[base]));
      }
    }
  }

  @Override
  public void afterNode(Tree tree) {
    List<double[]> points = List.copyOf(repaired);
    repaired.clear();
    points.forEach(tree::addPoint);
  }

  private boolean isClose(double[] x) {
    double missing = 0;
    for (int base : bases) {
      missing += Math.max(0, x[base] * x[base] - x[base + 1]);
    }
    return missing <= allowance(x);
  }

  private double allowance(double[] x) {
    double sum = 0;
    for (int base : bases) {
      sum += x[base] * x[base];
    }
    return SHARE * sum + FLOOR * bases.size();
  }

  private double[] repair(double[] x) {
    double[] point = x.clone();
    for (int base : bases) {
      point[base + 1] = x[base] * x[base];
    }
    return point;
  }
}
