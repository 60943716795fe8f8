package dev.halfspace.nlp;

import java.util.ArrayList;
import java.util.List;

/** The filter line search of Wächter and Biegler, with second-order corrections. */
final class FilterLineSearch {
  private static final double INFEASIBILITY_MARGIN = 1e-5;
  private static final double OBJECTIVE_MARGIN = 1e-8;
  private static final double ARMIJO = 1e-8;
  private static final double ROUNDING = 1e-14;
  private static final int MOST_CORRECTIONS = 4;
  private static final int MOST_HALVINGS = 30;

  private record Entry(double infeasibility, double objective) {}

  private final Iterate iterate;
  private final KktSystem kkt;
  private final List<Entry> filter = new ArrayList<>();
  private final double largestInfeasibility;
  private final double smallInfeasibility;
  private final Step corrected;
  private final double[] correctedResiduals;
  private Point trial;
  private double mu;
  private double fraction;

  /** The share of the last step that was taken. */
  double length;

  /** How often the last step was halved. */
  int halvings;

  FilterLineSearch(Iterate iterate, KktSystem kkt) {
    this.iterate = iterate;
    this.kkt = kkt;
    trial = new Point(iterate.problem);
    corrected = new Step(iterate.problem);
    correctedResiduals = new double[iterate.problem.rows];
    largestInfeasibility = 1e4 * Math.max(1, iterate.point.infeasibility);
    smallInfeasibility = 1e-4 * Math.max(1, iterate.point.infeasibility);
  }

  /** Sets the barrier parameter, and the share of the way to a bound that a step may go. */
  void aimAt(double newMu, double newFraction) {
    if (newMu != mu) {
      filter.clear();
    }
    mu = newMu;
    fraction = newFraction;
  }

  /** Takes the longest step that the bounds allow, if it is acceptable. */
  boolean tryWhole(Step step) {
    length = step.primalLength(fraction);
    halvings = 0;
    return trial.moveTo(iterate.point, step, length)
        && accept(step, length, iterate.slope(step, mu));
  }

  /** Backtracks along a step that was solved for {@code targets}. Returns whether it moved. */
  boolean search(Step step, double[] targets) {
    double slope = iterate.slope(step, mu);
    double shortest = shortestLength(slope);
    length = step.primalLength(fraction);
    for (halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      if (trial.moveTo(iterate.point, step, length)) {
        if (accept(step, length, slope) || (halvings == 0 && correct(targets, slope))) {
          return true;
        }
        if (length < shortest) {
          break;
        }
      }
      length /= 2;
    }
    return false;
  }

  /** Takes as much of a step as is defined, whatever it does to the merits. */
  boolean force(Step step) {
    filter.clear();
    length = step.primalLength(fraction);
    for (halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      if (trial.moveTo(iterate.point, step, length)
          && trial.infeasibility <= largestInfeasibility
          && take(step, length)) {
        return true;
      }
      length /= 2;
    }
    return false;
  }

  private double shortestLength(double slope) {
    double infeasibility = iterate.point.infeasibility;
    double shortest = INFEASIBILITY_MARGIN;
    if (slope < 0) {
      shortest = Math.min(shortest, OBJECTIVE_MARGIN * infeasibility / -slope);
    }
    return 0.05 * shortest;
  }

  private boolean correct(double[] targets, double slope) {
    double previous = trial.infeasibility;
    if (previous < iterate.point.infeasibility || previous == 0) {
      return false;
    }
    System.arraycopy(iterate.point.residuals, 0, correctedResiduals, 0, correctedResiduals.length);
    double share = length;
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      for (int r = 0; r < correctedResiduals.length; r++) {
        correctedResiduals[r] = share * correctedResiduals[r] + trial.residuals[r];
      }
      if (!kkt.solve(iterate, correctedResiduals, targets, mu, true, corrected)) {
        return false;
      }
      share = corrected.primalLength(fraction);
      if (!trial.moveTo(iterate.point, corrected, share)) {
        return false;
      }
      if (accept(corrected, share, slope)) {
        return true;
      }
      if (trial.infeasibility > 0.99 * previous) {
        return false;
      }
      previous = trial.infeasibility;
    }
    return false;
  }

  /** Judges the trial point against what {@link #length} of the first step promised. */
  private boolean accept(Step step, double share, double slope) {
    double infeasibility = iterate.point.infeasibility;
    double objective = iterate.point.barrierObjective(mu);
    double reached = trial.barrierObjective(mu) - ROUNDING * Math.abs(objective);
    if (!(trial.infeasibility <= largestInfeasibility) || Double.isNaN(reached)) {
      return false;
    }
    for (Entry entry : filter) {
      if (trial.infeasibility > entry.infeasibility() && reached > entry.objective()) {
        return false;
      }
    }
    boolean descends = slope < 0 && length * Math.pow(-slope, 2.3) > Math.pow(infeasibility, 1.1);
    boolean armijo = reached <= objective + ARMIJO * length * slope;
    Entry corner =
        new Entry(
            (1 - INFEASIBILITY_MARGIN) * infeasibility,
            objective - OBJECTIVE_MARGIN * infeasibility);
    boolean improves =
        (descends && infeasibility <= smallInfeasibility)
            ? armijo
            : reached <= corner.objective()
                || (trial.infeasibility < corner.infeasibility()
                    && reached - objective <= 1e5 * Math.max(10, Math.abs(objective)));
    if (!improves || !take(step, share)) {
      return false;
    }
    if (!(descends && armijo)) {
      filter.add(corner);
    }
    return true;
  }

  private boolean take(Step step, double share) {
    if (!trial.differentiate()) {
      return false;
    }
    Point left = iterate.point;
    iterate.point = trial;
    trial = left;
    double dual = step.dualLength(fraction);
    // The rows' duals keep up with the bounds' only while Newton's model can be trusted.
    double row = halvings == 0 && !kkt.isShifted() ? dual : Math.min(dual, share);
    iterate.moveDuals(step, row, dual, mu);
    return true;
  }
}
