package dev.halfspace.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * Checks points against a program as it was written, sharing no code with the derivative evaluator.
 * A row holds within the tolerance, which grows in proportion once its terms pass {@link
 * #LARGE_TERM}.
 */
public final class PointCheck {
  /** Above this size, rounding in a row's terms would swamp an absolute tolerance. */
  public static final double LARGE_TERM = 100;

  /**
   * A binary's term and a constant are exact but for rounding, so only this share of their size
   * counts. In full, a big M would excuse any violation of the row that it switches on.
   */
  public static final double EXACT_SHARE = 1e-6;

  /**
   * What a check found.
   *
   * @param point the given point, with integers rounded and all values within their bounds
   * @param violation the worst scaled violation; infinite where something is undefined
   * @param rowValues each row's body
   */
  public record Verdict(double[] point, double objective, double violation, double[] rowValues) {}

  private final Program program;
  private final double tolerance;
  private final Tape tape;

  public PointCheck(Program program, double tolerance) {
    this.program = program;
    this.tolerance = tolerance;
    List<Node> roots = new ArrayList<>(program.bodies());
    for (Clause clause : program.clauses()) {
      roots.add(clause.condition());
    }
    for (OrderedSet set : program.orderedSets()) {
      roots.addAll(set.members());
    }
    tape = Tape.of(roots);
  }

  /** Returns whether the verdict is of a feasible point. */
  public boolean accepts(Verdict verdict) {
    return verdict.violation() <= tolerance;
  }

  /** Judges the point that is left when the integers are rounded and the bounds are enforced. */
  public Verdict check(double[] candidate) {
    double[] x = new double[program.variableCount()];
    double worst = 0;
    for (int j = 0; j < x.length; j++) {
      Column column = program.column(j);
      double low = column.integer() ? Math.ceil(column.lower() - tolerance) : column.lower();
      double high = column.integer() ? Math.floor(column.upper() + tolerance) : column.upper();
      double value = column.integer() ? Math.rint(candidate[j]) : candidate[j];
      x[j] = Math.max(low, Math.min(high, value)) + 0.0;
      worst = Math.max(worst, Double.isFinite(x[j]) ? x[j] - high : Double.NaN);
    }
    double[] values = tape.values(x, tolerance);
    double[] rowValues = new double[program.rows().size()];
    int root = 0;
    for (Row row : program.rows()) {
      int position = tape.root(root);
      double value = values[position];
      rowValues[root++] = value;
      double excess = Math.max(row.lower() - value, value - row.upper());
      if (row.lower() == Double.NEGATIVE_INFINITY && row.upper() == Double.POSITIVE_INFINITY) {
        continue;
      }
      if (!Double.isFinite(value)) {
        worst = Double.NaN;
      } else if (excess > 0) {
        worst = Math.max(worst, excess / Math.max(1, largestTerm(position, values) / LARGE_TERM));
      }
    }
    double objective = values[tape.root(root++)];
    for (int c = 0; c < program.clauses().size(); c++) {
      worst = Math.max(worst, 1 - values[tape.root(root++)]);
    }
    for (OrderedSet set : program.orderedSets()) {
      int first = -1;
      for (int k = 0; k < set.members().size(); k++) {
        double size = Math.abs(values[tape.root(root++)]);
        if (!Double.isFinite(size) || (first >= 0 && k >= first + set.width())) {
          worst = Math.max(worst, size);
        } else if (first < 0 && !(size <= tolerance)) {
          first = k;
        }
      }
    }
    for (Indicator indicator : program.indicators()) {
      worst = Math.max(worst, x[indicator.binary()] * Math.abs(x[indicator.slack()]));
    }
    boolean defined = Double.isFinite(objective) && !Double.isNaN(worst);
    return new Verdict(x, objective, defined ? worst : Double.POSITIVE_INFINITY, rowValues);
  }

  /** The nonlinear terms count as one, so that their cancelling buys no room. */
  private double largestTerm(int position, double[] values) {
    Node body = tape.node(position);
    if (body.op() != Op.SUM) {
      return Math.abs(values[position]);
    }
    double largest = 0;
    double curved = 0;
    for (int k = 0; k < body.size(); k++) {
      double term = body.weight(k) * values[tape.argument(position, k)];
      if (k < body.linearSize()) {
        boolean exact = program.column(body.argument(k).column()).isBinary();
        largest = Math.max(largest, Math.abs(term) * (exact ? EXACT_SHARE : 1));
      } else {
        curved += term;
      }
    }
    return Math.max(largest, sizeOfRest(curved, body.value()));
  }

  /** Returns the size that counts of a row's nonlinear terms and its constant. */
  public static double sizeOfRest(double curved, double constant) {
    return Math.max(
        EXACT_SHARE * Math.abs(constant), Math.min(Math.abs(curved), Math.abs(curved + constant)));
  }
}
