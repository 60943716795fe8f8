package dev.halfspace.processor.check.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A unit: a scale times powers of base dimensions, which remembers how the user spelled it. */
public final class Measure {
  public static final Measure ONE = new Measure(1, Map.of(), Map.of());

  /** Scales and exponents pass through roots and quotients, so they agree only up to rounding. */
  private static final double ROUNDING = 1e-9;

  private static final List<String> COMMON = List.of("W", "J", "Wh", "N", "Pa", "V", "USD", "EUR");
  private static final Set<String> SHIFTED = Set.of("degC", "°C", "celsius", "degF", "°F");

  private final double scale;
  private final Map<String, Double> dimensions;
  private final Map<String, Double> spelling;

  private Measure(double scale, Map<String, Double> dimensions, Map<String, Double> spelling) {
    this.scale = scale;
    this.dimensions = dimensions;
    this.spelling = spelling;
  }

  static Measure base(String name) {
    return new Measure(1, Map.of(name, 1.0), Map.of(name, 1.0));
  }

  /** Returns {@code factor} times this unit, under a name of its own. */
  Measure named(String name, double factor) {
    return new Measure(scale * factor, dimensions, Map.of(name, 1.0));
  }

  /** Returns the size of this unit in the base units. */
  public double scale() {
    return scale;
  }

  public Measure times(Measure other) {
    return new Measure(
        scale * other.scale,
        combined(dimensions, other.dimensions, 1),
        combined(spelling, other.spelling, 1));
  }

  public Measure power(double exponent) {
    return new Measure(
        Math.pow(scale, exponent),
        combined(Map.of(), dimensions, exponent),
        combined(Map.of(), spelling, exponent));
  }

  /** Returns this unit under one name if it has a common one, as kJ/s has kW. */
  public Measure simplified() {
    for (String name : spelling.size() > 1 ? COMMON : List.<String>of()) {
      for (String prefix : List.of("", "k", "M", "G")) {
        Measure named = UnitTable.find(prefix + name);
        if (matches(named)) {
          return named;
        }
      }
    }
    return this;
  }

  public boolean hasDimensionOf(Measure other) {
    return combined(dimensions, other.dimensions, -1).isEmpty();
  }

  /** Returns whether a number means the same in both units. */
  public boolean matches(Measure other) {
    return hasDimensionOf(other) && Math.abs(scale / other.scale - 1) <= ROUNDING;
  }

  /** Returns false if just one is a temperature that does not start at absolute zero. */
  public boolean hasZeroOf(Measure other) {
    return SHIFTED.contains(toString()) == SHIFTED.contains(other.toString());
  }

  private static Map<String, Double> combined(
      Map<String, Double> powers, Map<String, Double> more, double times) {
    Map<String, Double> sum = new LinkedHashMap<>(powers);
    more.forEach((name, exponent) -> sum.merge(name, times * exponent, Double::sum));
    sum.values().removeIf(exponent -> Math.abs(exponent) <= ROUNDING);
    return sum;
  }

  /** Returns text that {@link UnitParser} reads as this unit. */
  @Override
  public String toString() {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    spelling.forEach(
        (name, exponent) -> (exponent > 0 ? above : below).add(raised(name, Math.abs(exponent))));
    String top = above.isEmpty() ? "1" : String.join("*", above);
    String bottom = String.join("*", below);
    return below.isEmpty() ? top : top + "/" + (below.size() == 1 ? bottom : "(" + bottom + ")");
  }

  private static String raised(String name, double exponent) {
    if (!Double.isFinite(exponent)) {
      return name + "^" + exponent;
    }
    String digits =
        new BigDecimal(exponent, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
    return digits.equals("1") ? name : name + "^" + digits;
  }
}
