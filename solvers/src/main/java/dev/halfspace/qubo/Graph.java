package dev.halfspace.qubo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An immutable undirected graph on the vertices {@code 0} to {@code size - 1}. */
public final class Graph {
  private final int[][] neighbors;

  private Graph(int[][] neighbors) {
    this.neighbors = neighbors;
  }

  /**
   * Returns the graph with the given edges, each a pair of vertices. Repeats count once.
   *
   * @throws IllegalArgumentException if an edge is no pair of two distinct vertices of the graph
   */
  public static Graph of(int size, int[]... edges) {
    int[] degrees = new int[requireCount(size)];
    for (int[] edge : edges) {
      if (edge.length != 2
          || edge[0] == edge[1]
          || Math.min(edge[0], edge[1]) < 0
          || Math.max(edge[0], edge[1]) >= size) {
        throw new IllegalArgumentException(
            Arrays.toString(edge) + " is no edge between two of " + size + " vertices.");
      }
      degrees[edge[0]]++;
      degrees[edge[1]]++;
    }
    int[][] neighbors = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
    for (int[] edge : edges) {
      neighbors[edge[0]][--degrees[edge[0]]] = edge[1];
      neighbors[edge[1]][--degrees[edge[1]]] = edge[0];
    }
    Arrays.setAll(neighbors, v -> Arrays.stream(neighbors[v]).sorted().distinct().toArray());
    return new Graph(neighbors);
  }

  private static int requireCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("A graph's size cannot be " + count + ".");
    }
    return count;
  }

  /** Returns the graph in which all vertices are neighbors. */
  public static Graph complete(int size) {
    List<int[]> edges = new ArrayList<>();
    for (int v = 0; v < size; v++) {
      for (int u = 0; u < v; u++) {
        edges.add(new int[] {u, v});
      }
    }
    return of(size, edges.toArray(int[][]::new));
  }

  /**
   * Returns a Chimera graph: a grid of complete bipartite cells with {@code shore} qubits on each
   * side. Qubit {@code k} of side {@code u} in row {@code i} and column {@code j} has the number
   * {@code ((i * columns + j) * 2 + u) * shore + k}; side 0 links rows, and side 1 columns.
   */
  public static Graph chimera(int rows, int columns, int shore) {
    int cells = Math.multiplyExact(requireCount(rows), requireCount(columns));
    int size = Math.multiplyExact(cells, 2 * requireCount(shore));
    List<int[]> edges = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      int first = 2 * shore * cell;
      for (int q = first; q < first + shore; q++) {
        for (int across = first + shore; across < first + 2 * shore; across++) {
          edges.add(new int[] {q, across});
        }
        if (cell + columns < cells) {
          edges.add(new int[] {q, q + 2 * shore * columns});
        }
        if ((cell + 1) % columns != 0) {
          edges.add(new int[] {q + shore, q + 3 * shore});
        }
      }
    }
    return of(size, edges.toArray(int[][]::new));
  }

  /** Returns the number of vertices. */
  public int size() {
    return neighbors.length;
  }

  /** Returns a fresh array of a vertex's neighbors, ascending. */
  public int[] neighbors(int vertex) {
    return neighbors[vertex].clone();
  }

  /** Returns whether an edge joins two vertices. */
  public boolean joins(int u, int v) {
    return Arrays.binarySearch(neighbors[u], v) >= 0;
  }
}
