package dev.halfspace.nlp;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Answers Ipopt's calls for one attempt. What they throw is kept until Ipopt has returned. */
final class IpoptCalls {
  final IpoptApi.ObjectiveCall objective =
      (n, x, newX, out, user) -> guarded(() -> objective(x, out));
  final IpoptApi.ObjectiveCall gradient =
      (n, x, newX, out, user) -> guarded(() -> gradient(x, out));
  final IpoptApi.RowsCall rows = (n, x, newX, m, out, user) -> guarded(() -> rows(x, out));
  final IpoptApi.JacobianCall jacobian =
      (n, x, newX, m, entries, rowsOut, columnsOut, out, user) ->
          guarded(() -> out == null ? jacobianPattern(rowsOut, columnsOut) : jacobian(x, out));
  final IpoptApi.HessianCall hessian =
      (n, x, newX, weight, m, duals, newDuals, entries, rowsOut, columnsOut, out, user) ->
          guarded(
              () ->
                  out == null
                      ? hessianPattern(rowsOut, columnsOut)
                      : hessian(x, weight, duals, out));
  final IpoptApi.IterationCall iteration = (mode, count) -> guarded(() -> goesOn(count));

  int iterations;

  private final Attempt attempt;
  private final ReducedNlp nlp;
  private final double[] values;
  private final double[] slopes;
  private double[] valuesAt = {};
  private double[] slopesAt = {};
  private boolean valuesDefined;
  private boolean slopesDefined;
  private @Nullable Throwable thrown;

  IpoptCalls(Attempt attempt) {
    this.attempt = attempt;
    nlp = attempt.nlp();
    values = new double[nlp.rows + 1];
    slopes = new double[nlp.start[nlp.rows + 1]];
  }

  void rethrow() {
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
  }

  private int guarded(BooleanSupplier call) {
    try {
      return thrown == null && call.getAsBoolean() ? 1 : 0;
    } catch (RuntimeException | Error e) {
      thrown = e;
      return 0;
    }
  }

  private boolean goesOn(int count) {
    iterations = count;
    return !attempt.budget().expired();
  }

  private boolean evaluate(Pointer point) {
    double[] x = point.getDoubleArray(0, nlp.columns);
    if (!Arrays.equals(x, valuesAt)) {
      valuesAt = x;
      valuesDefined = nlp.values(x, values);
    }
    return valuesDefined;
  }

  private boolean differentiate(Pointer point) {
    double[] x = point.getDoubleArray(0, nlp.columns);
    if (!Arrays.equals(x, slopesAt)) {
      slopesAt = x;
      slopesDefined = nlp.jacobian(x, slopes);
    }
    return slopesDefined;
  }

  private boolean objective(Pointer x, Pointer out) {
    boolean defined = evaluate(x);
    out.setDouble(0, values[nlp.rows]);
    return defined;
  }

  private boolean rows(Pointer x, Pointer out) {
    boolean defined = evaluate(x);
    if (nlp.rows > 0) {
      out.write(0, values, 0, nlp.rows);
    }
    return defined;
  }

  private boolean gradient(Pointer x, Pointer out) {
    boolean defined = differentiate(x);
    double[] dense = new double[nlp.columns];
    for (int e = nlp.start[nlp.rows]; e < slopes.length; e++) {
      dense[nlp.column[e]] = slopes[e];
    }
    out.write(0, dense, 0, dense.length);
    return defined;
  }

  private boolean jacobianPattern(Pointer rowsOut, Pointer columnsOut) {
    int[] rowOfEntry = new int[nlp.start[nlp.rows]];
    for (int r = 0; r < nlp.rows; r++) {
      Arrays.fill(rowOfEntry, nlp.start[r], nlp.start[r + 1], r);
    }
    return pattern(rowOfEntry, nlp.column, rowsOut, columnsOut);
  }

  private boolean jacobian(Pointer x, Pointer out) {
    boolean defined = differentiate(x);
    out.write(0, slopes, 0, nlp.start[nlp.rows]);
    return defined;
  }

  private boolean hessianPattern(Pointer rowsOut, Pointer columnsOut) {
    return pattern(nlp.hessianRows, nlp.hessianColumns, rowsOut, columnsOut);
  }

  private static boolean pattern(int[] rows, int[] columns, Pointer rowsOut, Pointer columnsOut) {
    if (rows.length > 0) {
      rowsOut.write(0, rows, 0, rows.length);
      columnsOut.write(0, columns, 0, rows.length);
    }
    return true;
  }

  private boolean hessian(Pointer x, double weight, Pointer duals, Pointer out) {
    double[] entries = new double[nlp.hessianRows.length];
    double[] rowDuals = nlp.rows == 0 ? new double[0] : duals.getDoubleArray(0, nlp.rows);
    nlp.hessian(x.getDoubleArray(0, nlp.columns), weight, rowDuals, entries);
    out.write(0, entries, 0, entries.length);
    return true;
  }
}
