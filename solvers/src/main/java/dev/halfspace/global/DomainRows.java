package dev.halfspace.global;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.PoleGaps;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * Rows that say where a program's functions have a value. SCIP's presolve can replace a root's row
 * by a bound and forget its domain, and SCIP lets a whole number come as near a pole as a real.
 */
final class DomainRows {
  private DomainRows() {}

  static List<Row> of(Program program) {
    Tape tape = Tape.of(program.neededBodies());
    Interval[] ranges = Intervals.of(tape, program.lowerBounds(), program.upperBounds());
    double[] gaps = PoleGaps.of(tape, j -> program.column(j).integer());
    boolean[] fromZero = new boolean[tape.size()];
    List<Row> rows = new ArrayList<>();
    for (int position = tape.size() - 1; position >= 0; position--) {
      Node node = tape.node(position);
      if (node.op() == Op.CURVE && node.curve().domainLow(node.value()) == 0) {
        fromZero[tape.argument(position, 0)] = true;
      }
      Interval range = ranges[position];
      double gap = gaps[position];
      if (fromZero[position] || range.lower() > -gap) {
        if (range.lower() < gap && (gap > 0 || node.isAffine())) {
          rows.add(Row.atLeast("domain", node, gap));
        }
      } else if (gap > 0 && Math.abs(range.upper()) < gap) {
        rows.add(Row.atMost("domain", node, -gap));
      }
    }
    return rows;
  }
}
