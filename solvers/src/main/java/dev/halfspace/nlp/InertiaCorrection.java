package dev.halfspace.nlp;

import java.util.Arrays;

/**
 * Shifts a KKT matrix's diagonal until it has the inertia of a minimum. Wächter and Biegler add one
 * number to all columns; here each gets a share of what would make its own Hessian row diagonally
 * dominant, so one sharply concave term does not hold back all the others.
 */
final class InertiaCorrection {
  private static final double FIRST_SHIFT = 1e-4;
  private static final double LEAST_SHIFT = 1e-20;
  private static final double LARGEST_SHIFT = 1e30;

  /** What every curved and every linear column gets, relative to its size. */
  private static final double CURVED_SHARE = 1e-3;

  private static final double LINEAR_SHARE = 1e-7;

  /** Rows may depend on each other, so their diagonal is always shifted a little. */
  private static final double LEAST_ROW_SHIFT = 1e-11;

  private static final double LARGEST_ROW_SHIFT = 1e-8;

  private final ReducedNlp nlp;
  private final KktMatrix matrix;
  private final double[] shares;
  private final double[] unshifted;
  private double[] x = {};
  private boolean sharesAreStale;
  private double shift;
  private double lastShift;
  private boolean shiftFell;
  private double rowShift = LEAST_ROW_SHIFT;

  InertiaCorrection(ReducedNlp nlp, KktMatrix matrix) {
    this.nlp = nlp;
    this.matrix = matrix;
    shares = new double[nlp.columns];
    unshifted = new double[nlp.columns + nlp.rows];
  }

  /** Returns the diagonal without any shift, for the caller to fill. */
  double[] diagonal() {
    return unshifted;
  }

  /** Returns whether the last factorisation needed a shift of the columns. */
  boolean isShifted() {
    return shift > 0;
  }

  /** Factorises at a point. Returns false if no shift helps, or the budget runs out. */
  boolean factor(double[] point) {
    x = point;
    sharesAreStale = true;
    rowShift = Math.max(LEAST_ROW_SHIFT, rowShift / 3);
    // While the shift cannot even be lowered, trying none at all would waste a factorisation.
    double before = shift;
    shift = shiftFell ? 0 : before / 3;
    boolean factored = correct();
    shiftFell = shift < before;
    return factored;
  }

  /** Factorises a matrix without a Hessian, whose rows need not be met closely. */
  boolean factorLoosely() {
    shift = 0;
    return factorWith(LARGEST_ROW_SHIFT) && !matrix.ldl.isSingular();
  }

  /** Factorises again, more stably, after an inaccurate solution. */
  boolean stabilise() {
    if (!matrix.ldl.pivotMoreStrictly() && !raiseRowShift()) {
      raiseShift();
    }
    return correct();
  }

  private boolean correct() {
    while (shift < LARGEST_SHIFT && factorWith(rowShift)) {
      int surplus = matrix.ldl.negativeEigenvalues() - nlp.rows;
      if (surplus < 0 && (raiseRowShift() || matrix.ldl.pivotMoreStrictly())) {
        continue;
      }
      // Too few negative eigenvalues can only be rounding; the residual will judge the step.
      if (surplus <= 0 && !matrix.ldl.isSingular()) {
        lastShift = shift > 0 ? shift : lastShift;
        return true;
      }
      raiseShift();
    }
    return false;
  }

  private boolean factorWith(double rows) {
    if (shift > 0 && sharesAreStale) {
      measureShares();
    }
    for (int i = 0; i < unshifted.length; i++) {
      double added = i >= nlp.columns ? -rows : shift > 0 ? shift * shares[i] : 0;
      matrix.entries[matrix.diagonal + i] = unshifted[i] + added;
    }
    return matrix.factor();
  }

  private void measureShares() {
    sharesAreStale = false;
    Arrays.fill(shares, 0);
    for (int k = 0; k < nlp.hessianRows.length; k++) {
      int i = nlp.hessianRows[k];
      int j = nlp.hessianColumns[k];
      double entry = matrix.entries[k];
      if (i == j) {
        shares[j] -= entry;
      } else {
        double ratio = size(j) / size(i);
        shares[i] += Math.abs(entry) * ratio;
        shares[j] += Math.abs(entry) / ratio;
      }
    }
    for (int j = 0; j < shares.length; j++) {
      double base = nlp.curved[j] ? CURVED_SHARE : LINEAR_SHARE;
      shares[j] = Math.max(0, shares[j]) + base / (size(j) * size(j));
    }
  }

  private double size(int j) {
    double magnitude = Math.abs(x[j]);
    return magnitude < 1e-2 ? 1e-2 : magnitude > 1e4 ? 1e4 : magnitude;
  }

  private boolean raiseRowShift() {
    boolean room = rowShift < LARGEST_ROW_SHIFT;
    rowShift *= room ? 100 : 1;
    return room;
  }

  private void raiseShift() {
    if (shift == 0) {
      shift = lastShift == 0 ? FIRST_SHIFT : Math.max(LEAST_SHIFT, lastShift / 3);
    } else {
      shift *= lastShift == 0 || shift > 1e5 * lastShift ? 100 : 8;
    }
  }
}
