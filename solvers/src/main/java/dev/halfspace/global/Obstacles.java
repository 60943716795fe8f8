package dev.halfspace.global;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Names what may block a global proof: a missing bound, or an oracle that nothing encloses. */
final class Obstacles {
  private static final int MOST_NAMES = 3;

  private Obstacles() {}

  static Optional<String> of(Program program) {
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    Propagation.of(program).tighten(lower, upper);
    Curvatures curvatures = new Curvatures(lower, upper);
    List<Node> nonconvex = new ArrayList<>();
    for (Row row : program.rows()) {
      Curvature curvature = curvatures.of(row.body());
      if ((Double.isFinite(row.upper()) && !curvature.isConvex())
          || (Double.isFinite(row.lower()) && !curvature.isConcave())) {
        nonconvex.add(Affine.restOf(row.body()));
      }
    }
    if (!curvatures.of(program.objective().body()).isConvex()) {
      nonconvex.add(Affine.restOf(program.objective().body()));
    }
    Tape tape = Tape.of(nonconvex);
    for (int position = 0; position < tape.size(); position++) {
      Node node = tape.node(position);
      if (node.op() == Op.ORACLE && !node.blackBox().isConvex()) {
        return Optional.of(
            node.blackBox().source().prefix()
                + "A smooth oracle has no relaxation, so no method can prove a point optimal.");
      }
    }
    return missingBounds(program, tape.columns(), lower, upper);
  }

  private static Optional<String> missingBounds(
      Program program, int[] columns, double[] lower, double[] upper) {
    List<String> missing = new ArrayList<>();
    for (int j : columns) {
      boolean below = Double.isInfinite(lower[j]);
      boolean above = Double.isInfinite(upper[j]);
      if (below || above) {
        String side = below && above ? "bounds" : below ? "lower bound" : "upper bound";
        missing.add("'" + program.column(j).name() + "' has no " + side);
      }
    }
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    int shown = Math.min(MOST_NAMES, missing.size());
    return Optional.of(
        "A proof may need bounds on the variables of nonconvex terms: "
            + String.join(", ", missing.subList(0, shown))
            + (shown < missing.size()
                ? ", and " + (missing.size() - shown) + " more lack one."
                : "."));
  }
}
