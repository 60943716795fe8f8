package dev.halfspace.kernel;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A second check, for a point that lies far out where the model sets no bound. The tolerance grows
 * with a row's terms, so {@code x - y >= 1} and {@code x - y <= 0} would both hold at 1e9. Here it
 * stops growing, and rounding counts against the point.
 */
public final class FarPoints {
  private static final double FAR = 1e6;

  /** The tolerance grows to this multiple at most, unless the row's own limit is large. */
  private static final double MOST_GROWTH = 1e3;

  private final Program program;
  private final double tolerance;
  private @Nullable List<Row> rows;
  private @Nullable Tape tape;

  FarPoints(Program program, double tolerance) {
    this.program = program;
    this.tolerance = tolerance;
  }

  /** Returns whether some column of a point is far out on a side that has no bound. */
  public static boolean isFar(Program program, double[] x) {
    for (int j = 0; j < x.length; j++) {
      if (isFar(program.column(j), x[j])) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFar(Column column, double value) {
    return Math.abs(value) > FAR && Double.isInfinite(value > 0 ? column.upper() : column.lower());
  }

  boolean accepts(double[] x) {
    if (!isFar(program, x)) {
      return true;
    }
    if (rows == null || tape == null) {
      rows = binding();
      List<Node> roots = new ArrayList<>(rows.stream().map(Row::body).toList());
      program.clauses().stream()
          .map(Clause::condition)
          .filter(logic -> !logic.holdsOracle())
          .forEach(roots::add);
      tape = Tape.of(roots);
    }
    Interval[] ranges = Intervals.of(tape, x, x);
    double[] values = tape.values(x, tolerance);
    boolean[] far = new boolean[tape.size()];
    for (int position = 0; position < far.length; position++) {
      Node node = tape.node(position);
      far[position] = node.isVariable() && isFar(program.column(node.column()), x[node.column()]);
      for (int k = 0; k < node.size(); k++) {
        far[position] |= far[tape.argument(position, k)];
      }
      boolean compares = node.op() == Op.AT_MOST_ZERO || node.op() == Op.IS_ZERO;
      if (compares && far[position] && values[position] == 1) {
        Interval excess = ranges[tape.argument(position, 0)];
        if ((node.op() == Op.IS_ZERO ? excess.magnitude() : excess.upper()) > room(0)) {
          return false;
        }
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      Interval range = ranges[tape.root(i)];
      Row row = rows.get(i);
      if (far[tape.root(i)]
          && (range.lower() < row.lower() - room(row.lower())
              || range.upper() > row.upper() + room(row.upper()))) {
        return false;
      }
    }
    return true;
  }

  private double room(double limit) {
    return tolerance * Math.max(MOST_GROWTH, Math.abs(limit) / PointCheck.LARGE_TERM);
  }

  /** Returns the algebraic rows but those that define a free column, and so contradict no other. */
  private List<Row> binding() {
    int[] uses = new int[program.variableCount()];
    List<Node> curved = new ArrayList<>();
    for (Row row : program.rows()) {
      curved.add(Affine.restOf(row.body()));
      for (int j : Affine.partOf(row.body()).columns()) {
        uses[j]++;
      }
    }
    for (int j : Tape.of(curved).columns()) {
      uses[j] = 2;
    }
    List<Row> binding = new ArrayList<>();
    for (Row row : program.rows()) {
      boolean defines = false;
      for (int j : Affine.partOf(row.body()).columns()) {
        Column column = program.column(j);
        defines |=
            uses[j] == 1
                && !column.integer()
                && Double.isInfinite(column.lower())
                && Double.isInfinite(column.upper());
      }
      if (!defines && hasTightRange(row.body())) {
        binding.add(row);
      }
    }
    return binding;
  }

  /** Intervals take a choice's two branches, or a segment's two ends, even at a point. */
  private static boolean hasTightRange(Node body) {
    Tape tape = Tape.of(body.isSmooth() ? Nodes.ZERO : body);
    return !body.holdsOracle()
        && IntStream.range(0, tape.size())
            .mapToObj(position -> tape.node(position).op())
            .allMatch(op -> op.isSmooth() || op == Op.ABS || op == Op.MIN || op == Op.MAX);
  }
}
