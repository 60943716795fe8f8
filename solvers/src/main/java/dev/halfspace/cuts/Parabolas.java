package dev.halfspace.cuts;

import dev.halfspace.analysis.Propagation;
import dev.halfspace.analysis.Square;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes scaled quadratic cuts of a convex program's rows. They hold at all its feasible points. */
public final class Parabolas {
  /** A square with a weight outside these gains nothing, or costs the engine its accuracy. */
  private static final double LIGHTEST = 1e-7;

  private static final double HEAVIEST = 1e7;

  private final List<ConvexRow> rows;
  private final List<Bending> bendings = new ArrayList<>();
  private final CutHygiene hygiene;

  public Parabolas(Program program, List<ConvexRow> rows) {
    this.rows = rows;
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    hygiene = new CutHygiene(lower.clone(), upper.clone());
    // The smaller the box, the more a cut may bend, and in an open one it may not at all.
    if (!Propagation.of(program).tighten(lower, upper)) {
      lower = program.lowerBounds();
      upper = program.upperBounds();
    }
    for (ConvexRow row : rows) {
      bendings.add(new Bending(row.function(), lower, upper));
    }
  }

  /** Returns whether row {@code k} is quadratic, so that one cut says all. */
  public boolean isExact(int k) {
    return bendings.get(k).isExact();
  }

  /**
   * Returns the cut at {@code x} of a positive combination of rows, as a function that must not be
   * positive; or null if it would be no more than the tangent.
   */
  public @Nullable Node cut(Map<Integer, Double> weights, double[] x) {
    Terms terms = new Terms();
    for (Map.Entry<Integer, Double> entry : weights.entrySet()) {
      for (Square square : bendings.get(entry.getKey()).at(x)) {
        double weight = entry.getValue() * square.weight();
        if (weight >= LIGHTEST) {
          terms.add(1, new Square(Math.min(HEAVIEST, weight), square.base()).node());
        }
      }
    }
    LinearRow tangent = terms.sum().isConstant() ? null : ConvexRow.surrogate(rows, weights, x);
    if (tangent == null || !hygiene.isMendable(tangent)) {
      return null;
    }
    return terms.add(1, tangent.excess()).sum();
  }
}
