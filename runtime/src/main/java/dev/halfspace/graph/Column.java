package dev.halfspace.graph;

/** A variable. A missing bound is infinite, and a missing start value is NaN. */
public record Column(String name, double lower, double upper, boolean integer, double start) {
  public static Column continuous(String name, double lower, double upper) {
    return new Column(name, lower, upper, false, Double.NaN);
  }

  public static Column binary(String name) {
    return new Column(name, 0, 1, true, Double.NaN);
  }

  public boolean isBinary() {
    return integer && lower >= 0 && upper <= 1;
  }

  public Column withBounds(double newLower, double newUpper) {
    return new Column(name, newLower, newUpper, integer, start);
  }

  public Column withStart(double newStart) {
    return new Column(name, lower, upper, integer, newStart);
  }
}
