package dev.halfspace.processor.check;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Constants;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that the arguments of functions, and divisors, stay where they have a value. */
final class DomainCheck {
  /**
   * What a function asks of one part.
   *
   * @param closure the closure of the domain
   * @param needs the domain in words
   */
  private record Domain(Term argument, Interval closure, boolean excludesZero, String needs) {
    boolean holds(Interval range) {
      return range.lower() >= closure.lower()
          && range.upper() <= closure.upper()
          && !(excludesZero && range.contains(0));
    }

    boolean misses(Interval range) {
      Interval common = range.intersect(closure);
      return common.isEmpty() || (excludesZero && common.isPoint() && common.contains(0));
    }
  }

  private final Reporter reporter;
  private final Requirements requirements;
  private final Set<Term> undefined = new HashSet<>();
  private @Nullable Bounds bounds;

  DomainCheck(Reporter reporter, Requirements requirements) {
    this.reporter = reporter;
    this.requirements = requirements;
  }

  /** Checks inner functions first, and says nothing of a function around an undefined one. */
  void check() {
    List<Map.Entry<Term, Boolean>> uses = new ArrayList<>(requirements.terms().entrySet());
    Collections.reverse(uses);
    uses.forEach(use -> check(use.getKey(), use.getValue()));
  }

  private void check(Term term, boolean optional) {
    Domain domain = domain(term);
    if (domain == null || !(domain.argument.varies() || domain.argument.isKnown())) {
      return;
    }
    Instance instance = Instance.forAllData();
    Node argument = instance.node(domain.argument);
    Interval range = Constants.areFinite(argument) ? instance.range(argument) : Interval.EMPTY;
    if (range.isEmpty()
        || domain.holds(range)
        || !Collections.disjoint(undefined, term.subterms())) {
      return;
    }
    String function = reporter.quote(term.where());
    if (domain.misses(range)) {
      undefined.add(term);
      // A disjunction can still choose another term.
      reporter.report(
          optional ? Tag.DOMAIN : Tag.UNDEFINED,
          term.where(),
          "%s has no value anywhere within the bounds: %s, but lies in %s."
              .formatted(function, domain.needs, show(range)),
          "Correct the bounds, or the sign of the expression.");
    } else if (!optional && leavesWithAnyData(domain)) {
      reporter.report(
          Tag.DOMAIN,
          term.where(),
          "%s has no value in part of the bounds: %s, but ranges over %s."
              .formatted(function, domain.needs, show(range)),
          "Tighten the bounds of %s, with @Var or a constraint."
              .formatted(domain.argument.variable()));
    }
  }

  private boolean leavesWithAnyData(Domain domain) {
    if (bounds == null) {
      bounds = Bounds.of(requirements.comparisons(), false);
    }
    boolean leaves = false;
    for (int guess = 0; guess < Guesses.COUNT; guess++) {
      Instance instance = new Instance(bounds, guess);
      Node argument = instance.node(domain.argument);
      if (guess == 0 && !(instance.isConclusive() && instance.keepsRanges())) {
        return false;
      }
      boolean telling = !argument.isConstant() && Constants.areFinite(argument);
      if (telling && domain.holds(instance.range(argument))) {
        return false;
      }
      leaves |= telling;
      if (instance.isExact()) {
        return true;
      }
    }
    return leaves;
  }

  private static @Nullable Domain domain(Term term) {
    if (term.form() == Form.DIVIDE) {
      return new Domain(term.part(1), Interval.ALL, true, "the divisor must not be 0");
    }
    if (term.form() == Form.CURVE && term.curve() == Curve.LOG) {
      return new Domain(
          term.part(0), Interval.NONNEGATIVE, true, "the logarithm's argument must be above 0");
    }
    if (term.form() == Form.CURVE && term.curve().domainHigh() == 1) {
      return new Domain(
          term.part(0), new Interval(-1, 1), false, "the argument must be in [-1, 1]");
    }
    if (term.form() != Form.POWER) {
      return null;
    }
    Term base = term.part(0);
    Term exponent = term.part(1);
    boolean negative = exponent.value() < 0;
    if (exponent.sort() == Sort.INTEGER && !exponent.varies()) {
      return negative ? new Domain(base, Interval.ALL, true, "the base must not be 0") : null;
    }
    if (!exponent.isKnown() && !(exponent.varies() && exponent.sort() == Sort.REAL)) {
      return null;
    }
    String what = exponent.value() == 0.5 ? "the root's argument" : "the base";
    return new Domain(
        base,
        Interval.NONNEGATIVE,
        negative,
        what + (negative ? " must be above 0" : " must be at least 0"));
  }

  private static String show(Interval range) {
    return "[" + Reporter.number(range.lower()) + ", " + Reporter.number(range.upper()) + "]";
  }
}
