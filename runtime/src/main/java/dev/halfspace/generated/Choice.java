package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The number {@code condition ? first : second}, where the condition depends on variables. */
final class Choice extends Composite {
  private final Term condition;
  private final Term first;
  private final Term second;

  private Choice(Term condition, Term first, Term second) {
    this.condition = condition;
    this.first = first;
    this.second = second;
  }

  /** Chooses between numbers or between truth values. */
  static Term of(Term condition, Term first, Term second, boolean logical) {
    if (condition instanceof Datum datum) {
      return datum.truth() ? first : second;
    }
    if (first.equals(second)
        || (first instanceof Datum a && second instanceof Datum b && a.real == b.real)) {
      return first;
    }
    if (logical) {
      return ofConditions(condition, first, second);
    }
    return condition instanceof Negation negation
        ? new Choice(negation.operand, second, first)
        : new Choice(condition, first, second);
  }

  private static Term ofConditions(Term condition, Term first, Term second) {
    if (first instanceof Datum datum) {
      return datum.truth() ? Chain.or(condition, second) : Chain.and(condition.not(), second);
    }
    if (second instanceof Datum datum) {
      return datum.truth() ? Chain.or(condition.not(), first) : Chain.and(condition, first);
    }
    // An accumulator, as in "if (on) ok &= ...", keeps what it held outside the disjunction.
    Term shared = Chain.commonStart(first, second);
    if (shared != null) {
      Term rest = of(condition, Chain.after(shared, first), Chain.after(shared, second), true);
      return Chain.and(shared, rest);
    }
    return Chain.or(Chain.and(condition, first), Chain.and(condition.not(), second));
  }

  @Override
  List<Term> parts() {
    return List.of(condition, first, second);
  }

  /** What both sides start with, as in {@code if (on) total += cost}, stays outside the choice. */
  @Override
  Node combine(List<Node> parts) {
    Node a = parts.get(1);
    Node b = parts.get(2);
    Node shared = SharedStart.of(a, b, Choice::start);
    Node choice = Nodes.choice(parts.get(0), after(shared, a), after(shared, b));
    return shared == null ? choice : Nodes.defer(1, shared, 1, choice);
  }

  private static @Nullable Node start(Node sum) {
    return sum.op() == Op.DEFERRED && sum.weight(0) == 1 ? sum.argument(0) : null;
  }

  @SuppressWarnings("ReferenceEquality") // The shared start is the very same node.
  private static Node after(@Nullable Node start, Node sum) {
    Node rest = sum;
    if (start != null) {
      Terms terms = new Terms();
      for (Node link = sum; link != start; link = link.argument(0)) {
        terms.add(link.weight(1), link.argument(1));
      }
      rest = terms.sum();
    }
    return Arithmetic.finite(rest);
  }
}
