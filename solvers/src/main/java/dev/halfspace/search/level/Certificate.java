package dev.halfspace.search.level;

import dev.halfspace.StabilityCenter;
import java.util.ArrayList;
import java.util.List;

/**
 * A level bundle method's measure of progress: the least, over its points, of the larger of a
 * point's excess over the bound and its violation. It is zero only at an optimum. The centre moves
 * by it.
 */
final class Certificate {
  /** A point of the program with its objective and its largest violation, at least zero. */
  static final class Trial {
    final double[] x;
    final double value;
    final double violation;

    Trial(double[] x, double value, double violation) {
      this.x = x;
      this.value = value;
      this.violation = violation;
    }

    double merit(double bound) {
      return Math.max(value - bound, violation);
    }
  }

  private final StabilityCenter rule;
  private final double gamma;

  /** The points that no other beats in both value and violation. */
  private final List<Trial> front = new ArrayList<>();

  private Trial center;
  private double atCycleStart = Double.POSITIVE_INFINITY;

  Certificate(Trial start, StabilityCenter rule, double gamma) {
    this.rule = rule;
    this.gamma = gamma;
    center = start;
  }

  /** Records a point that satisfies the linear rows and integrality. */
  void add(Trial trial, double bound) {
    double enough = (1 - gamma) * value(bound);
    boolean serious =
        (trial.value <= center.value - enough && trial.violation == 0)
            || trial.violation <= center.violation - enough;
    if (rule == StabilityCenter.CURRENT
        || (rule == StabilityCenter.SERIOUS && serious)
        || (rule != StabilityCenter.FIXED && front.isEmpty())) {
      center = trial;
    }
    front.removeIf(other -> other.value >= trial.value && other.violation >= trial.violation);
    if (front.stream().noneMatch(o -> o.value <= trial.value && o.violation <= trial.violation)) {
      front.add(trial);
    }
  }

  /** Returns the certificate, which is infinite without a point or a bound. */
  double value(double bound) {
    return front.isEmpty() ? Double.POSITIVE_INFINITY : best(bound).merit(bound);
  }

  /** Returns the point that gives the certificate; without a bound, the least violated. */
  Trial best(double bound) {
    Trial best = front.isEmpty() ? center : front.get(0);
    for (Trial trial : front) {
      boolean tied = trial.merit(bound) == best.merit(bound);
      if (tied ? trial.violation < best.violation : trial.merit(bound) < best.merit(bound)) {
        best = trial;
      }
    }
    return best;
  }

  /** Returns whether the certificate has fallen enough to begin a new cycle, and begins it. */
  boolean beginsCycle(double bound) {
    boolean critical = value(bound) <= (1 - gamma) * atCycleStart;
    if (critical) {
      atCycleStart = value(bound);
      center = rule == StabilityCenter.INCUMBENT ? best(bound) : center;
    }
    return critical;
  }

  double[] center() {
    return center.x;
  }
}
