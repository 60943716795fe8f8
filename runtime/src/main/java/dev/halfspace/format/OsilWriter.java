package dev.halfspace.format;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a {@link Portable} program as OSiL. */
final class OsilWriter {
  private final Program program;
  private final Output out;
  private final List<Affine> linear;

  private OsilWriter(Program program, Output out) {
    this.program = program;
    this.out = out;
    linear = program.bodies().stream().map(Affine::partOf).toList();
  }

  static void write(Program program, Path file) {
    OsilSpelling spelling =
        new OsilSpelling(Tape.of(program.bodies().stream().map(Affine::restOf).toList()));
    try (Output out = new Output(file)) {
      out.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
      out.add("<osil xmlns=\"os.optimizationservices.org\">\n");
      out.add("<instanceHeader><name>" + escape(program.name()) + "</name></instanceHeader>\n");
      out.add("<instanceData>\n");
      OsilWriter writer = new OsilWriter(program, out);
      writer.variables();
      writer.objective();
      writer.constraints();
      writer.linearParts();
      writer.nonlinearParts(spelling);
      writer.orderedSets();
      out.add("</instanceData>\n</osil>\n");
    }
  }

  private void variables() {
    out.add("<variables numberOfVariables=\"" + program.variableCount() + "\">\n");
    for (Column column : program.columns()) {
      out.add("<var name=\"" + escape(column.name()) + "\"");
      if (column.integer()) {
        out.add(column.lower() == 0 && column.upper() == 1 ? " type=\"B\"" : " type=\"I\"");
      }
      attribute("lb", column.lower(), 0);
      attribute("ub", column.upper(), Double.POSITIVE_INFINITY);
      out.add("/>\n");
    }
    out.add("</variables>\n");
  }

  private void objective() {
    Objective objective = program.objective();
    Affine part = linear.get(program.rows().size());
    out.add("<objectives numberOfObjectives=\"1\">\n<obj name=\"" + escape(objective.name()));
    out.add("\" maxOrMin=\"" + (objective.maximize() ? "max" : "min") + "\"");
    attribute("constant", part.constant(), 0);
    out.add(" numberOfObjCoef=\"" + part.size() + "\">\n");
    for (int k = 0; k < part.size(); k++) {
      out.add("<coef idx=\"" + part.columns()[k] + "\">").add(part.weights()[k]).add("</coef>\n");
    }
    out.add("</obj>\n</objectives>\n");
  }

  private void constraints() {
    out.add("<constraints numberOfConstraints=\"" + program.rows().size() + "\">\n");
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      out.add("<con name=\"" + escape(row.name()) + "\"");
      attribute("lb", row.lower() - linear.get(i).constant(), Double.NEGATIVE_INFINITY);
      attribute("ub", row.upper() - linear.get(i).constant(), Double.POSITIVE_INFINITY);
      out.add("/>\n");
    }
    out.add("</constraints>\n");
  }

  private void linearParts() {
    List<Affine> rows = linear.subList(0, program.rows().size());
    long entries = rows.stream().mapToLong(Affine::size).sum();
    if (entries == 0) {
      return;
    }
    out.add("<linearConstraintCoefficients numberOfValues=\"" + entries + "\">\n<start>");
    int start = 0;
    element(start);
    for (Affine row : rows) {
      start += row.size();
      element(start);
    }
    out.add("</start>\n<colIdx>");
    rows.forEach(row -> IntStream.of(row.columns()).forEach(this::element));
    out.add("</colIdx>\n<value>");
    rows.forEach(row -> IntStream.range(0, row.size()).forEach(k -> element(row.weights()[k])));
    out.add("</value>\n</linearConstraintCoefficients>\n");
  }

  private void element(double value) {
    out.add("<el>").add(value).add("</el>");
  }

  private void nonlinearParts(OsilSpelling spelling) {
    Tape tape = spelling.tape;
    int[] nonlinear =
        IntStream.range(0, tape.rootCount())
            .filter(r -> !tape.node(tape.root(r)).isConstant())
            .toArray();
    if (nonlinear.length == 0) {
      return;
    }
    out.add("<nonlinearExpressions numberOfNonlinearExpressions=\"" + nonlinear.length + "\">\n");
    for (int r : nonlinear) {
      out.add("<nl idx=\"" + (r < program.rows().size() ? r : -1) + "\">");
      spelling.write(tape.root(r), out);
      out.add("</nl>\n");
    }
    out.add("</nonlinearExpressions>\n");
  }

  private void orderedSets() {
    if (program.orderedSets().isEmpty()) {
      return;
    }
    out.add("<specialOrderedSets numberOfSOS=\"" + program.orderedSets().size() + "\">\n");
    for (OrderedSet set : program.orderedSets()) {
      out.add("<sos type=\"" + set.width() + "\" numberOfVar=\"" + set.members().size() + "\">");
      for (Node member : set.members()) {
        out.add("<var idx=\"" + member.column() + "\"/>");
      }
      out.add("</sos>\n");
    }
    out.add("</specialOrderedSets>\n");
  }

  private void attribute(String name, double value, double usual) {
    if (value != usual) {
      out.add(" " + name + "=\"" + Decimals.write(value).replace("Infinity", "INF") + "\"");
    }
  }

  private static String escape(String text) {
    String plain = Names.oneLine(text).replace("&", "&amp;").replace("\"", "&quot;");
    return plain.replace("<", "&lt;").replace(">", "&gt;");
  }
}
