package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The hull of a disjunction (Balas; Grossmann and Lee, "Generalized convex disjunctive programming:
 * nonlinear convex hull relaxation"). A comparison that is not provably convex, or that lacks a
 * bound, is left to {@link BigM}, within the same disjunction.
 */
final class Hull {
  private Hull() {}

  static void add(Workspace workspace, Disjunction disjunction, boolean conic) {
    Map<Term, Set<Integer>> needs = new HashMap<>();
    Map<Term, List<Term.Comparison>> copied = new HashMap<>();
    Map<Term, BigM> bigMs = new HashMap<>();
    for (Term term : disjunction.terms()) {
      Set<Integer> columns = new HashSet<>();
      List<Term.Comparison> comparisons = new ArrayList<>();
      BigM bigM = new BigM(workspace, disjunction, term);
      for (Term.Comparison comparison : term.comparisons()) {
        if (!fits(comparison, workspace)) {
          bigM.add(comparison);
        } else if (!followsFromBounds(comparison, term, workspace)) {
          comparisons.add(comparison);
          for (int j : Tape.of(comparison.body()).columns()) {
            columns.add(j);
          }
        }
      }
      needs.put(term, columns);
      copied.put(term, comparisons);
      bigMs.put(term, bigM);
    }
    Copies copies = new Copies(workspace, disjunction, needs);
    for (Term term : disjunction.terms()) {
      for (Term.Comparison comparison : Objects.requireNonNull(copied.get(term))) {
        if (comparison.body().isAffine()) {
          workspace.add(comparison.withBody(copies.homogenised(comparison.body(), term)));
        } else if (!addPerspective(workspace, copies, term, comparison, conic)) {
          Objects.requireNonNull(bigMs.get(term)).add(comparison);
        }
      }
    }
  }

  /** Adds the row and returns true, unless it would not be provably convex. */
  private static boolean addPerspective(
      Workspace workspace, Copies copies, Term term, Term.Comparison written, boolean conic) {
    Term.Comparison comparison =
        conic ? ConicForms.forHull(written, term.box(), workspace) : written;
    Leaves leaves = Leaves.of(comparison, term.box(), workspace).orElse(null);
    if (leaves == null || !leaves.isConvex()) {
      return false;
    }
    Origin origin = comparison.origin();
    IntFunction<Node> parts = k -> copies.homogenised(leaves.leaves().get(k), term);
    Terms body = new Terms().add(1, copies.homogenised(comparison.body(), term));
    for (Leaves piece : leaves.pieces()) {
      Optional<Node> cone =
          conic ? new ConicPerspective(workspace, term, origin).of(piece, parts) : Optional.empty();
      Optional<Node> perspective =
          cone.or(
              () -> new Perspective(workspace, term, origin).of(piece, parts, Perspective.EPSILON));
      if (perspective.isEmpty()) {
        return false;
      }
      body.add(1, perspective.get());
    }
    workspace.addAtMostZero(origin, body.sum());
    return true;
  }

  /**
   * A variable needs a bound only on the side that the comparison pushes it away from, so an
   * epigraph variable needs no upper one.
   */
  private static boolean fits(Term.Comparison comparison, Workspace workspace) {
    Node body = comparison.body();
    boolean fits = body.isAffine() || (!comparison.equality() && !body.holdsOracle());
    Affine linear = Affine.partOf(body);
    for (int k = 0; k < linear.size(); k++) {
      Interval bounds = workspace.bounds(linear.columns()[k]);
      double needed = linear.weights()[k] > 0 ? bounds.upper() : bounds.lower();
      fits &= Copies.isUsable(comparison.equality() ? bounds.magnitude() : needed);
    }
    for (int j : body.isAffine() ? new int[0] : Tape.of(Affine.restOf(body)).columns()) {
      fits &= Copies.isUsable(workspace.bounds(j).magnitude());
    }
    return fits;
  }

  private static boolean followsFromBounds(
      Term.Comparison comparison, Term term, Workspace workspace) {
    if (!comparison.body().isAffine()) {
      return false;
    }
    Interval range = term.box().range(comparison.body(), workspace);
    return Workspace.tidied(comparison.equality() ? range.magnitude() : range.upper()) <= 0;
  }
}
