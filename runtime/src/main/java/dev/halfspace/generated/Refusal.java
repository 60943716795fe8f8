package dev.halfspace.generated;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Notation;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Tape;
import dev.halfspace.problem.ModelException;

/** Says which term, with which value, breaks a claim of {@code @Convex}. */
final class Refusal {
  private static final int LONGEST_TERM = 120;

  private Refusal() {}

  static ModelException ofObjective(Program program) {
    Objective goal = program.objective();
    return of(
        program, "the objective '" + goal.name() + "'", goal.source(), goal.body(), goal.sign());
  }

  static ModelException of(Program program, Row row) {
    // Lowering names its own rows after their origin and a tilde.
    int tilde = row.name().indexOf('~');
    String owner = "'" + (tilde < 0 ? row.name() : row.name().substring(0, tilde)) + "'";
    boolean capped = row.upper() < Double.POSITIVE_INFINITY;
    if (capped && row.lower() > Double.NEGATIVE_INFINITY) {
      return error(
          row.source(),
          owner
              + " is a nonlinear equality that cannot be relaxed: "
              + text(program, row.body())
              + ".");
    }
    return of(program, owner, row.source(), row.body(), capped ? 1 : -1);
  }

  /** Explains why {@code sign * body} has no proof of convexity. */
  static ModelException of(Program program, String owner, Source source, Node body, double sign) {
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    if (!Propagation.of(program).tighten(lower, upper)) {
      lower = program.lowerBounds();
      upper = program.upperBounds();
    }
    Curvatures curvatures = new Curvatures(lower, upper);
    Node culprit = body;
    double weight = 1;
    double worst = 0;
    for (int k = body.op() == Op.SUM ? body.linearSize() : body.size(); k < body.size(); k++) {
      Curvature bend = curvatures.of(body.argument(k)).times(sign * body.weight(k));
      // A term that bends the wrong way is surely at fault; of the others, the heaviest is
      // likeliest.
      double blame =
          bend == Curvature.CONCAVE
              ? Double.POSITIVE_INFINITY
              : bend.isConvex() ? 0 : Math.abs(body.weight(k));
      if (blame > worst) {
        worst = blame;
        culprit = body.argument(k);
        weight = body.weight(k);
      }
    }
    String bounds = "";
    int[] columns = Tape.of(culprit).columns();
    if (columns.length == 1 && curvatures.of(culprit) == Curvature.UNKNOWN) {
      int j = columns[0];
      bounds = " for " + program.column(j).name() + " in [" + lower[j] + ", " + upper[j] + "]";
    }
    return error(
        source,
        "With this data, %s holds the term %s, which is not provably %s%s."
            .formatted(
                owner,
                text(program, Nodes.scale(weight, culprit)),
                sign > 0 ? "convex" : "concave",
                bounds));
  }

  private static String text(Program program, Node node) {
    String text = Notation.of(node, j -> program.column(j).name());
    return text.length() <= LONGEST_TERM ? text : text.substring(0, LONGEST_TERM) + " ...";
  }

  private static ModelException error(Source source, String problem) {
    return new ModelException(
        source.prefix()
            + "error: [NotConvex] "
            + problem
            + "\n    Correct the data or the bounds, or remove @Convex.");
  }
}
