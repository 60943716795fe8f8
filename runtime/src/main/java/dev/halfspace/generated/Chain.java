package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two terms under {@code AND}, {@code OR}, {@code MIN} or {@code MAX}. */
final class Chain extends Composite {
  final Op op;
  private final Term left;
  private final Term right;

  private Chain(Op op, Term left, Term right) {
    this.op = op;
    this.left = left;
    this.right = right;
  }

  static Term and(Term a, Term b) {
    return connect(Op.AND, a, b);
  }

  static Term or(Term a, Term b) {
    return connect(Op.OR, a, b);
  }

  /** Returns whether data has settled a chain of {@code &&}, or else of {@code ||}. */
  static boolean isDecided(Term chain, boolean all) {
    return chain instanceof Datum datum && datum.truth() != all;
  }

  private static Term connect(Op op, Term a, Term b) {
    if (a instanceof Datum datum) {
      return datum.truth() == (op == Op.OR) ? a : b;
    }
    return b instanceof Datum ? connect(op, b, a) : new Chain(op, a, b);
  }

  /** Infinite data, such as the start of a running maximum, decides or drops out. */
  static Term extreme(Op op, Term a, Term b) {
    if (a instanceof Datum datum && Double.isInfinite(datum.real)) {
      return (datum.real > 0) == (op == Op.MAX) ? a : b;
    }
    boolean infinite = b instanceof Datum datum && Double.isInfinite(datum.real);
    return infinite ? extreme(op, b, a) : new Chain(op, a, b);
  }

  /** Returns the condition that both were grown from by {@code &&}, or null. */
  static @Nullable Term commonStart(Term first, Term second) {
    return SharedStart.of(first, second, Chain::start);
  }

  private static @Nullable Term start(Term term) {
    return term instanceof Chain chain && chain.op == Op.AND ? chain.left : null;
  }

  /** Returns what was added to {@code start} to make {@code whole}. */
  static Term after(Term start, Term whole) {
    Term rest = Datum.TRUE;
    for (Term link = whole; !link.equals(start); link = ((Chain) link).left) {
      rest = and(((Chain) link).right, rest);
    }
    return rest;
  }

  /** Returns the operands of the whole chain, in the order of the source. */
  @Override
  List<Term> parts() {
    List<Term> parts = new ArrayList<>();
    Set<Chain> seen = new HashSet<>();
    ArrayDeque<Term> pending = new ArrayDeque<>();
    for (Term term = this; term != null; term = pending.poll()) {
      if (!(term instanceof Chain chain) || chain.op != op) {
        parts.add(term);
      } else if (seen.add(chain)) {
        pending.push(chain.right);
        pending.push(chain.left);
      }
    }
    return parts;
  }

  @Override
  Node combine(List<Node> parts) {
    return switch (op) {
      case AND -> Nodes.and(parts);
      case OR -> Nodes.or(parts);
      case MIN -> Nodes.min(parts.toArray(new Node[0]));
      default -> Nodes.max(parts.toArray(new Node[0]));
    };
  }
}
