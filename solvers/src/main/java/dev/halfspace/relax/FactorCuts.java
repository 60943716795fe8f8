package dev.halfspace.relax;

import dev.halfspace.analysis.Interval;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import dev.halfspace.relax.AuxiliaryForm.Factor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The convexification cuts: the envelopes of an {@link AuxiliaryForm}'s factors, as rows. */
final class FactorCuts {
  /** A cut is worth adding when the point breaks it by this much. */
  private static final double VIOLATION = 1e-5;

  private final List<Factor> factors;
  private final double[] lower;
  private final double[] upper;

  /** Keeps the bounds of the form's columns, and reads them at each call. */
  FactorCuts(List<Factor> factors, double[] lower, double[] upper) {
    this.factors = factors;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the cuts at the ends and in the middle of each factor's range. */
  List<LinearRow> spread() {
    List<LinearRow> cuts = new ArrayList<>();
    for (Factor factor : factors) {
      Interval[] ranges = ranges(factor.operator());
      for (int side = 1; side >= -1; side -= 2) {
        int from = cuts.size();
        for (int end = 0; end < (factor.operator().op() == Op.CURVE ? 3 : 1); end++) {
          double[] at = new double[ranges.length];
          for (int k = 0; k < at.length; k++) {
            at[k] = sample(ranges[k], end);
          }
          for (LinearRow cut : cuts(factor, side, ranges, at)) {
            if (!repeats(cut, cuts.subList(from, cuts.size()))) {
              cuts.add(cut);
            }
          }
        }
      }
    }
    return cuts;
  }

  /** Returns the cuts that a point of the form breaks. */
  List<LinearRow> separate(double[] x) {
    List<LinearRow> cuts = new ArrayList<>();
    for (Factor factor : factors) {
      Interval[] ranges = ranges(factor.operator());
      double[] at = new double[ranges.length];
      for (int k = 0; k < at.length; k++) {
        at[k] = x[factor.operator().argument(k).column()];
      }
      for (int side = 1; side >= -1; side -= 2) {
        for (LinearRow cut : cuts(factor, side, ranges, at)) {
          if (cut.violation(x) > VIOLATION * Math.max(1, Math.abs(cut.upper()))) {
            cuts.add(cut);
          }
        }
      }
    }
    return cuts;
  }

  private static double sample(Interval range, int end) {
    double middle = range.isBounded() ? range.lower() / 2 + range.upper() / 2 : range.clamp(0);
    double wanted = end == 0 ? middle : end == 1 ? range.lower() : range.upper();
    return Double.isFinite(wanted) ? wanted : middle + Math.signum(wanted) * (1 + Math.abs(middle));
  }

  private static boolean repeats(LinearRow cut, List<LinearRow> earlier) {
    for (LinearRow other : earlier) {
      if (Arrays.equals(cut.weights(), other.weights())) {
        return true;
      }
    }
    return false;
  }

  private Interval[] ranges(Node operator) {
    Interval[] ranges = new Interval[operator.size()];
    for (int k = 0; k < ranges.length; k++) {
      int j = operator.argument(k).column();
      ranges[k] = new Interval(lower[j], upper[j]);
    }
    return ranges;
  }

  private List<LinearRow> cuts(Factor factor, int side, Interval[] ranges, double[] at) {
    List<LinearRow> cuts = new ArrayList<>(2);
    for (Plane plane : Envelopes.below(factor.operator(), side, ranges, at)) {
      Terms excess = new Terms().add(plane.constant()).add(-side, factor.column());
      for (int k = 0; k < ranges.length; k++) {
        excess.add(plane.weights()[k], factor.operator().argument(k));
      }
      SafeRows.atMostZero(Affine.partOf(excess.sum()), lower, upper).ifPresent(cuts::add);
    }
    return cuts;
  }
}
