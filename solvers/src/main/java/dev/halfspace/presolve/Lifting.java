package dev.halfspace.presolve;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Budget;
import java.util.List;

/**
 * Splits convex rows into terms of few variables, each under a column of its own. A few cuts on
 * each term then do the work of exponentially many on the whole; see Kronqvist, Lundell and
 * Westerlund, "Reformulations for utilizing separability when solving convex MINLP problems".
 */
public final class Lifting {
  /** A big-M row that is curved in so few columns stays whole, so each cut gets its own small M. */
  private static final int FEW_COLUMNS = 3;

  private final Auxiliaries auxiliaries;
  private final Compositions compositions;

  private Lifting(Program program) {
    auxiliaries = new Auxiliaries(program);
    compositions = new Compositions(auxiliaries);
  }

  /** Takes a program in convex form. */
  public static Formulation of(Program program, Budget budget) {
    return new Lifting(program).lift(program, budget);
  }

  private Formulation lift(Program program, Budget budget) {
    for (Row row : program.rows()) {
      if (!row.isLinear()) {
        row.excesses().forEach(auxiliaries::demand);
      }
    }
    Node objective = overCeilings(Pieces.of(program.objective().body(), auxiliaries, true));
    for (Node row = auxiliaries.nextDemand(); row != null; row = auxiliaries.nextDemand()) {
      if (row.isAffine() || budget.expired() || isSmallBigM(row)) {
        auxiliaries.emit(row);
        continue;
      }
      Pieces pieces = Pieces.of(row, auxiliaries, true);
      if (pieces.curved().size() == 1) {
        compositions.lift(pieces.curved().get(0), pieces.affine());
      } else {
        auxiliaries.emit(overCeilings(pieces));
      }
    }
    return auxiliaries.finish(objective);
  }

  private Node overCeilings(Pieces pieces) {
    Terms sum = new Terms().add(1, pieces.affine());
    List<Node> curved = pieces.curved();
    for (Node piece : curved) {
      sum.add(1, ceiling(piece));
    }
    return sum.sum();
  }

  /** The square of a binary is the binary. */
  private Node ceiling(Node piece) {
    Node term = Nodes.unscaled(piece);
    Node base = term.isPower(2) ? term.argument(0) : term;
    return base.isVariable() && auxiliaries.column(base.column()).isBinary()
        ? Nodes.scale(Nodes.factor(piece), base)
        : auxiliaries.above(piece);
  }

  private boolean isSmallBigM(Node row) {
    boolean switched = false;
    for (int j : Affine.partOf(row).columns()) {
      switched |= auxiliaries.column(j).isBinary();
    }
    if (!switched) {
      return false;
    }
    int[] curved = Tape.of(Affine.restOf(row)).columns();
    for (int j : curved) {
      switched &= !auxiliaries.column(j).isBinary();
    }
    return switched && curved.length <= FEW_COLUMNS;
  }
}
