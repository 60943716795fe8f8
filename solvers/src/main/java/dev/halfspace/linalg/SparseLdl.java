package dev.halfspace.linalg;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The multifrontal LDLᵀ factorisation of sparse symmetric indefinite matrices that share a pattern.
 * A pivot that is unstable in its front waits for the parent's.
 */
public final class SparseLdl {
  /** Loose, as in interior-point codes: refinement mends the error, and delays cost fill. */
  private static final double FIRST_THRESHOLD = 1e-8;

  private static final double LAST_THRESHOLD = 1e-4;

  /**
   * Once a front has inherited this many pivots its children pass on no more, or it could be huge.
   */
  private static final int MOST_DELAYED = 200;

  private final int[] rows;
  private final int[] columns;
  private final AssemblyTree tree;
  private final Front front = new Front();
  private final Factors factors;
  private final int[] position;
  private final int[] inherited;
  private double threshold = FIRST_THRESHOLD;

  // The stack of what fronts leave for their parents: vertices, border first, and a triangle.
  private final int[] blockSize;
  private final int[] blockDelayed;
  private int[] stackedVertices = new int[64];
  private double[] stackedValues = new double[256];
  private int blocks;
  private int vertexTop;
  private int valueTop;

  /** Orders a pattern. An entry may lie in either triangle, and repeated ones add up. */
  public SparseLdl(int size, int[] rows, int[] columns) {
    this.rows = rows;
    this.columns = columns;
    tree = new AssemblyTree(size, rows, columns);
    factors = new Factors(size);
    position = new int[size];
    inherited = new int[tree.supernodes];
    blockSize = new int[tree.supernodes];
    blockDelayed = new int[tree.supernodes];
  }

  /** Factorises the matrix with these entries. Returns false if {@code stop} ended it early. */
  public boolean factor(double[] values, BooleanSupplier stop) {
    factors.clear();
    Arrays.fill(inherited, 0);
    front.negativePivots = 0;
    front.singular = false;
    blocks = 0;
    vertexTop = 0;
    valueTop = 0;
    for (int s = 0; s < tree.supernodes; s++) {
      int border = tree.border[s].length;
      assemble(s, values);
      boolean forced = border == 0 || inherited[tree.parentOf[s]] > MOST_DELAYED;
      if (!front.eliminate(border, threshold, forced, stop)) {
        return false;
      }
      factors.append(front);
      if (border > 0) {
        inherited[tree.parentOf[s]] += front.active - border;
        push(border);
      }
    }
    return true;
  }

  /** Returns the number of negative eigenvalues. */
  public int negativeEigenvalues() {
    return front.negativePivots;
  }

  public boolean isSingular() {
    return front.singular;
  }

  /** Returns the number of entries in L. */
  public int fill() {
    return factors.entries();
  }

  /** Overwrites a right-hand side with the solution. */
  public void solve(double[] x) {
    factors.solve(x);
  }

  /** Makes later factorisations more stable and less sparse. Returns false at the limit. */
  public boolean pivotMoreStrictly() {
    boolean room = threshold < LAST_THRESHOLD;
    threshold = Math.min(LAST_THRESHOLD, threshold * 100);
    return room;
  }

  /** Fills the front of a supernode, with the pivots that its children left to it. */
  private void assemble(int s, double[] values) {
    int[] border = tree.border[s];
    int first = tree.first[s];
    int end = tree.first[s + 1];
    int firstChild = blocks - tree.children[s];
    int delayed = inherited[s];
    front.clear(border.length + delayed + end - first);
    int[] vertices = front.vertices;
    int count = 0;
    for (int vertex : border) {
      vertices[count++] = vertex;
    }
    for (int b = blocks - 1, top = vertexTop; delayed > 0 && b >= firstChild; b--) {
      System.arraycopy(stackedVertices, top - blockDelayed[b], vertices, count, blockDelayed[b]);
      count += blockDelayed[b];
      top -= blockSize[b];
    }
    for (int j = end - 1; j >= first; j--) {
      vertices[count++] = tree.order[j];
    }
    for (int i = 0; i < count; i++) {
      position[vertices[i]] = i;
    }
    double[][] target = front.rows;
    for (int e = tree.entryStart[first], last = tree.entryStart[end]; e < last; e++) {
      int k = tree.entries[e];
      int i = position[rows[k]];
      int j = position[columns[k]];
      target[Math.max(i, j)][Math.min(i, j)] += values[k];
    }
    while (blocks > firstChild) {
      popInto(target);
    }
  }

  private void popInto(double[][] target) {
    int size = blockSize[--blocks];
    vertexTop -= size;
    valueTop -= (int) ((long) size * (size + 1) / 2);
    int[] places = stackedVertices;
    double[] source = stackedValues;
    int at = valueTop;
    for (int a = vertexTop; a < vertexTop + size; a++) {
      int i = position[places[a]];
      places[a] = i;
      double[] row = target[i];
      for (int b = vertexTop; b <= a; b++) {
        int j = places[b];
        if (j <= i) {
          row[j] += source[at++];
        } else {
          target[j][i] += source[at++];
        }
      }
    }
  }

  private void push(int border) {
    int size = front.active;
    int needed = Math.toIntExact(valueTop + (long) size * (size + 1) / 2);
    if (needed > stackedValues.length) {
      stackedValues = Arrays.copyOf(stackedValues, Math.addExact(needed, needed / 2));
    }
    if (vertexTop + size > stackedVertices.length) {
      stackedVertices = Arrays.copyOf(stackedVertices, 2 * (vertexTop + size));
    }
    for (int i = 0; i < size; i++) {
      stackedVertices[vertexTop++] = front.vertices[i];
      System.arraycopy(front.rows[i], 0, stackedValues, valueTop, i + 1);
      valueTop += i + 1;
    }
    blockSize[blocks] = size;
    blockDelayed[blocks++] = size - border;
  }
}
