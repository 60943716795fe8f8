package dev.halfspace.analysis;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Row;
import java.util.Locale;

/** Says in words why a function has no proof of convexity. */
final class Reasons {
  private static final int MOST_TERMS_TRIED = 100;

  private Reasons() {}

  static String of(Objective objective, double[] lower, double[] upper) {
    String wrongWay =
        objective.maximize() ? "maximises a convex function" : "minimises a concave function";
    return of(objective.body(), objective.sign(), wrongWay, new Curvatures(lower, upper));
  }

  static String of(Row row, double[] lower, double[] upper) {
    if (ConvexRows.isTwoSided(row)) {
      return row.lower() == row.upper()
          ? "is a nonlinear equality"
          : "bounds a nonlinear function from both sides";
    }
    boolean capped = row.upper() < Double.POSITIVE_INFINITY;
    String wrongWay =
        capped ? "bounds a concave function from above" : "bounds a convex function from below";
    return of(row.body(), capped ? 1 : -1, wrongWay, new Curvatures(lower, upper));
  }

  private static String of(Node body, double sign, String wrongWay, Curvatures curvatures) {
    if (curvatures.of(body) != Curvature.UNKNOWN) {
      return wrongWay;
    }
    if (Quadratic.of(body).isPresent()) {
      return "is an indefinite quadratic";
    }
    Node culprit = body;
    if (body.op() == Op.SUM) {
      int end = Math.min(body.size(), body.linearSize() + MOST_TERMS_TRIED);
      for (int k = body.linearSize(); k < end && culprit.op() == Op.SUM; k++) {
        if (!curvatures.of(body.argument(k)).times(sign * body.weight(k)).isConvex()) {
          culprit = body.argument(k);
        }
      }
    }
    return "holds "
        + describe(culprit)
        + " that is not provably "
        + (sign > 0 ? "convex" : "concave");
  }

  private static String describe(Node term) {
    return switch (term.op()) {
      case SUM -> "a sum";
      case MULTIPLY -> "a product term";
      case DIVIDE -> "a quotient term";
      case ORACLE -> "an oracle term";
      case CURVE -> "a term in " + term.curve().name().toLowerCase(Locale.ROOT);
      default -> "a term in " + term.op().name().toLowerCase(Locale.ROOT);
    };
  }
}
