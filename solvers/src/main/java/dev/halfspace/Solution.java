package dev.halfspace;

import dev.halfspace.problem.Variable;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/** A point that was checked against the model as it was written. */
public final class Solution implements Serializable {
  private static final long serialVersionUID = 1;

  private final Names names;
  private final double[] point;
  private final double objective;

  Solution(Names names, double[] point, double objective) {
    this.names = names;
    this.point = point;
    this.objective = objective;
  }

  /** Returns the objective's value. */
  public double objective() {
    return objective;
  }

  /**
   * Returns a variable's value, by a name such as {@code power[2]}.
   *
   * @throws IllegalArgumentException if there is no such variable
   */
  public double value(String variable) {
    return point[names.placeOf(variable)];
  }

  /** Returns the value of a builder's variable; see {@link #value(String)}. */
  public double value(Variable variable) {
    return value(variable.name());
  }

  /** Returns a fresh map of all values by name, in the problem's order. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int j = 0; j < point.length; j++) {
      values.put(names.get(j), point[j]);
    }
    return values;
  }

  /** Returns a fresh array of all values, in the problem's order. */
  public double[] toArray() {
    return point.clone();
  }

  /** Returns the objective and the values. */
  @Override
  public String toString() {
    return objective + " at " + values();
  }
}
