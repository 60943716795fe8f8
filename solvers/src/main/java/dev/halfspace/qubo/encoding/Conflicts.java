package dev.halfspace.qubo.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the one-sided linear rows that are broken only where two literals clash, such as "at most
 * one" and "zero unless switched on". Their penalty is a sum of products, and needs no slack.
 */
final class Conflicts {
  /** A bit or its opposite, with a positive weight. */
  private record Literal(Polynomial value, double weight) {}

  private Conflicts() {}

  /**
   * Returns the number of clashes in {@code sign * linear <= limit}, if they are all it forbids.
   */
  static Optional<Polynomial> count(Polynomial linear, double sign, double limit) {
    Polynomial signed = new Polynomial().add(sign, linear);
    double room = limit - signed.least();
    List<Literal> light = new ArrayList<>();
    List<Literal> heavy = new ArrayList<>();
    Polynomial clashes = new Polynomial();
    signed
        .terms()
        .forEach(
            (bit, weight) -> {
              Polynomial value = new Polynomial().add(1, bit);
              Literal literal = new Literal(weight > 0 ? value : value.not(), Math.abs(weight));
              if (literal.weight > room) {
                clashes.add(1, literal.value);
              } else {
                (2 * literal.weight > room ? heavy : light).add(literal);
              }
            });
    if (light.stream().mapToDouble(Literal::weight).sum() > room) {
      return Optional.empty();
    }
    // Any two heavy literals clash, and no light ones do: what is left is one heavy among the
    // light.
    for (int h = 0; h < heavy.size(); h++) {
      Literal literal = heavy.get(h);
      double load = literal.weight;
      for (Literal other : light) {
        if (literal.weight + other.weight > room) {
          clashes.add(1, literal.value.times(other.value));
        } else {
          load += other.weight;
        }
      }
      if (load > room) {
        return Optional.empty();
      }
      heavy.subList(0, h).forEach(other -> clashes.add(1, literal.value.times(other.value)));
    }
    return Optional.of(clashes);
  }
}
