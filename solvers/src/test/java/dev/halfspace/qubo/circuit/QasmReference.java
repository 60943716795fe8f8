package dev.halfspace.qubo.circuit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Runs OpenQASM gates by the matrices of its standard library, sharing nothing with the simulator.
 */
final class QasmReference {
  private static final Pattern GATE =
      Pattern.compile(
          "(\\w+)(?:\\((?:(\\S+) \\* )?(\\w+)\\))? (?:q\\[(\\d+)], )?q(?:\\[(\\d+)])?;");

  private QasmReference() {}

  static double[] probabilities(
      List<String> gates, List<String> names, double[] angles, int qubits) {
    double[][] state = new double[1 << qubits][2];
    state[0][0] = 1;
    for (String text : gates) {
      Matcher gate = GATE.matcher(text);
      if (!gate.matches()) {
        throw new AssertionError(text);
      }
      double angle = gate.group(3) == null ? 0 : angles[names.indexOf(gate.group(3))];
      angle *= gate.group(2) == null ? 1 : Double.parseDouble(gate.group(2));
      int control = gate.group(4) == null ? 0 : 1 << Integer.parseInt(gate.group(4));
      for (int q = 0; q < qubits; q++) {
        if (gate.group(5) == null || q == Integer.parseInt(gate.group(5))) {
          state = apply(state, matrix(gate.group(1), angle), q, control);
        }
      }
    }
    double[][] last = state;
    return IntStream.range(0, last.length)
        .mapToDouble(s -> last[s][0] * last[s][0] + last[s][1] * last[s][1])
        .toArray();
  }

  /** Returns the four entries by rows, each as its real and its imaginary part. */
  private static double[] matrix(String gate, double angle) {
    double c = Math.cos(angle / 2);
    double s = Math.sin(angle / 2);
    double h = Math.sqrt(0.5);
    return switch (gate) {
      case "h" -> new double[] {h, 0, h, 0, h, 0, -h, 0};
      case "cx" -> new double[] {0, 0, 1, 0, 1, 0, 0, 0};
      case "cz" -> new double[] {1, 0, 0, 0, 0, 0, -1, 0};
      case "rx" -> new double[] {c, 0, 0, -s, 0, -s, c, 0};
      case "ry" -> new double[] {c, 0, -s, 0, s, 0, c, 0};
      case "rz" -> new double[] {c, -s, 0, 0, 0, 0, c, s};
      default -> throw new AssertionError(gate);
    };
  }

  private static double[][] apply(double[][] state, double[] matrix, int qubit, int control) {
    double[][] next = state.clone();
    for (int s = 0; s < state.length; s++) {
      if ((s & control) == control) {
        next[s] = new double[2];
        for (int column = 0; column < 2; column++) {
          double[] from = state[(s & ~(1 << qubit)) | (column << qubit)];
          int entry = 4 * (s >> qubit & 1) + 2 * column;
          next[s][0] += matrix[entry] * from[0] - matrix[entry + 1] * from[1];
          next[s][1] += matrix[entry] * from[1] + matrix[entry + 1] * from[0];
        }
      }
    }
    return next;
  }
}
