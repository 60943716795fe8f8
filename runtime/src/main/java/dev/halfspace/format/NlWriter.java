package dev.halfspace.format;

import static dev.halfspace.format.NlLayout.IN_BOTH;
import static dev.halfspace.format.NlLayout.IN_OBJECTIVE;
import static dev.halfspace.format.NlLayout.IN_ROWS;
import static dev.halfspace.format.NlLayout.LINEAR;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a {@link Portable} program as a text {@code .nl} file, with its names beside it. */
final class NlWriter {
  private final Program program;
  private final NlLayout layout;
  private final Output out;
  private final List<Affine> jacobian = new ArrayList<>();
  private final Affine gradient;
  private final List<String> rowNames = new ArrayList<>();
  private final List<String> columnNames = new ArrayList<>();

  private NlWriter(Program program, Output out) {
    this.program = program;
    this.out = out;
    layout = new NlLayout(program);
    for (int i : layout.rows) {
      jacobian.add(layout.gradient(i));
      rowNames.add(program.row(i).name());
    }
    gradient = layout.gradient(layout.rows.length);
    rowNames.add(program.objective().name());
    for (int j : layout.columns) {
      columnNames.add(program.column(j).name());
    }
  }

  static void write(Program program, Path file) {
    try (Output out = new Output(file)) {
      NlWriter writer = new NlWriter(program, out);
      writer.header();
      writer.orderedSets();
      writer.expressions();
      writer.startAndBounds();
      writer.linearParts();
      Names.write(file, ".row", writer.rowNames);
      Names.write(file, ".col", writer.columnNames);
    }
  }

  private void header() {
    int[][] counts = layout.columnCounts();
    int inBoth = IntStream.of(counts[IN_BOTH]).sum();
    int inRows = inBoth + IntStream.of(counts[IN_ROWS]).sum();
    int onlyInObjective = IntStream.of(counts[IN_OBJECTIVE]).sum();
    List<Row> rows = program.rows();
    out.add("g3 1 1 0\t# written by Halfspace\n");
    headerLine(
        "vars, constraints, objectives, ranges, eqns",
        program.variableCount(),
        rows.size(),
        1,
        rows.stream().filter(row -> boundsKind(row.lower(), row.upper()) == 0).count(),
        rows.stream().filter(row -> row.lower() == row.upper()).count());
    headerLine(
        "nonlinear constraints, objectives",
        Arrays.stream(layout.rows).filter(layout::isNonlinear).count(),
        layout.isNonlinear(rows.size()) ? 1 : 0);
    headerLine("network constraints: nonlinear, linear", 0, 0);
    headerLine(
        "nonlinear vars in constraints, objectives, both",
        inRows,
        onlyInObjective == 0 ? inBoth : inRows + onlyInObjective,
        inBoth);
    headerLine("linear network variables; functions; arith, flags", 0, 0, 0, 1);
    headerLine(
        "discrete variables: binary, integer, nonlinear (b,c,o)",
        counts[LINEAR][1],
        counts[LINEAR][2],
        counts[IN_BOTH][2],
        counts[IN_ROWS][2],
        counts[IN_OBJECTIVE][2]);
    headerLine(
        "nonzeros in Jacobian, gradients",
        jacobian.stream().mapToLong(Affine::size).sum(),
        gradient.size());
    headerLine("max name lengths: constraints, variables", longest(rowNames), longest(columnNames));
    headerLine(
        "common exprs: b,c,o,c1,o1",
        layout.definedCount(IN_BOTH),
        layout.definedCount(IN_ROWS),
        layout.definedCount(IN_OBJECTIVE),
        0,
        0);
  }

  private void headerLine(String comment, long... counts) {
    for (long count : counts) {
      out.add(" " + count);
    }
    out.add("\t# " + comment + "\n");
  }

  private static int longest(List<String> names) {
    return names.stream().mapToInt(n -> n.getBytes(StandardCharsets.UTF_8).length).max().orElse(0);
  }

  private void orderedSets() {
    List<OrderedSet> sets = program.orderedSets();
    int members = sets.stream().mapToInt(set -> set.members().size()).sum();
    for (String suffix : members == 0 ? List.<String>of() : List.of("sosno", "ref")) {
      out.add("S0 " + members + " " + suffix + "\n");
      for (int s = 0; s < sets.size(); s++) {
        OrderedSet set = sets.get(s);
        int number = set.width() == 1 ? s + 1 : -(s + 1);
        for (int k = 0; k < set.members().size(); k++) {
          out.line(
              layout.index(set.members().get(k).column()), suffix.equals("ref") ? k + 1 : number);
        }
      }
    }
  }

  private void expressions() {
    NlSpelling spelling = new NlSpelling(layout);
    for (int position : layout.defined) {
      out.add("V").line(layout.indexAt(position), 0, 0);
      spelling.define(position, out);
    }
    for (int k = 0; k < layout.rows.length; k++) {
      out.add("C").line(k);
      spelling.write(layout.tape.root(layout.rows[k]), out);
    }
    out.add("O").line(0, program.objective().maximize() ? 1 : 0);
    boolean nonlinear = layout.isNonlinear(layout.rows.length);
    if (!nonlinear || gradient.constant() != 0) {
      out.add(nonlinear ? "o0\nn" : "n").line(gradient.constant());
    }
    if (nonlinear) {
      spelling.write(layout.tape.root(layout.rows.length), out);
    }
  }

  private void startAndBounds() {
    List<Column> columns = Arrays.stream(layout.columns).mapToObj(program::column).toList();
    int[] started =
        IntStream.range(0, columns.size())
            .filter(k -> Double.isFinite(columns.get(k).start()))
            .toArray();
    out.add("x").line(started.length);
    for (int k : started) {
      out.line(k, columns.get(k).start());
    }
    out.add(jacobian.isEmpty() ? "" : "r\n");
    for (int k = 0; k < jacobian.size(); k++) {
      Row row = program.row(layout.rows[k]);
      bounds(row.lower() - jacobian.get(k).constant(), row.upper() - jacobian.get(k).constant());
    }
    out.add("b\n");
    for (Column column : columns) {
      bounds(column.lower(), column.upper());
    }
  }

  private static int boundsKind(double lower, double upper) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return upper == Double.POSITIVE_INFINITY ? 3 : 1;
    }
    return upper == Double.POSITIVE_INFINITY ? 2 : lower == upper ? 4 : 0;
  }

  private void bounds(double lower, double upper) {
    int kind = boundsKind(lower, upper);
    switch (kind) {
      case 0 -> out.line(kind, lower, upper);
      case 1 -> out.line(kind, upper);
      case 3 -> out.line(kind);
      default -> out.line(kind, lower);
    }
  }

  private void linearParts() {
    int[] entries = new int[program.variableCount()];
    for (Affine row : jacobian) {
      for (int index : row.columns()) {
        entries[index]++;
      }
    }
    if (entries.length > 0) {
      out.add("k").line(entries.length - 1);
    }
    for (int k = 0, before = 0; k < entries.length - 1; k++) {
      before += entries[k];
      out.line(before);
    }
    for (int k = 0; k < jacobian.size(); k++) {
      linearPart("J", k, jacobian.get(k));
    }
    linearPart("G", 0, gradient);
  }

  private void linearPart(String letter, int index, Affine part) {
    if (part.size() > 0) {
      out.add(letter).line(index, part.size());
    }
    for (int k = 0; k < part.size(); k++) {
      out.line(part.columns()[k], part.weights()[k]);
    }
  }
}
