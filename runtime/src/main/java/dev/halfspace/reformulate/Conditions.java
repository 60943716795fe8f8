package dev.halfspace.reformulate;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.WholeValues;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads a condition as conjunctions and disjunctions of literals and comparisons, one level at a
 * time, so that nothing is multiplied out.
 */
final class Conditions {
  /** A constant this close below a whole number is that number. */
  private static final double WHOLE_TOLERANCE = 1e-9;

  private final Workspace workspace;

  Conditions(Workspace workspace) {
    this.workspace = workspace;
  }

  static boolean isLiteral(Node condition) {
    return condition.isVariable()
        || (condition.op() == Op.NOT && condition.argument(0).isVariable());
  }

  static boolean isComparison(Node condition) {
    return condition.op() == Op.AT_MOST_ZERO || condition.op() == Op.IS_ZERO;
  }

  /** Returns a literal as an affine function that is 1 where it holds. */
  static Node valueOf(Node literal) {
    return literal.isVariable() ? literal : Nodes.affine(-1, literal.argument(0), 1);
  }

  /** Returns the distinct operands of a condition read as an AND or as an OR. */
  List<Node> operands(Op connective, Node condition) {
    Set<Node> seen = new HashSet<>();
    List<Node> operands = new ArrayList<>();
    ArrayDeque<Node> pending = new ArrayDeque<>(List.of(condition));
    while (!pending.isEmpty()) {
      Node next = opened(pending.pop());
      boolean neutral = next.isConstant() && (next.value() != 0) == (connective == Op.AND);
      if (neutral || !seen.add(next)) {
        continue;
      }
      if (next.op() != connective) {
        operands.add(next);
      }
      for (int k = next.size() - 1; k >= 0 && next.op() == connective; k--) {
        pending.push(next.argument(k));
      }
    }
    return operands;
  }

  /** Returns the same condition as a constant, a literal, a comparison, an AND or an OR. */
  private Node opened(Node condition) {
    Node current = condition;
    while (!current.isConstant()
        && !isLiteral(current)
        && (!current.op().isCondition() || current.op() == Op.NOT)) {
      current =
          switch (current.op()) {
            case NOT -> negated(current.argument(0));
            case CHOICE -> cases(current.argument(0), current.argument(1), current.argument(2));
            default -> {
              Node opposite = Nodes.affine(-1, current, 1);
              yield opposite.isVariable() ? Nodes.not(opposite) : Nodes.atMostZero(opposite);
            }
          };
    }
    return current;
  }

  private Node negated(Node condition) {
    return switch (condition.op()) {
      case AND, OR -> {
        List<Node> opposites = new ArrayList<>();
        for (int k = 0; k < condition.size(); k++) {
          opposites.add(Nodes.not(condition.argument(k)));
        }
        yield condition.op() == Op.AND ? Nodes.or(opposites) : Nodes.and(opposites);
      }
      case CHOICE ->
          cases(
              condition.argument(0),
              Nodes.not(condition.argument(1)),
              Nodes.not(condition.argument(2)));
      case AT_MOST_ZERO -> positive(condition.argument(0));
      case IS_ZERO ->
          Nodes.or(
              List.of(
                  positive(Nodes.negate(condition.argument(0))), positive(condition.argument(0))));
      default -> Nodes.atMostZero(condition);
    };
  }

  /** Exact for whole numbers. For reals it is the closure, which keeps every bound valid. */
  private Node positive(Node function) {
    double least = 0;
    if (WholeValues.movesInWholeSteps(function, workspace::isWhole)) {
      double shift = function.op() == Op.SUM ? function.value() : 0;
      least = Math.floor(WHOLE_TOLERANCE - shift) + 1 + shift;
    }
    return Nodes.atMostZero(Nodes.affine(-1, function, least));
  }

  private static Node cases(Node test, Node then, Node otherwise) {
    Node opposite = Nodes.not(test);
    return isLiteral(test)
        ? Nodes.and(List.of(Nodes.or(List.of(opposite, then)), Nodes.or(List.of(test, otherwise))))
        : Nodes.or(
            List.of(Nodes.and(List.of(test, then)), Nodes.and(List.of(opposite, otherwise))));
  }
}
