package dev.halfspace.presolve;

import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.List;
import java.util.Optional;

/** Tightens bounds and big-M coefficients, and removes fixed columns. The feasible set stays. */
public final class Tightening {
  /** A coefficient has to shrink by this share to be worth a new row. */
  private static final double WORTHWHILE = 1e-3;

  private final Program program;
  private final double[] lower;
  private final double[] upper;

  private Tightening(Program program) {
    this.program = program;
    lower = program.lowerBounds();
    upper = program.upperBounds();
  }

  /** Returns the step, or nothing when propagation proves that there is no point. */
  public static Optional<Reformulation> of(Program program, double tolerance) {
    Tightening step = new Tightening(program);
    if (!Propagation.of(program, tolerance).tighten(step.lower, step.upper)) {
      return Optional.empty();
    }
    Program stronger =
        MultipleBigM.strengthen(step.withSmallerCoefficients(), step.lower, step.upper);
    step.keepUsefulBounds();
    return Optional.of(step.withoutFixedColumns(stronger));
  }

  /** A bound that only repeats the linear rows makes the NLPs degenerate, and helps no cut. */
  private void keepUsefulBounds() {
    boolean[] useful = new boolean[lower.length];
    for (Node body : program.bodies()) {
      for (int j : body.isAffine() ? new int[0] : Tape.of(body).columns()) {
        useful[j] = true;
      }
    }
    for (int j = 0; j < lower.length; j++) {
      Column column = program.column(j);
      if (!useful[j] && !column.integer() && lower[j] != upper[j]) {
        lower[j] = column.lower();
        upper[j] = column.upper();
      }
    }
  }

  private Program withSmallerCoefficients() {
    Draft draft = program.draft();
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      boolean oneSided = Double.isInfinite(row.lower()) != Double.isInfinite(row.upper());
      // The engines do this for linear rows.
      if (oneSided && !row.isLinear() && !row.body().holdsOracle()) {
        draft.rows().set(i, withSmallerM(row));
      }
    }
    return draft.build();
  }

  /**
   * Where one state of a binary leaves the row slack everywhere, takes that slack out of its
   * weight.
   */
  private Row withSmallerM(Row row) {
    double sign = Double.isInfinite(row.lower()) ? 1 : -1;
    Affine linear = Affine.partOf(row.body());
    int largest = -1;
    for (int k = 0; k < linear.size(); k++) {
      int j = linear.columns()[k];
      boolean larger =
          largest < 0 || Math.abs(linear.weights()[k]) > Math.abs(linear.weights()[largest]);
      largest = program.column(j).isBinary() && lower[j] < upper[j] && larger ? k : largest;
    }
    if (largest < 0) {
      return row;
    }
    Node binary = Nodes.variable(linear.columns()[largest]);
    double weight = sign * linear.weights()[largest];
    Node others = new Terms().add(sign, row.body()).add(-weight, binary).sum();
    double limit = sign > 0 ? row.upper() : -row.lower();
    double slack = limit - Intervals.of(others, lower, upper).upper() - Math.min(0, weight);
    if (!(slack > WORTHWHILE * Math.abs(weight) && slack < Math.abs(weight))) {
      return row;
    }
    Node body = new Terms().add(1, others).add(weight - Math.copySign(slack, weight), binary).sum();
    return new Row(
        row.name(),
        body,
        Double.NEGATIVE_INFINITY,
        weight > 0 ? limit - slack : limit,
        row.source());
  }

  private Reformulation withoutFixedColumns(Program source) {
    boolean[] pinned = new boolean[lower.length];
    for (Indicator indicator : source.indicators()) {
      pinned[indicator.binary()] = true;
      pinned[indicator.slack()] = true;
    }
    // Substituting spells compiled patterns out, and the NLPs drop fixed columns by themselves.
    boolean compiled = source.objective().written().holdsPattern();
    for (Row row : source.rows()) {
      compiled |= row.written().holdsPattern();
    }
    Draft draft = new Draft(source.name());
    Node[] replacements = new Node[lower.length];
    for (int j = 0; j < lower.length; j++) {
      boolean goes = lower[j] == upper[j] && !pinned[j] && !compiled;
      replacements[j] =
          goes
              ? Nodes.constant(lower[j])
              : draft.add(source.column(j).withBounds(lower[j], upper[j]));
    }
    if (draft.columns().size() == lower.length) {
      draft.rows().addAll(source.rows());
      draft.setObjective(source.objective());
    } else {
      List<Node> bodies = Tape.of(source.bodies()).substitute(j -> replacements[j]);
      for (int i = 0; i < source.rows().size(); i++) {
        // Propagation has found such a row to hold, and the ledger checks it again.
        if (!bodies.get(i).isConstant()) {
          draft.add(source.row(i).withBody(bodies.get(i)));
        }
      }
      draft.setObjective(source.objective().withBody(bodies.get(source.rows().size())));
    }
    for (Indicator each : source.indicators()) {
      draft
          .indicators()
          .add(
              new Indicator(
                  replacements[each.binary()].column(), replacements[each.slack()].column()));
    }
    return new Reformulation(draft.build(), x -> restore(replacements, x));
  }

  private static double[] restore(Node[] replacements, double[] x) {
    double[] point = new double[replacements.length];
    for (int j = 0; j < point.length; j++) {
      point[j] =
          replacements[j].isConstant() ? replacements[j].value() : x[replacements[j].column()];
    }
    return point;
  }
}
