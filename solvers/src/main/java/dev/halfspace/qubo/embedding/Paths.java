package dev.halfspace.qubo.embedding;

import dev.halfspace.problem.ModelException;
import dev.halfspace.qubo.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The monolithic model's connectivity: two qubits of a chain that are not coupled are joined by a
 * path within the chain. Only paths without shortcuts need a variable.
 */
final class Paths {
  private static final long MOST_ROWS = 5_000_000;

  private final Assignment model;
  private final Graph hardware;
  private final int longestChain;
  private long rows;

  private Paths(Assignment model, int longestChain) {
    this.model = model;
    this.longestChain = longestChain;
    hardware = model.hardware;
  }

  static void add(Assignment model, int longestChain) {
    Paths paths = new Paths(model, longestChain);
    for (int a = 0; a < model.hardware.size(); a++) {
      Map<Integer, List<int[]>> interiors = new HashMap<>();
      paths.extend(new int[] {a}, interiors);
      for (int b = a + 1; b < model.hardware.size(); b++) {
        if (!model.hardware.joins(a, b)) {
          paths.join(a, b, interiors.getOrDefault(b, List.of()));
        }
      }
    }
  }

  /** Files the inner qubits of every continuation of a path under the qubit where it ends. */
  private void extend(int[] path, Map<Integer, List<int[]>> interiors) {
    int last = path.length - 1;
    for (int next : path.length < longestChain ? hardware.neighbors(path[last]) : new int[0]) {
      if (Arrays.stream(path, 0, last).noneMatch(q -> q == next || hardware.joins(q, next))) {
        reserve(last);
        interiors
            .computeIfAbsent(next, end -> new ArrayList<>())
            .add(Arrays.copyOfRange(path, 1, path.length));
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = next;
        extend(longer, interiors);
      }
    }
  }

  private void join(int a, int b, List<int[]> interiors) {
    reserve(1);
    for (int v = 0; v < model.source.size(); v++) {
      int[] ways = new int[interiors.size()];
      for (int k = 0; k < ways.length; k++) {
        int[] inner = model.columns(v, interiors.get(k));
        ways[k] = inner.length == 1 ? inner[0] : allOf(inner);
      }
      model.mip.addRow(Assignment.difference(model.columns(v, a, b), ways, 1));
    }
  }

  /** Returns a new column that is positive only where all the given ones are set. */
  private int allOf(int[] columns) {
    int all = model.mip.addColumn(0, 1, false);
    for (int column : columns) {
      model.mip.addRow(Assignment.difference(new int[] {all}, new int[] {column}, 0));
    }
    return all;
  }

  private void reserve(int rowsPerVertex) {
    rows += (long) rowsPerVertex * model.source.size();
    if (rows > MOST_ROWS) {
      throw new ModelException(
          "With chains of up to "
              + longestChain
              + " qubits the monolithic model has over "
              + MOST_ROWS
              + " rows. Allow shorter chains, or use the decomposition.");
    }
  }
}
