package dev.halfspace.engine;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import java.util.ArrayList;
import java.util.List;

/** The row {@code lower <= Σ weights[k] * x[columns[k]] <= upper}, over distinct columns. */
public record LinearRow(int[] columns, double[] weights, double lower, double upper) {
  public static LinearRow atMost(int[] columns, double[] weights, double upper) {
    return new LinearRow(columns, weights, Double.NEGATIVE_INFINITY, upper);
  }

  /** Returns a linear row of a program, with its constant moved into the limits. */
  public static LinearRow of(Row row) {
    Affine body = Affine.partOf(row.body());
    double shift = body.constant();
    return new LinearRow(body.columns(), body.weights(), row.lower() - shift, row.upper() - shift);
  }

  /** Returns all the linear rows of a program. */
  public static List<LinearRow> allOf(Program program) {
    List<LinearRow> rows = new ArrayList<>();
    for (Row row : program.rows()) {
      if (row.isLinear()) {
        rows.add(of(row));
      }
    }
    return rows;
  }

  /** Returns the row that keeps an affine function from being positive. */
  public static LinearRow atMostZero(Node function) {
    Affine body = Affine.partOf(function);
    return atMost(body.columns(), body.weights(), -body.constant());
  }

  /** Returns the activity less the upper limit, as a function. */
  public Node excess() {
    return new Affine(columns, weights, -upper).node();
  }

  public double activity(double[] x) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += weights[k] * x[columns[k]];
    }
    return sum;
  }

  /** Returns how far {@code x} is outside the row; negative inside. */
  public double violation(double[] x) {
    double activity = activity(x);
    return Math.max(lower - activity, activity - upper);
  }
}
