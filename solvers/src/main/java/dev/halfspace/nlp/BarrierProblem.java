package dev.halfspace.nlp;

import static dev.halfspace.nlp.Functions.NONE;

/**
 * A reduced program with equalities and bounds only. Its variables are the columns and then the
 * extras, each of which stands in one row: the slack of an inequality, or the priced excess or
 * shortfall of an elastic row.
 */
final class BarrierProblem {
  /** A linear term keeps a column with one bound from following the barrier to infinity. */
  static final double DAMPING = 1e-5;

  final ReducedNlp nlp;

  /** Whether the objective is the elastic rows' violation. */
  final boolean feasibility;

  final int columns;
  final int rows;

  /** The number of variables. */
  int size;

  /** What each row equals, with its extras. */
  final double[] target;

  final double[] lower;
  final double[] upper;

  // The extras, by variable.
  final int[] rowOf;
  final double[] sign;
  final double[] price;

  /** Each row's slack, or {@link Functions#NONE}. */
  final int[] slackOf;

  /** The number of finite bounds. */
  int bounds;

  // The finite bounds: side * (variable - limit) >= 0.
  final int[] bounded;
  final double[] side;
  final double[] limit;

  /** Whether a bound is its variable's only one. */
  final boolean[] alone;

  final double[] damping;

  /** Each variable's first bound; its other one, if any, comes next. */
  final int[] firstBound;

  /**
   * @param relaxation how far inequalities are widened, to give the problem an interior
   */
  BarrierProblem(ReducedNlp nlp, Elastic elastic, double relaxation) {
    this.nlp = nlp;
    feasibility = elastic != Elastic.NONE;
    columns = nlp.columns;
    rows = nlp.rows;
    int capacity = columns + (feasibility ? 3 : 1) * rows;
    target = new double[rows];
    lower = new double[capacity];
    upper = new double[capacity];
    rowOf = new int[capacity];
    sign = new double[capacity];
    price = new double[capacity];
    firstBound = new int[capacity];
    slackOf = new int[rows];
    bounded = new int[capacity + columns + rows];
    side = new double[bounded.length];
    limit = new double[bounded.length];
    alone = new boolean[bounded.length];
    damping = new double[bounded.length];
    for (int j = 0; j < columns; j++) {
      addVariable(nlp.lower[j], nlp.upper[j]);
    }
    for (int r = 0; r < rows; r++) {
      double low = nlp.rowLower(r);
      double high = nlp.rowUpper(r);
      double room = relaxation * nlp.scale[r];
      target[r] = low == high ? low : 0;
      slackOf[r] = low == high ? NONE : addExtra(r, -1, 0, low - room, high + room);
    }
    for (int r = 0; feasibility && r < rows; r++) {
      if (elastic.covers(nlp.reduction.functions, nlp.rowOf[r])) {
        if (Double.isFinite(nlp.rowUpper(r))) {
          addExtra(r, -1, 1, 0, Double.POSITIVE_INFINITY);
        }
        if (Double.isFinite(nlp.rowLower(r))) {
          addExtra(r, 1, 1, 0, Double.POSITIVE_INFINITY);
        }
      }
    }
  }

  private int addExtra(int row, double coefficient, double cost, double low, double high) {
    rowOf[size] = row;
    sign[size] = coefficient;
    price[size] = cost;
    return addVariable(low, high);
  }

  private int addVariable(double low, double high) {
    lower[size] = low;
    upper[size] = high;
    firstBound[size] = bounds;
    addBound(1, low, Double.isInfinite(high));
    addBound(-1, high, Double.isInfinite(low));
    return size++;
  }

  private void addBound(double direction, double value, boolean only) {
    if (Double.isFinite(value)) {
      bounded[bounds] = size;
      side[bounds] = direction;
      limit[bounds] = value;
      damping[bounds] = only && size < columns ? DAMPING : 0;
      alone[bounds++] = only;
    }
  }

  /** Returns the sum of the rows' violations, given their values. */
  double violation(double[] values) {
    double sum = 0;
    for (int r = 0; r < rows; r++) {
      sum += Math.max(0, Math.max(nlp.rowLower(r) - values[r], values[r] - nlp.rowUpper(r)));
    }
    return sum;
  }
}
