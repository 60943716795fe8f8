package dev.halfspace.presolve;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import java.util.Optional;

/**
 * Restates each huge big-M as an indicator. An engine's tolerance, times such an M, lets a row that
 * is switched on go unheeded; an indicator holds exactly.
 */
public final class HugeSwitches {
  private static final double HUGE = 1e5;

  private HugeSwitches() {}

  /** Returns the same program with columns added at its end, if it has such a row. */
  public static Optional<Program> asIndicators(Program program) {
    Draft draft = program.draft();
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      if (Double.isInfinite(row.lower()) != Double.isInfinite(row.upper())) {
        draft.rows().set(i, restated(row, draft));
      }
    }
    boolean changed = draft.columns().size() > program.variableCount();
    return changed ? Optional.of(draft.build()) : Optional.empty();
  }

  private static Row restated(Row row, Draft draft) {
    double sign = Double.isInfinite(row.lower()) ? 1 : -1;
    Affine linear = Affine.partOf(row.body());
    double limit = sign * ((sign > 0 ? row.upper() : row.lower()) - linear.constant());
    Terms body = new Terms().add(sign, Affine.restOf(row.body()));
    int before = draft.columns().size();
    for (int k = 0; k < linear.size(); k++) {
      int j = linear.columns()[k];
      double weight = sign * linear.weights()[k];
      if (Math.abs(weight) < HUGE || !draft.columns().get(j).isBinary()) {
        body.add(weight, j);
        continue;
      }
      Node slack = draft.add(Column.continuous(row.name() + ".slack", 0, Math.abs(weight)));
      draft.indicators().add(new Indicator(weight > 0 ? j : complement(j, draft), slack.column()));
      body.add(-1, slack);
      limit -= Math.max(weight, 0);
    }
    return draft.columns().size() == before
        ? row
        : new Row(row.name(), body.sum(), Double.NEGATIVE_INFINITY, limit, row.source());
  }

  private static int complement(int binary, Draft draft) {
    String name = draft.columns().get(binary).name() + ".off";
    Node off = draft.add(Column.binary(name));
    draft.add(new Row(name, Nodes.add(Nodes.variable(binary), off), 1, 1));
    return off.column();
  }
}
