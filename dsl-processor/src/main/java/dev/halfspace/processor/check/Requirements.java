package dev.halfspace.processor.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the model asks of each of its comparisons: to hold or to fail, always or only where a
 * disjunction chooses it. A comparison of reals cannot be asked to fail, as its edge would be open.
 */
final class Requirements {
  /**
   * A comparison that a root needs.
   *
   * @param negated whether it is needed to be false
   * @param optional whether it stands in a term of a disjunction
   */
  record Comparison(Term term, boolean negated, boolean optional, Root root) {
    /** Returns the terms whose sum, times {@code sign}, is at most zero where the need is met. */
    List<Pieces.Piece> excess(int sign) {
      int side = negated ? -sign : sign;
      return List.of(new Pieces.Piece(term.part(0), side), new Pieces.Piece(term.part(1), -side));
    }
  }

  /** A term, and whether its root gains as it rises (1), as it falls (-1), or either (0). */
  private record Use(Term term, int direction, boolean optional) {}

  private final Reporter reporter;
  private final List<Comparison> comparisons = new ArrayList<>();
  private final Map<Term, Boolean> optional = new LinkedHashMap<>();
  private final Deque<Use> pending = new ArrayDeque<>();

  Requirements(List<Root> roots, Reporter reporter) {
    this.reporter = reporter;
    for (Root root : roots) {
      Set<Use> seen = new HashSet<>();
      pending.add(new Use(root.term(), root.role() == Root.Role.MINIMIZE ? -1 : 1, false));
      while (!pending.isEmpty()) {
        Use use = pending.remove();
        if (use.term.varies() && seen.add(use)) {
          optional.merge(use.term, use.optional, Boolean::logicalAnd);
          visit(use, root);
        }
      }
    }
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  /** Returns each term of variables in the model, and whether only disjunctions use it. */
  Map<Term, Boolean> terms() {
    return optional;
  }

  private void visit(Use use, Root root) {
    Term term = use.term;
    int direction = use.direction;
    boolean several = term.varyingParts().size() > 1;
    switch (term.form()) {
      case AT_MOST, EQUAL -> {
        compare(use, root);
        int leaning = term.form() == Form.EQUAL ? 0 : direction;
        pass(use, 0, -leaning, false);
        pass(use, 1, leaning, false);
      }
      case NOT, NEGATE -> pass(use, 0, -direction, false);
      case SUBTRACT -> {
        pass(use, 0, direction, false);
        pass(use, 1, -direction, false);
      }
      case MULTIPLY -> {
        pass(use, 0, direction * sign(term.part(1)), false);
        pass(use, 1, direction * sign(term.part(0)), false);
      }
      case CHOICE -> {
        pass(use, 0, 0, true);
        pass(use, 1, direction, term.part(0).varies());
        pass(use, 2, direction, term.part(0).varies());
      }
      case AND -> passAll(use, direction, direction <= 0 && several);
      case OR -> passAll(use, direction, direction >= 0 && several);
      case FOR_ALL -> passAll(use, direction, direction <= 0);
      case EXISTS -> passAll(use, direction, direction >= 0);
      case COUNT -> passAll(use, direction, true);
      case SAME -> passAll(use, 0, true);
      case ADD, SUM_OVER, MIN, MAX, DECLARED, CARRIED, ONE_OF -> passAll(use, direction, false);
      // Nothing is known of what unseen code does with a condition, so nothing is held against it.
      case UNSEEN ->
          term.parts().stream()
              .filter(part -> part.sort() != Sort.BOOLEAN)
              .forEach(part -> pending.add(new Use(part, 0, true)));
      default -> passAll(use, 0, false);
    }
  }

  private static int sign(Term factor) {
    return factor.value() > 0 ? 1 : factor.value() < 0 ? -1 : 0;
  }

  private void passAll(Use use, int direction, boolean disjunctive) {
    for (int k = 0; k < use.term.parts().size(); k++) {
      pass(use, k, direction, disjunctive);
    }
  }

  private void pass(Use use, int k, int direction, boolean disjunctive) {
    pending.add(new Use(use.term.part(k), direction, use.optional || disjunctive));
  }

  private void compare(Use use, Root root) {
    Term term = use.term;
    if (use.direction >= 0) {
      comparisons.add(new Comparison(term, false, use.optional, root));
    }
    if (use.direction <= 0 && Sort.covering(term.parts()) == Sort.REAL) {
      rejectOpen(term, use.direction == 0);
    } else if (use.direction <= 0) {
      comparisons.add(new Comparison(term, true, use.optional, root));
    }
  }

  private void rejectOpen(Term term, boolean bothWays) {
    TreePath where = term.where();
    BinaryTree tree = (BinaryTree) where.getLeaf();
    String left = reporter.text(new TreePath(where, tree.getLeftOperand()));
    String right = reporter.text(new TreePath(where, tree.getRightOperand()));
    Tree.Kind kind = tree.getKind();
    boolean below = kind == Tree.Kind.LESS_THAN || kind == Tree.Kind.GREATER_THAN_EQUAL;
    String closed = "'%s %s %s'".formatted(left, below ? "<=" : ">=", right);
    String fix;
    if (bothWays) {
      fix =
          "Use abs, min or max, or let a boolean variable choose: 'low ? %s <= %s : %s >= %s'."
              .formatted(left, right, left, right);
    } else if (term.form() == Form.EQUAL) {
      fix = "Keep the sides apart by a margin: 'a <= b - margin || a >= b + margin'.";
    } else {
      fix = "Write " + closed + ", with a margin if the sides must differ.";
    }
    if (kind == Tree.Kind.LESS_THAN
        || kind == Tree.Kind.GREATER_THAN
        || kind == Tree.Kind.NOT_EQUAL_TO) {
      reporter.report(
          Tag.STRICT_INEQUALITY,
          where,
          reporter.quote(where) + " is strict, and its sides are not provably integers.",
          fix);
    } else {
      reporter.report(
          Tag.NEGATED_INEQUALITY,
          where,
          "The model needs %s to be false, which is a strict inequality between reals."
              .formatted(reporter.quote(where)),
          fix);
    }
  }
}
