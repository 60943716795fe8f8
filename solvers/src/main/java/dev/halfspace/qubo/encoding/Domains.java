package dev.halfspace.qubo.encoding;

import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives each variable its bits. Rows over one variable count as bounds; other rows only supply
 * bounds that are missing, so that the QUBO's size follows from the model as it is written.
 */
final class Domains {
  private Domains() {}

  static List<IntegerCode> encode(Program program, double tolerance, List<String> names) {
    for (Column column : program.columns()) {
      if (!column.integer()) {
        throw new ModelException(
            "The variable "
                + column.name()
                + " is continuous, and a QUBO holds only integers."
                + " Make it an integer, or use the method admm.");
      }
    }
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    applySingletons(program, tolerance, lower, upper);
    supplyMissing(program, tolerance, lower, upper);
    List<IntegerCode> codes = new ArrayList<>();
    for (int j = 0; j < lower.length; j++) {
      String name = program.column(j).name();
      double low = Math.ceil(lower[j] - tolerance);
      double high = Math.floor(upper[j] + tolerance);
      if (low > high) {
        throw new Contradiction("No integer lies within the bounds of " + name + ".");
      }
      if (!(Math.max(-low, high) < IntegerRow.LARGEST)) {
        throw new ModelException(
            "The variable "
                + name
                + " has no "
                + (high < IntegerRow.LARGEST ? "lower" : "upper")
                + " bound that bits could reach. Give it one.");
      }
      codes.add(IntegerCode.append(name, (long) low, (long) (high - low), names));
    }
    return codes;
  }

  private static void applySingletons(
      Program program, double tolerance, double[] lower, double[] upper) {
    for (Row row : program.rows()) {
      Affine linear = Affine.partOf(row.body());
      if (row.isLinear() && linear.size() == 1) {
        int j = linear.columns()[0];
        double a = (row.lower() - tolerance / 2 - linear.constant()) / linear.weights()[0];
        double b = (row.upper() + tolerance / 2 - linear.constant()) / linear.weights()[0];
        lower[j] = Math.max(lower[j], Math.min(a, b));
        upper[j] = Math.min(upper[j], Math.max(a, b));
      }
    }
  }

  private static void supplyMissing(
      Program program, double tolerance, double[] lower, double[] upper) {
    boolean missing = false;
    for (int j = 0; j < lower.length; j++) {
      missing |= Double.isInfinite(upper[j] - lower[j]);
    }
    double[] low = lower.clone();
    double[] high = upper.clone();
    if (missing && !Propagation.of(program, tolerance).tighten(low, high)) {
      throw new Contradiction("The rows contradict the variables' bounds.");
    }
    for (int j = 0; j < lower.length; j++) {
      lower[j] = Double.isFinite(lower[j]) ? lower[j] : low[j];
      upper[j] = Double.isFinite(upper[j]) ? upper[j] : high[j];
    }
  }
}
