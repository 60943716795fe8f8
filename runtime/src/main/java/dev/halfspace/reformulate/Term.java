package dev.halfspace.reformulate;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One term of a disjunction: smooth comparisons that hold where its guard is 1. */
final class Term {
  /** {@code body <= 0} or {@code body == 0}. */
  record Comparison(Node body, boolean equality, Origin origin) {
    Comparison withBody(Node other) {
      return new Comparison(other, equality, origin);
    }
  }

  private final Node guard;
  private final @Nullable Term parent;
  private final List<Comparison> comparisons = new ArrayList<>();
  private @Nullable Box box = Box.UNCHANGED;

  /** Takes an affine guard that is 0 or 1, and the term that holds whenever this one is chosen. */
  Term(Node guard, @Nullable Term parent) {
    this.guard = guard;
    this.parent = parent;
  }

  Node guard() {
    return guard;
  }

  /** Returns one less the guard. */
  Node off() {
    return Nodes.affine(-1, guard, 1);
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  /** Replaces each comparison by others that say the same. */
  void rewrite(Function<Comparison, List<Comparison>> rule) {
    List<Comparison> written = List.copyOf(comparisons);
    comparisons.clear();
    for (Comparison comparison : written) {
      comparisons.addAll(rule.apply(comparison));
    }
  }

  boolean isPossible() {
    return box != null;
  }

  /** Returns the bounds that hold where this possible term is chosen. */
  Box box() {
    return Objects.requireNonNull(box);
  }

  /** Derives the term's bounds, or that it can never be chosen. Its parent must have done so. */
  void tighten(Workspace workspace) {
    Box outer = parent == null ? Box.UNCHANGED : parent.box;
    box =
        outer == null || workspace.range(guard).upper() < 0.5
            ? null
            : outer.narrowedBy(comparisons, workspace).orElse(null);
  }
}
