package dev.halfspace.processor.check;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.graph.Constants;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.processor.check.Pieces.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;

/**
 * Finds the smallest term that keeps a sum from being convex whatever the data is. It gives data
 * the benefit of every doubt, because the built model is proven again.
 */
final class Shapes {
  /** A term that is not convex when it has this sign. */
  record Culprit(Term term, int sign, boolean bendsOtherWay) {}

  private final Bounds bounds;
  private final Map<Piece, Optional<Culprit>> judged = new HashMap<>();

  Shapes(Bounds bounds) {
    this.bounds = bounds;
  }

  /** Returns what keeps {@code sign * term} from being convex. */
  Optional<Culprit> culprit(Term term, int sign) {
    return culprit(List.of(new Piece(term, sign)));
  }

  Optional<Culprit> culprit(List<Piece> sum) {
    List<Piece> failing = new ArrayList<>();
    List<Piece> passing = new ArrayList<>();
    for (Piece piece : Pieces.of(sum)) {
      (judge(piece).isPresent() ? failing : passing).add(piece);
    }
    if (failing.isEmpty() || (failing.size() + passing.size() > 1 && mayBeConvex(sum))) {
      return Optional.empty();
    }
    Instance instance = new Instance(bounds, 0);
    Set<Element> curved = new HashSet<>();
    for (Piece piece : passing) {
      if (!isAffine(piece.term())) {
        curved.addAll(piece.term().variables());
      }
    }
    sum.forEach(piece -> instance.node(piece.term()));
    for (Piece piece : failing) {
      // Data may let the other terms in the same variables outweigh this one.
      if (instance.isExact() || !curved.containsAll(piece.term().variables())) {
        return judge(piece);
      }
    }
    return Optional.empty();
  }

  boolean isAffine(Term term) {
    return new Instance(bounds, 0).node(term).isAffine();
  }

  private Optional<Culprit> judge(Piece piece) {
    Optional<Culprit> known = judged.get(piece);
    if (known == null) {
      known = judgeAnew(piece.term(), piece.sign());
      judged.put(piece, known);
    }
    return known;
  }

  private Optional<Culprit> judgeAnew(Term term, int sign) {
    Term scaled = Pieces.scaled(term);
    if (scaled != null) {
      return bendsNeitherWay(scaled);
    }
    List<Term> alternatives = Pieces.alternatives(term);
    if (!alternatives.isEmpty()) {
      boolean any = alternatives.stream().anyMatch(option -> culprit(option, sign).isEmpty());
      return any ? Optional.empty() : culprit(alternatives.get(0), sign);
    }
    if (term.form() == Form.VARIABLE || mayBeConvex(term, sign)) {
      return Optional.empty();
    }
    if (mayBeConvex(term, -sign)) {
      return Optional.of(new Culprit(term, sign, true));
    }
    for (Term part : term.varyingParts()) {
      Optional<Culprit> inner = bendsNeitherWay(part);
      if (inner.isPresent()) {
        return inner;
      }
    }
    return Optional.of(new Culprit(term, sign, false));
  }

  private Optional<Culprit> bendsNeitherWay(Term term) {
    Optional<Culprit> up = culprit(term, 1);
    Optional<Culprit> down = up.isEmpty() ? up : culprit(term, -1);
    if (down.isEmpty()) {
      return down;
    }
    return !up.get().bendsOtherWay()
        ? up
        : !down.get().bendsOtherWay() ? down : Optional.of(new Culprit(term, 1, false));
  }

  private boolean mayBeConvex(Term term, int sign) {
    Instance first = new Instance(bounds, 0);
    first.node(term);
    return !first.isConclusive() || mayBeConvex(List.of(new Piece(term, sign)));
  }

  private boolean mayBeConvex(List<Piece> sum) {
    for (int guess = 0; guess < Guesses.COUNT; guess++) {
      Instance instance = new Instance(bounds, guess);
      Node total = Nodes.ZERO;
      for (Piece piece : sum) {
        total = Nodes.add(total, Nodes.scale(piece.sign(), instance.node(piece.term())));
      }
      // A guess that flattens the function has only hit on a cancellation, or missed a kink.
      Curvature found = Constants.areFinite(total) ? instance.curvature(total) : Curvature.UNKNOWN;
      boolean flat = total.isAffine() ? guess == 0 : total.isSmooth() || instance.isExact();
      if (found == Curvature.CONVEX || (found == Curvature.AFFINE && flat)) {
        return true;
      }
      if (instance.isExact() && instance.draft().columns().size() == fields(sum)) {
        return false;
      }
    }
    return false;
  }

  private static long fields(List<Piece> sum) {
    return sum.stream().flatMap(piece -> piece.term().variables().stream()).distinct().count();
  }
}
