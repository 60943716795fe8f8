package dev.halfspace.qubo.embedding;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.engine.Mip;
import dev.halfspace.graph.Affine;
import dev.halfspace.qubo.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What both integer programs share: a binary for each vertex and qubit, at most one vertex on a
 * qubit, and a coupler for each edge. It says nothing on whether a chain is connected.
 */
final class Assignment {
  /** Up to here, the rows that order interchangeable vertices are worth their n² entries. */
  private static final int MOST_QUBITS_TO_ORDER = 64;

  final Mip mip;
  final Graph source;
  final Graph hardware;

  Assignment(Mip mip, Graph source, Graph hardware, int longestChain) {
    this.mip = mip;
    this.source = source;
    this.hardware = hardware;
    for (int v = 0; v < source.size(); v++) {
      for (int q = 0; q < hardware.size(); q++) {
        mip.addColumn(0, hardware.neighbors(q).length > 0 ? 1 : 0, true);
      }
    }
    int[] all = IntStream.range(0, source.size() * hardware.size()).toArray();
    mip.setObjective(new Affine(all, ones(all.length), 0).node());
    for (int q = 0; q < hardware.size(); q++) {
      int qubit = q;
      addSum(IntStream.range(0, source.size()).map(v -> column(v, qubit)).toArray(), 0, 1);
    }
    for (int v = 0; v < source.size(); v++) {
      int[] chain = IntStream.range(column(v, 0), column(v + 1, 0)).toArray();
      addSum(chain, shortestChain(source, hardware, v), longestChain);
      for (int u : source.neighbors(v)) {
        if (u < v) {
          addEdge(u, v);
        }
      }
    }
  }

  /** A chain of k qubits spends 2 (k - 1) of their couplers' ends on holding together. */
  static int shortestChain(Graph source, Graph hardware, int vertex) {
    int most =
        IntStream.range(0, hardware.size()).map(q -> hardware.neighbors(q).length).max().orElse(0);
    int needed = source.neighbors(vertex).length;
    if (needed <= most) {
      return 1;
    }
    return most <= 2 ? hardware.size() + 1 : (needed - 2 + most - 3) / (most - 2);
  }

  int column(int vertex, int qubit) {
    return vertex * hardware.size() + qubit;
  }

  int[] columns(int vertex, int... qubits) {
    return Arrays.stream(qubits).map(qubit -> column(vertex, qubit)).toArray();
  }

  /**
   * Some qubit of u has a neighbour of v. One variable for each qubit does for all its couplers.
   */
  private void addEdge(int u, int v) {
    int[] contacts = new int[hardware.size()];
    for (int q = 0; q < contacts.length; q++) {
      contacts[q] = mip.addColumn(0, 1, false);
      int[] contact = {contacts[q]};
      mip.addRow(difference(contact, columns(u, q), 0));
      mip.addRow(difference(contact, columns(v, hardware.neighbors(q)), 0));
    }
    addSum(contacts, 1, POSITIVE_INFINITY);
  }

  /** Of two vertices with the same other neighbours, the first gets the lowest qubit of both. */
  void orderTwins() {
    for (int v = 1; v < source.size() && hardware.size() <= MOST_QUBITS_TO_ORDER; v++) {
      int u = v - 1;
      while (u >= 0 && !Arrays.equals(neighboursBut(u, v), neighboursBut(v, u))) {
        u--;
      }
      for (int q = 0; u >= 0 && q < hardware.size(); q++) {
        mip.addRow(difference(columns(v, q), columns(u, IntStream.range(0, q).toArray()), 0));
      }
    }
  }

  private int[] neighboursBut(int vertex, int other) {
    return Arrays.stream(source.neighbors(vertex)).filter(v -> v != other).toArray();
  }

  private void addSum(int[] columns, double lower, double upper) {
    mip.addRow(new LinearRow(columns, ones(columns.length), lower, upper));
  }

  /** Returns the row {@code Σ plus - Σ minus <= upper}. */
  static LinearRow difference(int[] plus, int[] minus, double upper) {
    int[] columns = IntStream.concat(Arrays.stream(plus), Arrays.stream(minus)).toArray();
    double[] weights = ones(columns.length);
    Arrays.fill(weights, plus.length, weights.length, -1);
    return new LinearRow(columns, weights, NEGATIVE_INFINITY, upper);
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  int[] chain(int vertex, double[] x) {
    return IntStream.range(0, hardware.size()).filter(q -> x[column(vertex, q)] > 0.5).toArray();
  }

  int[][] chains(double[] x) {
    return IntStream.range(0, source.size()).mapToObj(v -> chain(v, x)).toArray(int[][]::new);
  }
}
