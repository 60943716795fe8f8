package dev.halfspace.qubo.encoding;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** A polynomial over bits, which grows in place. No term has the weight zero. */
public final class Polynomial {
  private final Map<Monomial, Double> terms = new LinkedHashMap<>();
  private double constant;

  static Polynomial of(double constant) {
    return new Polynomial().add(constant, Monomial.ONE);
  }

  /** Returns the terms other than the constant. */
  public Map<Monomial, Double> terms() {
    return terms;
  }

  public double constant() {
    return constant;
  }

  Polynomial add(double weight, Monomial monomial) {
    if (monomial.degree() == 0) {
      constant += weight;
    } else if (weight != 0) {
      terms.merge(monomial, weight, (a, b) -> a + b == 0 ? null : a + b);
    }
    return this;
  }

  Polynomial add(double weight, Polynomial other) {
    constant += weight * other.constant;
    other.terms.forEach((monomial, own) -> add(weight * own, monomial));
    return this;
  }

  Polynomial times(Polynomial other) {
    Polynomial product = new Polynomial().add(constant, other);
    terms.forEach(
        (left, weight) -> {
          product.add(weight * other.constant, left);
          other.terms.forEach((right, own) -> product.add(weight * own, left.times(right)));
        });
    return product;
  }

  double valueAt(IntPredicate isSet) {
    double value = constant;
    for (Map.Entry<Monomial, Double> term : terms.entrySet()) {
      value += Arrays.stream(term.getKey().bits()).allMatch(isSet) ? term.getValue() : 0;
    }
    return value;
  }

  /** Returns {@code 1 - this}, the opposite of a condition. */
  Polynomial not() {
    return of(1).add(-1, this);
  }

  /** Returns the least value if the terms were free of each other. */
  double least() {
    return constant + terms.values().stream().mapToDouble(weight -> Math.min(0, weight)).sum();
  }

  /** Returns the greatest value if the terms were free of each other. */
  double greatest() {
    return constant + terms.values().stream().mapToDouble(weight -> Math.max(0, weight)).sum();
  }
}
