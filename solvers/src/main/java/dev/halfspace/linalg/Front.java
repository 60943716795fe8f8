package dev.halfspace.linalg;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A dense symmetric matrix, held as the rows of its lower triangle, from whose end pivots are
 * eliminated. Pivots of order one and two pass the threshold test of Duff and Reid, "The
 * multifrontal solution of indefinite sparse symmetric linear equations".
 */
final class Front {
  /** So many pivots update the rest together, which keeps their rows in the cache. */
  private static final int PANEL = 32;

  private static final double ZERO_PIVOT = 1e-40;
  private static final long WORK_BETWEEN_CHECKS = 2_000_000;

  double[][] rows = {};
  int[] vertices = {};

  /** The diagonal of the inverse of D. */
  double[] inverse = {};

  /** Where rows {@code p} and {@code p - 1} are one pivot, its inverse's other entry; else zero. */
  double[] coupling = {};

  int size;

  /** The rows before this one are not eliminated. */
  int active;

  int negativePivots;
  boolean singular;
  private long work;
  private int cursor;

  void clear(int newSize) {
    if (newSize > rows.length) {
      int old = rows.length;
      int capacity = newSize + 8;
      rows = Arrays.copyOf(rows, capacity);
      for (int i = old; i < capacity; i++) {
        rows[i] = new double[i + 1];
      }
      vertices = new int[capacity];
      inverse = new double[capacity];
      coupling = new double[capacity];
    }
    size = newSize;
    active = newSize;
    cursor = newSize;
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      for (int j = 0; j < row.length; j++) {
        row[j] = 0;
      }
      coupling[i] = 0;
    }
  }

  /**
   * Eliminates as many of the rows from {@code border} on as is stable, or all of them if {@code
   * forced}. Returns false if it was stopped.
   */
  boolean eliminate(int border, double threshold, boolean forced, BooleanSupplier stop) {
    int pending = active;
    while (active > border) {
      int p = active - 1;
      update(p, active, pending);
      boolean stable = isStable(p, threshold);
      if (stable) {
        acceptSingle();
      }
      if (!stable || pending - active == PANEL || active == border) {
        for (int i = 0; i < p; i++) {
          update(i, active, pending);
        }
        work += (long) p * p * (pending - active + 1);
        pending = active;
      }
      if (!stable) {
        int width = choosePivot(border, threshold);
        if (width == 2) {
          eliminatePair();
          pending = active;
        } else if (width == 1 || forced) {
          if (width == 0) {
            moveLargestDiagonalLast(border);
          }
          acceptSingle();
          for (int i = 0; i < active; i++) {
            update(i, active, pending);
          }
          pending = active;
        } else {
          break;
        }
      }
      if (work > WORK_BETWEEN_CHECKS) {
        work = 0;
        if (stop.getAsBoolean()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Subtracts from row {@code i} what the single pivots in the given range contribute. */
  private void update(int i, int from, int to) {
    double[] row = rows[i];
    int k = from;
    for (; k + 3 < to; k += 4) {
      double[] a = rows[k];
      double[] b = rows[k + 1];
      double[] c = rows[k + 2];
      double[] d = rows[k + 3];
      double wa = a[i] * inverse[k];
      double wb = b[i] * inverse[k + 1];
      double wc = c[i] * inverse[k + 2];
      double wd = d[i] * inverse[k + 3];
      for (int j = 0; j < row.length; j++) {
        row[j] -= (wa * a[j] + wb * b[j]) + (wc * c[j] + wd * d[j]);
      }
    }
    for (; k < to; k++) {
      double[] a = rows[k];
      double weight = a[i] * inverse[k];
      if (weight != 0) {
        for (int j = 0; j < row.length; j++) {
          row[j] -= weight * a[j];
        }
      }
    }
  }

  private boolean isStable(int p, double threshold) {
    double[] row = rows[p];
    double limit = Math.abs(row[p]) / threshold;
    for (int j = 0; j < p; j++) {
      if (Math.abs(row[j]) > limit) {
        return false;
      }
    }
    return true;
  }

  private void acceptSingle() {
    int p = --active;
    double pivot = rows[p][p];
    boolean usable = Math.abs(pivot) > ZERO_PIVOT;
    singular |= !usable;
    negativePivots += usable && pivot < 0 ? 1 : 0;
    inverse[p] = usable ? 1 / pivot : 0;
  }

  /** Moves a stable pivot to the end and returns its order, or zero if there is none. */
  private int choosePivot(int border, double threshold) {
    for (int tried = border; tried < active; tried++) {
      // A pivot that has just failed mostly fails again, so the search goes on where it stopped.
      cursor = cursor > border && cursor <= active ? cursor - 1 : active - 1;
      int q = cursor;
      double diagonal = rows[q][q];
      if (Math.abs(diagonal) >= threshold * largestBeside(q, q)) {
        swap(q, active - 1);
        return 1;
      }
      int partner = q;
      double link = 0;
      for (int r = border; r < active; r++) {
        if (r != q && Math.abs(at(q, r)) > link) {
          link = Math.abs(at(q, r));
          partner = r;
        }
      }
      if (link > ZERO_PIVOT) {
        double other = rows[partner][partner];
        double determinant = Math.abs(diagonal * other - link * link);
        double own = largestBeside(q, partner);
        double partners = largestBeside(partner, q);
        double growth =
            Math.max(
                Math.abs(other) * own + link * partners,
                link * own + Math.abs(diagonal) * partners);
        if (determinant >= threshold * growth && determinant > 0.1 * link * link) {
          swap(Math.max(q, partner), active - 1);
          swap(Math.min(q, partner), active - 2);
          return 2;
        }
      }
    }
    return 0;
  }

  private void moveLargestDiagonalLast(int border) {
    int best = active - 1;
    for (int q = border; q < active; q++) {
      best = Math.abs(rows[q][q]) > Math.abs(rows[best][best]) ? q : best;
    }
    swap(best, active - 1);
  }

  private void eliminatePair() {
    int p = active - 1;
    double[] a = rows[p];
    double[] b = rows[p - 1];
    double determinant = a[p] * b[p - 1] - a[p - 1] * a[p - 1];
    negativePivots += determinant < 0 ? 1 : a[p] < 0 ? 2 : 0;
    inverse[p] = b[p - 1] / determinant;
    inverse[p - 1] = a[p] / determinant;
    coupling[p] = -a[p - 1] / determinant;
    active -= 2;
    for (int i = 0; i < active; i++) {
      double[] row = rows[i];
      double wa = a[i] * inverse[p] + b[i] * coupling[p];
      double wb = a[i] * coupling[p] + b[i] * inverse[p - 1];
      for (int j = 0; j < row.length; j++) {
        row[j] -= wa * a[j] + wb * b[j];
      }
    }
  }

  private double at(int i, int j) {
    return i >= j ? rows[i][j] : rows[j][i];
  }

  private double largestBeside(int q, int skipped) {
    double largest = 0;
    double[] row = rows[q];
    for (int j = 0; j < q; j++) {
      double magnitude = Math.abs(row[j]);
      if (magnitude > largest && j != skipped) {
        largest = magnitude;
      }
    }
    for (int i = q + 1; i < active; i++) {
      double magnitude = Math.abs(rows[i][q]);
      if (magnitude > largest && i != skipped) {
        largest = magnitude;
      }
    }
    return largest;
  }

  /** Exchanges two vertices, {@code low <= high}, in the eliminated rows too. */
  private void swap(int low, int high) {
    if (low == high) {
      return;
    }
    for (int j = 0; j < low; j++) {
      exchange(rows[low], j, rows[high], j);
    }
    for (int j = low + 1; j < high; j++) {
      exchange(rows[j], low, rows[high], j);
    }
    for (int i = high + 1; i < size; i++) {
      exchange(rows[i], low, rows[i], high);
    }
    exchange(rows[low], low, rows[high], high);
    int vertex = vertices[low];
    vertices[low] = vertices[high];
    vertices[high] = vertex;
  }

  private static void exchange(double[] a, int i, double[] b, int j) {
    double value = a[i];
    a[i] = b[j];
    b[j] = value;
  }
}
