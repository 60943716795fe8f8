package dev.halfspace.problem;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A comparison, or logic over comparisons and binary variables. A comparison between reals cannot
 * be negated, as a strict inequality has no optimum; one between whole numbers can.
 */
public final class Condition {
  /** A comparison that makes one row. */
  record Range(Node body, double lower, double upper) {}

  final @Nullable ProblemBuilder owner;
  final @Nullable Range range;

  /** The conditions that this one is the conjunction of; empty if it is no conjunction. */
  final List<Condition> parts;

  private final boolean negatable;
  private @Nullable Node node;

  private Condition(
      @Nullable Node node,
      @Nullable ProblemBuilder owner,
      boolean negatable,
      @Nullable Range range,
      List<Condition> parts) {
    this.node = node;
    this.owner = owner;
    this.negatable = negatable;
    this.range = range;
    this.parts = parts;
  }

  static Condition logical(Node node, @Nullable ProblemBuilder owner, boolean negatable) {
    return new Condition(node, owner, negatable, null, List.of());
  }

  static Condition range(Expression body, double lower, double upper) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new ModelException("No number lies between " + lower + " and " + upper + ".");
    }
    Range range = new Range(Nodes.settle(body.node), lower, upper);
    return new Condition(null, body.owner, body.whole, range, List.of());
  }

  /** Returns the condition that all hold; of none, it is true. */
  public static Condition all(Iterable<Condition> conditions) {
    List<Condition> parts = new ArrayList<>();
    ProblemBuilder owner = null;
    boolean negatable = true;
    for (Condition condition : conditions) {
      parts.add(condition);
      owner = ProblemBuilder.common(owner, condition.owner);
      negatable &= condition.negatable;
    }
    return new Condition(null, owner, negatable, null, parts);
  }

  /** Returns the condition that at least one holds; of none, it is false. */
  public static Condition any(Iterable<Condition> conditions) {
    Condition all = all(conditions);
    List<Node> terms = new ArrayList<>();
    for (Condition term : all.parts) {
      terms.add(term.node());
    }
    return logical(Nodes.or(terms), all.owner, all.negatable);
  }

  /** Returns {@code this && other}. */
  public Condition and(Condition other) {
    return all(List.of(this, other));
  }

  /** Returns {@code this || other}: at least one holds, and the other need not be defined. */
  public Condition or(Condition other) {
    return any(List.of(this, other));
  }

  /** Returns {@code !this}. */
  public Condition not() {
    if (!negatable) {
      throw new ModelException(
          "A comparison between reals cannot be negated, as not, implies, xor, iff and choose do."
              + " Write the opposite inequality, and join the cases with or.");
    }
    return logical(Nodes.not(node()), owner, true);
  }

  /** Returns {@code !this || other}. */
  public Condition implies(Condition other) {
    return not().or(other);
  }

  /** Returns {@code this == other}: both hold, or neither does. */
  public Condition iff(Condition other) {
    return choose(other, other.not());
  }

  /** Returns {@code this ^ other}: exactly one holds. */
  public Condition xor(Condition other) {
    return choose(other.not(), other);
  }

  /** Returns the condition {@code this ? then : otherwise}. */
  public Condition choose(Condition then, Condition otherwise) {
    Condition all = all(List.of(not(), then, otherwise));
    return logical(Nodes.choice(node(), then.node(), otherwise.node()), all.owner, all.negatable);
  }

  /**
   * Returns the value {@code this ? then : otherwise}. The branch not taken need not be defined.
   */
  public Expression choose(Expression then, Expression otherwise) {
    return new Expression(
        Nodes.choice(node(), then.node, otherwise.node),
        ProblemBuilder.common(not().owner, ProblemBuilder.common(then.owner, otherwise.owner)),
        then.whole && otherwise.whole);
  }

  /** Returns the value {@code this ? then : otherwise}. */
  public Expression choose(double then, double otherwise) {
    return choose(Expressions.constant(then), Expressions.constant(otherwise));
  }

  /** Most conditions end as rows, so the graph of one is made only when logic needs it. */
  Node node() {
    if (node == null) {
      List<Node> sides = new ArrayList<>();
      for (Condition part : conjuncts()) {
        if (part.range != null) {
          addSides(part.range, sides);
        } else if (part.node != null) {
          sides.add(part.node);
        }
      }
      node = Nodes.and(sides);
    }
    return node;
  }

  /** Returns the comparisons and the other logic that must all hold, in order. */
  List<Condition> conjuncts() {
    List<Condition> found = new ArrayList<>();
    List<Condition> pending = new ArrayList<>(List.of(this));
    while (!pending.isEmpty()) {
      Condition next = pending.remove(pending.size() - 1);
      if (next.parts.isEmpty() && (next.range != null || next.node != null)) {
        found.add(next);
      }
      for (int k = next.parts.size() - 1; k >= 0; k--) {
        pending.add(next.parts.get(k));
      }
    }
    return found;
  }

  private static void addSides(Range range, List<Node> sides) {
    if (range.lower == range.upper) {
      sides.add(Nodes.isZero(Nodes.affine(1, range.body, -range.upper)));
      return;
    }
    if (range.lower > Double.NEGATIVE_INFINITY) {
      sides.add(Nodes.atMostZero(Nodes.affine(-1, range.body, range.lower)));
    }
    if (range.upper < Double.POSITIVE_INFINITY) {
      sides.add(Nodes.atMostZero(Nodes.affine(1, range.body, -range.upper)));
    }
  }
}
