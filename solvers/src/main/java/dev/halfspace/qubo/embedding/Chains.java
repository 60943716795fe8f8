package dev.halfspace.qubo.embedding;

import dev.halfspace.qubo.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/** Questions about sets of qubits, each given ascending. */
public final class Chains {
  private Chains() {}

  /** Returns the connected components of a set. */
  public static List<int[]> pieces(Graph hardware, int[] qubits) {
    TreeSet<Integer> left = new TreeSet<>();
    Arrays.stream(qubits).forEach(left::add);
    List<int[]> pieces = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> piece = new ArrayList<>(List.of(left.first()));
      left.remove(piece.get(0));
      for (int k = 0; k < piece.size(); k++) {
        for (int next : hardware.neighbors(piece.get(k))) {
          if (left.remove(next)) {
            piece.add(next);
          }
        }
      }
      pieces.add(piece.stream().mapToInt(qubit -> qubit).sorted().toArray());
    }
    return pieces;
  }

  /** Returns the qubits outside a set that are coupled to it. */
  static int[] border(Graph hardware, int[] qubits) {
    return Arrays.stream(qubits)
        .flatMap(qubit -> Arrays.stream(hardware.neighbors(qubit)))
        .filter(qubit -> Arrays.binarySearch(qubits, qubit) < 0)
        .sorted()
        .distinct()
        .toArray();
  }

  static boolean touch(Graph hardware, int[] a, int[] b) {
    return Arrays.stream(border(hardware, a)).anyMatch(qubit -> Arrays.binarySearch(b, qubit) >= 0);
  }

  static int qubits(int[][] chains) {
    return Arrays.stream(chains).mapToInt(chain -> chain.length).sum();
  }
}
