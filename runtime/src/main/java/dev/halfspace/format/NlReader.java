package dev.halfspace.format;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Terms;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads the segments of an {@code .nl} file, text or binary, after Gay, "Writing .nl Files". */
final class NlReader {
  /** A row, a logical constraint or an objective, whose parts come in separate segments. */
  private static final class Function {
    @Nullable Node expression;
    @Nullable Terms linear;
    Source source = Source.NONE;
    boolean maximize;
    double lower = NEGATIVE_INFINITY;
    double upper = POSITIVE_INFINITY;
    int complement = -1;
  }

  final NlHeader header;
  private final Path file;
  private final NlScanner in;
  private final NlExpressions expressions;
  private final NlSuffixes suffixes;
  private final Function[] rows;
  private final Function[] clauses;
  private final Function[] objectives;
  private final double[] lower;
  private final double[] upper;
  private final double[] start;
  private final BitSet inGradient = new BitSet();
  private boolean hasRanges;
  private boolean hasBounds;
  private long jacobianEntries;
  private long gradientEntries;

  NlReader(Path file) {
    this.file = file;
    in = new NlScanner(file.toString(), Input.bytes(file));
    header = new NlHeader(in);
    expressions = new NlExpressions(in, header);
    suffixes = new NlSuffixes(header);
    rows = functions(header.rows);
    clauses = functions(header.clauses);
    objectives = functions(header.objectives);
    lower = new double[header.variables];
    upper = new double[header.variables];
    start = new double[header.variables];
    Arrays.fill(start, Double.NaN);
  }

  private static Function[] functions(int count) {
    Function[] functions = new Function[count];
    for (int i = 0; i < count; i++) {
      functions[i] = new Function();
    }
    return functions;
  }

  Program read() {
    while (in.hasSegment()) {
      segment(in.letter());
    }
    require(hasBounds || header.variables == 0, "the bounds of the variables (segment b)");
    require(hasRanges || header.rows == 0, "the bounds of the constraints (segment r)");
    require(jacobianEntries >= header.jacobianEntries, "some linear terms (segments J)");
    require(gradientEntries >= header.gradientEntries, "some objective terms (segments G)");
    return build();
  }

  private void require(boolean present, String what) {
    if (!present) {
      throw in.error("the file ends without " + what + ". Was it cut short?");
    }
  }

  private void segment(int letter) {
    switch (letter) {
      case 'C' -> expression(rows[in.index(rows.length, "constraint")]);
      case 'L' -> expression(clauses[in.index(clauses.length, "logical constraint")]);
      case 'O' -> {
        Function objective = objectives[in.index(objectives.length, "objective")];
        objective.maximize = in.integer() != 0;
        expression(objective);
      }
      case 'J' -> jacobianEntries += linear(rows[in.index(rows.length, "constraint")], null);
      case 'G' ->
          gradientEntries +=
              linear(objectives[in.index(objectives.length, "objective")], inGradient);
      case 'V' -> definedVariable();
      case 'r' -> ranges();
      case 'b' -> bounds();
      case 'x' -> values(start, "variable");
      case 'd' -> values(new double[rows.length], "constraint");
      case 'k' -> {
        for (int k = countLine("column counts"); k > 0; k--) {
          in.integer();
          in.endLine();
        }
      }
      case 'S' -> suffixes.read(in);
      case 'F' -> throw in.error("imported functions are not supported.");
      default ->
          throw in.error(
              "no segment starts with "
                  + Input.quote(String.valueOf((char) (letter & 0xFF)))
                  + ".");
    }
  }

  private int countLine(String what) {
    int count = in.count(what);
    in.endLine();
    return count;
  }

  private void expression(Function function) {
    once(function.expression != null);
    function.source = in.source();
    in.endLine();
    function.expression = expressions.read();
  }

  private void once(boolean seen) {
    if (seen) {
      throw in.error("this segment appears twice.");
    }
  }

  private int linear(Function function, @Nullable BitSet listed) {
    once(function.linear != null);
    int count = countLine("terms");
    function.linear = terms(count, listed);
    return count;
  }

  private Terms terms(int count, @Nullable BitSet listed) {
    Terms terms = new Terms();
    for (int k = 0; k < count; k++) {
      in.hasSegment();
      Node variable = expressions.variable();
      terms.add(in.real(), variable);
      if (listed != null && variable.isVariable()) {
        listed.set(variable.column());
      }
      in.endLine();
    }
    return terms;
  }

  private void definedVariable() {
    int index = in.index(header.variables + header.definedVariables, "variable");
    int count = in.count("terms");
    in.integer();
    in.endLine();
    expressions.define(index, terms(count, null).add(1, expressions.read()).sum());
  }

  private void values(double[] values, String owner) {
    for (int k = countLine("start values"); k > 0; k--) {
      in.hasSegment();
      values[in.index(values.length, owner)] = in.real();
      in.endLine();
    }
  }

  private void ranges() {
    once(hasRanges);
    hasRanges = true;
    in.endLine();
    for (Function row : rows) {
      range(row, true);
    }
  }

  private void bounds() {
    once(hasBounds);
    hasBounds = true;
    in.endLine();
    Function range = new Function();
    for (int j = 0; j < lower.length; j++) {
      range(range, false);
      lower[j] = range.lower;
      upper[j] = range.upper;
    }
  }

  private void range(Function into, boolean isRow) {
    int kind = in.letter() - '0';
    if (kind < 0 || kind > (isRow ? 5 : 4)) {
      throw in.error("expected the bounds of another " + (isRow ? "constraint." : "variable."));
    }
    into.lower = kind == 0 || kind == 2 || kind == 4 ? in.bound() : NEGATIVE_INFINITY;
    into.upper = kind <= 1 ? in.bound() : kind == 4 ? into.lower : POSITIVE_INFINITY;
    if (into.lower == POSITIVE_INFINITY || into.upper == NEGATIVE_INFINITY) {
      throw in.error(Operators.BAD_BOUND);
    }
    if (kind == 5) {
      in.integer();
      into.complement = in.integer() - 1;
      if (into.complement < 0 || into.complement >= lower.length) {
        throw in.error("a constraint complements a variable that does not exist.");
      }
    }
    in.endLine();
  }

  private Program build() {
    Draft draft = new Draft(Input.stem(file));
    boolean[] integer = header.integers(inGradient, in);
    Names columnNames = new Names(file, ".col", lower.length);
    Names names = new Names(file, ".row", rows.length);
    for (int j = 0; j < lower.length; j++) {
      String name = columnNames.get(j, "x", j);
      draft.columns().add(new Column(name, lower[j], upper[j], integer[j], start[j]));
    }
    for (int i = 0; i < rows.length; i++) {
      Function row = rows[i];
      String name = names.get(i, "c", i);
      Node body = body(row, name);
      draft.add(new Row(name, body, row.lower, row.upper, row.source));
      if (row.complement >= 0) {
        Node either =
            Operators.complementarity(body, row.complement, draft.columns().get(row.complement));
        draft.clauses().add(new Clause(name, either, row.source));
      }
    }
    for (int i = 0; i < clauses.length; i++) {
      String name = names.get(rows.length + i, "logic", i);
      Node condition = NlExpressions.condition(expression(clauses[i], name));
      draft.clauses().add(new Clause(name, condition, clauses[i].source));
    }
    if (objectives.length > 0) {
      Function first = objectives[0];
      String name = names.get(rows.length + clauses.length, "objective", 0);
      draft.setObjective(new Objective(name, body(first, name), first.maximize, first.source));
    }
    draft.orderedSets().addAll(suffixes.orderedSets());
    return draft.build();
  }

  private Node expression(Function function, String name) {
    if (function.expression == null) {
      throw in.error("the file ends without the expression of " + name + ". Was it cut short?");
    }
    return function.expression;
  }

  private Node body(Function function, String name) {
    Node rest = NlExpressions.number(expression(function, name));
    return function.linear == null ? rest : expressions.finite(function.linear.add(1, rest).sum());
  }
}
