package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

import java.util.Arrays;

/**
 * What presolve leaves of a program, renumbered and scaled. It is a view: the program's one
 * evaluator does the work. Function {@link #rows} is the objective, which is zero in a feasibility
 * problem.
 */
final class ReducedNlp {
  /** Functions are scaled down until no derivative at the start is larger than this. */
  private static final double STEEPEST = 100;

  private static final double LEAST_SCALE = 1e-8;

  final Reduction reduction;
  final Elastic elastic;
  final int columns;
  final int rows;

  /** The program's index of each column and function. */
  final int[] columnOf;

  final int[] rowOf;
  final double[] lower;
  final double[] upper;
  final double[] scale;
  final int[] start;
  final int[] column;
  final int[] hessianRows;
  final int[] hessianColumns;

  /** Whether a column is in the curved part of some function. */
  final boolean[] curved;

  private final Functions functions;
  private final double[] weight;
  private final int[] restEntry;
  private final int[] restOf;
  private final double[] constant;
  private final int[] hessianEntry;
  private final double[] full;
  private final double[] restWeights;
  private final double[] restHessian;
  private boolean anyRest;
  private boolean anyCurved;

  /** Columns that nothing depends on stay at {@code point}, which is within their bounds. */
  ReducedNlp(Reduction reduction, Elastic elastic, double[] point) {
    this.reduction = reduction;
    this.elastic = elastic;
    functions = reduction.functions;
    full = point.clone();
    int[] kept = new int[functions.rows + 1];
    int count = 0;
    int entries = 0;
    for (int i = 0; i <= functions.rows; i++) {
      if (i == functions.rows || !reduction.dropped[i]) {
        kept[count++] = i;
        entries += functions.start[i + 1] - functions.start[i];
      }
    }
    rows = count - 1;
    rowOf = Arrays.copyOf(kept, count);
    int[] place = new int[functions.columns];
    columnOf = chooseColumns(place);
    columns = columnOf.length;
    lower = select(reduction.lower);
    upper = select(reduction.upper);
    curved = new boolean[columns];
    scale = new double[rows + 1];
    Arrays.fill(scale, 1);
    start = new int[rows + 2];
    column = new int[entries];
    weight = new double[entries];
    restEntry = new int[entries];
    restOf = new int[rows + 1];
    constant = new double[rows + 1];
    for (int r = 0; r <= rows; r++) {
      copyFunction(r, place);
    }
    int[] allRows = anyCurved ? functions.rests.hessianRows() : new int[0];
    int[] allColumns = anyCurved ? functions.rests.hessianColumns() : new int[0];
    hessianEntry = new int[allRows.length];
    count = 0;
    for (int k = 0; k < allRows.length; k++) {
      if (place[allRows[k]] != NONE && place[allColumns[k]] != NONE) {
        hessianEntry[count++] = k;
      }
    }
    hessianRows = new int[count];
    hessianColumns = new int[count];
    for (int k = 0; k < count; k++) {
      hessianRows[k] = place[allRows[hessianEntry[k]]];
      hessianColumns[k] = place[allColumns[hessianEntry[k]]];
    }
    restHessian = new double[allRows.length];
    restWeights = new double[functions.restCount];
  }

  /** Numbers the free columns that matter, and puts those with only a price at their best bound. */
  private int[] chooseColumns(int[] place) {
    Arrays.fill(place, NONE);
    for (int r = 0; r < rows; r++) {
      for (int e = functions.start[rowOf[r]]; e < functions.start[rowOf[r] + 1]; e++) {
        place[functions.column[e]] = 0;
      }
    }
    int end = elastic == Elastic.NONE ? functions.start[functions.rows + 1] : 0;
    for (int e = functions.start[functions.rows]; e < end; e++) {
      int j = functions.column[e];
      double best = functions.weight[e] > 0 ? reduction.lower[j] : reduction.upper[j];
      if (place[j] == NONE && functions.restEntry[e] == NONE && Double.isFinite(best)) {
        full[j] = best;
      } else {
        place[j] = 0;
      }
    }
    int[] chosen = new int[place.length];
    int count = 0;
    for (int j = 0; j < place.length; j++) {
      place[j] = place[j] == NONE || reduction.isFixed(j) ? NONE : count;
      if (place[j] != NONE) {
        chosen[count++] = j;
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  private void copyFunction(int r, int[] place) {
    int i = rowOf[r];
    int at = start[r];
    restOf[r] = NONE;
    if (r < rows || elastic == Elastic.NONE) {
      restOf[r] = functions.restOf[i];
      anyRest |= restOf[r] != NONE;
      constant[r] = functions.constant[i];
      for (int e = functions.start[i]; e < functions.start[i + 1]; e++) {
        int j = place[functions.column[e]];
        if (j == NONE) {
          constant[r] += functions.weight[e] * full[functions.column[e]];
        } else {
          curved[j] |= functions.restEntry[e] != NONE;
          anyCurved |= curved[j];
          column[at] = j;
          weight[at] = functions.weight[e];
          restEntry[at++] = functions.restEntry[e];
        }
      }
    }
    start[r + 1] = at;
  }

  /** Returns this problem's part of a vector over the program's columns. */
  double[] select(double[] values) {
    double[] part = new double[columnOf.length];
    for (int j = 0; j < part.length; j++) {
      part[j] = values[columnOf[j]];
    }
    return part;
  }

  /** Returns the program's point, in an array that the next call overwrites. */
  double[] expand(double[] x) {
    for (int j = 0; j < columns; j++) {
      full[columnOf[j]] = x[j];
    }
    return full;
  }

  boolean isCurved(int r) {
    return restOf[r] != NONE && (r == rows || !reduction.linear[rowOf[r]]);
  }

  double rowLower(int r) {
    return scale[r] * reduction.rowLower[rowOf[r]];
  }

  double rowUpper(int r) {
    return scale[r] * reduction.rowUpper[rowOf[r]];
  }

  /** Returns the scaled violation of a row that counts as one, at the point last evaluated. */
  double unit(int r) {
    return scale[r] * functions.unit(rowOf[r], full, functions.restValues);
  }

  /** Sets the scales by the derivatives at {@code x}. Returns false if something is undefined. */
  boolean scaleAt(double[] x) {
    Arrays.fill(scale, 1);
    double[] slopes = new double[start[rows + 1]];
    if (!values(x, new double[rows + 1]) || !jacobian(x, slopes)) {
      return false;
    }
    for (int r = 0; r <= rows; r++) {
      double steepest = STEEPEST;
      for (int e = start[r]; e < start[r + 1]; e++) {
        steepest = Math.max(steepest, Math.abs(slopes[e]));
      }
      scale[r] = Math.max(LEAST_SCALE, STEEPEST / steepest);
    }
    return true;
  }

  /** Evaluates the functions, and returns whether all are defined. */
  boolean values(double[] x, double[] out) {
    expand(x);
    if (anyRest) {
      functions.rests.values(full, functions.restValues);
    }
    double total = 0;
    for (int r = 0; r <= rows; r++) {
      double sum = constant[r] + (restOf[r] == NONE ? 0 : functions.restValues[restOf[r]]);
      for (int e = start[r], end = start[r + 1]; e < end; e++) {
        sum += weight[e] * x[column[e]];
      }
      out[r] = scale[r] * sum;
      total += sum;
    }
    return Double.isFinite(total);
  }

  boolean jacobian(double[] x, double[] out) {
    double[] rest = functions.restJacobian;
    if (anyCurved) {
      functions.rests.jacobian(expand(x), rest);
    }
    double total = 0;
    for (int r = 0; r <= rows; r++) {
      for (int e = start[r], end = start[r + 1]; e < end; e++) {
        out[e] = scale[r] * (restEntry[e] == NONE ? weight[e] : weight[e] + rest[restEntry[e]]);
        total += out[e];
      }
    }
    return Double.isFinite(total);
  }

  /**
   * Evaluates the Lagrangian's Hessian into the start of {@code out}, with zero where undefined.
   */
  void hessian(double[] x, double objectiveWeight, double[] duals, double[] out) {
    if (hessianRows.length == 0) {
      return;
    }
    for (int r = 0; r <= rows; r++) {
      if (restOf[r] != NONE) {
        restWeights[restOf[r]] = scale[r] * (r < rows ? duals[r] : objectiveWeight);
      }
    }
    functions.rests.hessian(expand(x), restWeights, restHessian);
    for (int k = 0; k < hessianRows.length; k++) {
      double value = restHessian[hessianEntry[k]];
      out[k] = Double.isFinite(value) ? value : 0;
    }
  }
}
