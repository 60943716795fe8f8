package dev.halfspace.graph;

import java.util.StringJoiner;

/** Writes a whole program as algebra, with one line for each of its parts. */
public final class Listing {
  private final Program program;
  private final StringBuilder text = new StringBuilder();

  private Listing(Program program) {
    this.program = program;
  }

  static String of(Program program) {
    Listing listing = new Listing(program);
    listing.objective();
    listing.constraints();
    listing.variables();
    return listing.text.toString();
  }

  /** Returns one row, with its constant in the limits. */
  public static String of(Program program, Row row) {
    double constant = row.body().op() == Op.SUM ? row.body().value() : 0;
    String body =
        Notation.of(Nodes.affine(1, row.body(), -constant), j -> program.column(j).name());
    body = row.body().op() == Op.CHOICE ? "(" + body + ")" : body;
    return bounded(row.lower() - constant, body, row.upper() - constant);
  }

  private void objective() {
    Objective objective = program.objective();
    if (!objective.equals(Objective.NONE)) {
      text.append(objective.maximize() ? "maximize\n" : "minimize\n");
      line(objective.name(), notation(objective.body()));
    }
  }

  private void constraints() {
    text.append(program.constraintCount() > 0 ? "subject to\n" : "");
    for (Row row : program.rows()) {
      line(row.name(), of(program, row));
    }
    for (Clause clause : program.clauses()) {
      line(clause.name(), notation(clause.condition()));
    }
    for (OrderedSet set : program.orderedSets()) {
      StringJoiner members = new StringJoiner(", ", "sos" + set.width() + "(", ")");
      set.members().forEach(member -> members.add(notation(member)));
      line(set.name(), members.toString());
    }
  }

  private void variables() {
    text.append("variables\n");
    for (Column column : program.columns()) {
      boolean binary = column.integer() && column.lower() == 0 && column.upper() == 1;
      text.append("  ")
          .append(binary ? column.name() : bounded(column.lower(), column.name(), column.upper()))
          .append(binary ? ", binary\n" : column.integer() ? ", integer\n" : "\n");
    }
  }

  private static String bounded(double lower, String body, double upper) {
    if (lower == upper) {
      return body + " == " + Notation.number(lower);
    }
    boolean below = lower > Double.NEGATIVE_INFINITY;
    if (upper == Double.POSITIVE_INFINITY) {
      return below ? body + " >= " + Notation.number(lower) : body;
    }
    return (below ? Notation.number(lower) + " <= " : "") + body + " <= " + Notation.number(upper);
  }

  private String notation(Node node) {
    return Notation.of(node, column -> program.column(column).name());
  }

  private void line(String name, String content) {
    text.append("  ").append(name).append(": ").append(content).append('\n');
  }
}
