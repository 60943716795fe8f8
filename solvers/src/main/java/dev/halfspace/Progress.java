package dev.halfspace;

import java.io.Serializable;

/**
 * The state of a solve at one moment.
 *
 * @param seconds since the solve began
 * @param incumbent the best point's objective, or NaN
 * @param bound the proven bound on the objective, or NaN
 */
public record Progress(double seconds, double incumbent, double bound) implements Serializable {
  /** Returns the distance to the bound as a share of the incumbent; NaN when either is missing. */
  public double gap() {
    double distance = Math.abs(incumbent - bound);
    return distance == 0 ? 0 : distance / Math.abs(incumbent);
  }
}
