package dev.halfspace.processor.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a sum into the terms of variables that it adds up, through loops and known factors. */
final class Pieces {
  /** A term with the sign of its factor. */
  record Piece(Term term, int sign) {}

  private Pieces() {}

  static List<Piece> of(List<Piece> sum) {
    List<Piece> pieces = new ArrayList<>();
    Set<Piece> seen = new HashSet<>();
    Deque<Piece> pending = new ArrayDeque<>(sum);
    while (!pending.isEmpty()) {
      Piece piece = pending.pop();
      if (piece.term.varies() && piece.sign != 0 && seen.add(piece)) {
        List<Piece> parts = split(piece.term, piece.sign);
        if (parts.isEmpty()) {
          pieces.add(piece);
        }
        for (int k = parts.size() - 1; k >= 0; k--) {
          pending.push(parts.get(k));
        }
      }
    }
    return pieces;
  }

  /** Returns the terms of variables that a choice, a loop or an array may stand for. */
  static List<Term> alternatives(Term term) {
    return switch (term.form()) {
      case CHOICE -> term.parts().subList(1, 3).stream().filter(Term::varies).toList();
      case CARRIED -> term.varyingParts().subList(0, 1);
      case ONE_OF -> term.varyingParts();
      default -> List.of();
    };
  }

  /** Returns the term that data of unknown sign multiplies, or null for any other term. */
  static @Nullable Term scaled(Term term) {
    boolean product = term.form() == Form.MULTIPLY && term.varyingParts().size() == 1;
    boolean quotient = term.form() == Form.DIVIDE && !term.part(1).varies();
    return product || quotient ? term.varyingParts().get(0) : null;
  }

  private static List<Piece> split(Term term, int sign) {
    Term scaled = scaled(term);
    if (scaled != null) {
      Term factor = term.part(term.part(0).varies() ? 1 : 0);
      return factor.isKnown()
          ? List.of(new Piece(scaled, sign * (int) Math.signum(factor.value())))
          : List.of();
    }
    List<Term> alternatives = alternatives(term);
    boolean allOccur =
        alternatives.size() == 1 || (term.form() == Form.CHOICE && term.part(0).varies());
    if (allOccur) {
      return alternatives.stream().map(alternative -> new Piece(alternative, sign)).toList();
    }
    return switch (term.form()) {
      case ADD -> List.of(new Piece(term.part(0), sign), new Piece(term.part(1), sign));
      case SUBTRACT -> List.of(new Piece(term.part(0), sign), new Piece(term.part(1), -sign));
      case NEGATE -> List.of(new Piece(term.part(0), -sign));
      case DECLARED, SUM_OVER, ANGLE -> List.of(new Piece(term.part(0), sign));
      default -> List.of();
    };
  }
}
