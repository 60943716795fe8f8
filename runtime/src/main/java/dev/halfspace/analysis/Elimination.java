package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Completes the squares of a quadratic form. Columns with few neighbours go first, sparsely; what
 * is left goes to a {@link DenseElimination}.
 */
final class Elimination {
  /** Allows no negative square; a number from 0 up allows one, and picks among its pivots. */
  static final int SEMIDEFINITE = -1;

  private static final int MOST_NEIGHBOURS = 32;
  private static final int LARGEST_DENSE = 2500;

  /** A pivot that has lost more than this share of its size waits for the dense pivot search. */
  private static final double HEALTHY_PIVOT = 1e-3;

  private final Quadratic form;
  private final int[] columns;
  private final double[] diagonal;
  private final double[] mass;
  private final boolean[] gone;
  private final List<Square> squares = new ArrayList<>();

  Elimination(Quadratic form) {
    this.form = form;
    columns = form.columns();
    diagonal = new double[columns.length];
    mass = new double[columns.length];
    gone = new boolean[columns.length];
  }

  List<Square> squares() {
    return squares;
  }

  /** Returns whether the form is a sum of squares, with at most the negative one allowed. */
  boolean factor(int negativePivot) {
    int n = columns.length;
    int[] rows = new int[form.size()];
    int[] others = new int[form.size()];
    for (int k = 0; k < form.size(); k++) {
      rows[k] = Arrays.binarySearch(columns, form.second()[k]);
      others[k] = Arrays.binarySearch(columns, form.first()[k]);
      if (rows[k] == others[k]) {
        diagonal[rows[k]] = form.weights()[k];
        mass[rows[k]] = Math.abs(form.weights()[k]);
      }
    }
    for (int i = 0; i < n && negativePivot == SEMIDEFINITE; i++) {
      if (!(diagonal[i] > 0)) {
        return false;
      }
    }
    if (form.size() > (long) n * n / 8 && n <= LARGEST_DENSE) {
      DenseElimination dense = new DenseElimination(columns, diagonal, mass, squares);
      for (int k = 0; k < form.size(); k++) {
        dense.set(rows[k], others[k], form.weights()[k] / 2);
      }
      return dense.factor(negativePivot);
    }
    List<SortedMap<Integer, Double>> neighbours = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      neighbours.add(new TreeMap<>());
    }
    for (int k = 0; k < form.size(); k++) {
      if (rows[k] != others[k]) {
        neighbours.get(rows[k]).put(others[k], form.weights()[k] / 2);
        neighbours.get(others[k]).put(rows[k], form.weights()[k] / 2);
      }
    }
    eliminateSparse(neighbours);
    return factorRest(neighbours, negativePivot);
  }

  private void eliminateSparse(List<SortedMap<Integer, Double>> neighbours) {
    PriorityQueue<Long> byDegree = new PriorityQueue<>();
    for (int i = 0; i < columns.length; i++) {
      byDegree.add((long) neighbours.get(i).size() << 32 | i);
    }
    while (!byDegree.isEmpty() && byDegree.peek() >> 32 <= MOST_NEIGHBOURS) {
      long entry = byDegree.poll();
      int p = (int) entry;
      SortedMap<Integer, Double> row = neighbours.get(p);
      boolean healthy = diagonal[p] > HEALTHY_PIVOT * mass[p] && columns[p] != Quadratic.UNIT;
      if (gone[p] || !healthy || row.size() != entry >> 32) {
        continue;
      }
      gone[p] = true;
      for (Map.Entry<Integer, Double> a : row.entrySet()) {
        int i = a.getKey();
        SortedMap<Integer, Double> changed = neighbours.get(i);
        changed.remove(p);
        for (Map.Entry<Integer, Double> b : row.entrySet()) {
          double loss = a.getValue() * b.getValue() / diagonal[p];
          if (b.getKey() == i) {
            diagonal[i] -= loss;
            mass[i] += loss;
          } else {
            changed.put(b.getKey(), changed.getOrDefault(b.getKey(), 0.0) - loss);
          }
        }
        byDegree.add((long) changed.size() << 32 | i);
      }
      row.put(p, diagonal[p]);
      int[] members = new int[row.size()];
      double[] shares = new double[row.size()];
      int count = 0;
      for (Map.Entry<Integer, Double> a : row.entrySet()) {
        members[count] = columns[a.getKey()];
        shares[count++] = a.getValue() / diagonal[p];
      }
      squares.add(new Square(diagonal[p], base(members, shares)));
    }
  }

  private boolean factorRest(List<SortedMap<Integer, Double>> neighbours, int negativePivot) {
    int[] place = new int[columns.length];
    int count = 0;
    for (int i = 0; i < columns.length; i++) {
      place[i] = count;
      if (!gone[i]) {
        columns[count] = columns[i];
        diagonal[count] = diagonal[i];
        mass[count++] = mass[i];
      }
    }
    if (count > LARGEST_DENSE) {
      return false;
    }
    DenseElimination dense =
        new DenseElimination(Arrays.copyOf(columns, count), diagonal, mass, squares);
    for (int i = 0; i < gone.length; i++) {
      if (!gone[i]) {
        for (Map.Entry<Integer, Double> entry : neighbours.get(i).headMap(i).entrySet()) {
          dense.set(place[i], place[entry.getKey()], entry.getValue());
        }
      }
    }
    return dense.factor(negativePivot);
  }

  /** Returns the affine function with the given weights, less the zeros. */
  static Affine base(int[] columns, double[] weights) {
    int[] kept = new int[columns.length];
    double[] keptWeights = new double[columns.length];
    int count = 0;
    double constant = 0;
    for (int k = 0; k < columns.length; k++) {
      if (columns[k] == Quadratic.UNIT) {
        constant = weights[k];
      } else if (weights[k] != 0) {
        kept[count] = columns[k];
        keptWeights[count++] = weights[k];
      }
    }
    return new Affine(Arrays.copyOf(kept, count), Arrays.copyOf(keptWeights, count), constant);
  }
}
