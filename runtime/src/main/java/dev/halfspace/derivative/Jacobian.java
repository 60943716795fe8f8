package dev.halfspace.derivative;

import java.util.Arrays;

/** The rows of the Jacobian: linear coefficients, plus the weighted gradients of the terms. */
final class Jacobian {
  private static final int LINEAR = -1;

  final int[] start;
  final int[] columns;
  private final double[] coefficients;

  // Entry targets[k] gains weights[k] times the slope at places[k].
  private final int[] targets;
  private final int[] places;
  private final double[] weights;

  Jacobian(Functions functions, ChainRule chain) {
    Schedule schedule = functions.schedule;
    int products = 0;
    for (int slot : schedule.rootSlots) {
      products = Math.addExact(products, chain.width(slot));
    }
    targets = new int[products];
    places = new int[products];
    weights = new double[products];
    start = new int[functions.count + 1];
    int[] entryColumns = new int[products + functions.linearColumns.length];
    double[] entryValues = new double[entryColumns.length];
    Contributions parts = new Contributions();
    int entries = 0;
    for (int i = 0, product = 0; i < functions.count; i++) {
      parts.clear();
      for (int k = functions.linearStart[i]; k < functions.linearStart[i + 1]; k++) {
        parts.add(functions.linearColumns[k], k, LINEAR);
      }
      for (int term = functions.termStart[i]; term < functions.termStart[i + 1]; term++) {
        int slot = schedule.rootSlots[term];
        for (int entry = chain.start[slot]; entry < chain.start[slot + 1]; entry++) {
          parts.add(schedule.columns[chain.variables[entry]], term, chain.places[entry]);
        }
      }
      parts.sort();
      for (int k = 0; k < parts.size(); k++) {
        if (parts.startsColumn(k)) {
          entryColumns[entries++] = parts.column(k);
        }
        if (parts.place(k) == LINEAR) {
          entryValues[entries - 1] = functions.linearWeights[parts.factor(k)];
        } else {
          targets[product] = entries - 1;
          places[product] = parts.place(k);
          weights[product++] = functions.termWeights[parts.factor(k)];
        }
      }
      start[i + 1] = entries;
    }
    columns = Arrays.copyOf(entryColumns, entries);
    coefficients = Arrays.copyOf(entryValues, entries);
  }

  void assemble(double[] slopes, double[] out) {
    System.arraycopy(coefficients, 0, out, 0, coefficients.length);
    for (int k = 0; k < targets.length; k++) {
      out[targets[k]] += weights[k] * slopes[places[k]];
    }
  }
}
