package dev.halfspace.qubo.encoding;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bounded integer program as a minimisation of a polynomial over bits, under integer rows.
 *
 * @param names each bit's name: the variables' bits, then those that rows define
 * @param codes each column's bits
 */
public record BitProgram(
    List<String> names,
    List<IntegerCode> codes,
    Polynomial objective,
    List<IntegerRow> rows,
    Elimination eliminated) {

  /**
   * Converts a program as it was written.
   *
   * @throws ModelException naming a variable or row that has no such form
   * @throws Contradiction naming one that can never hold
   */
  public static BitProgram of(Program written, Options options) {
    double tolerance = options.get(Option.FEAS_TOL);
    Elimination eliminated = new Elimination(written);
    Program program = eliminated.program();
    List<Row> given = rowsOf(program);
    List<Node> bodies = new ArrayList<>(given.stream().map(Row::body).toList());
    bodies.add(Nodes.scale(program.objective().sign(), program.objective().body()));
    List<Node> roots = eliminated.substitute(bodies);
    Draft plain = new Draft(program.name());
    plain.columns().addAll(program.columns());
    for (int r = 0; r < given.size(); r++) {
      plain.add(given.get(r).withBody(roots.get(r)));
    }
    List<String> names = new ArrayList<>();
    List<IntegerCode> codes = Domains.encode(plain.build(), tolerance, names);
    List<IntegerRow> rows = new ArrayList<>();
    Definitions definitions = new Definitions(names, rows, tolerance);
    Expansion expansion = new Expansion(Tape.of(roots), codes, definitions);
    for (int r = 0; r < given.size(); r++) {
      Row row = given.get(r);
      String name = "The row " + row.name();
      Polynomial body = expansion.root(r, name);
      if (row.lower() == Double.NEGATIVE_INFINITY && row.upper() == Double.POSITIVE_INFINITY) {
        continue;
      }
      IntegerRow scaled = IntegerRow.of(name, body, row.lower(), row.upper(), tolerance);
      if (scaled.neverHolds()) {
        throw new Contradiction(name + " holds for no integers within their bounds.");
      }
      if (!scaled.alwaysHolds()) {
        definitions.add(scaled);
      }
    }
    String name = "The objective " + program.objective().name();
    Polynomial objective = expansion.root(given.size(), name);
    if (!(Math.max(objective.greatest(), -objective.least()) < Float.MAX_VALUE)) {
      throw new ModelException(name + " is too large for a QUBO. Tighten its variables' bounds.");
    }
    return new BitProgram(names, codes, objective, rows, eliminated);
  }

  /** Returns whether a function of bounded integers can be converted. */
  public static boolean canHold(Node function) {
    Tape tape = Tape.of(function);
    return IntStream.range(0, tape.size()).allMatch(p -> Expansion.isExpandable(tape.node(p)));
  }

  /** Returns all constraints as rows, in which a condition is worth 1 or 0. */
  private static List<Row> rowsOf(Program program) {
    List<Row> rows = new ArrayList<>(program.rows());
    for (Clause clause : program.clauses()) {
      for (Node part : operands(clause.condition(), Op.AND)) {
        Terms holding = new Terms();
        operands(part, Op.OR).forEach(option -> holding.add(1, option));
        rows.add(
            switch (part.op()) {
              case AT_MOST_ZERO -> Row.atMost(clause.name(), part.argument(0), 0);
              case IS_ZERO -> new Row(clause.name(), part.argument(0), 0, 0);
              default -> Row.atLeast(clause.name(), holding.sum(), 1);
            });
      }
    }
    for (OrderedSet set : program.orderedSets()) {
      List<Node> used = set.members().stream().map(x -> Nodes.not(Nodes.isZero(x))).toList();
      Terms clashes = new Terms();
      for (int a = 0; a < used.size(); a++) {
        for (int b = a + set.width(); b < used.size(); b++) {
          clashes.add(1, Nodes.multiply(used.get(a), used.get(b)));
        }
      }
      rows.add(Row.atMost(set.name(), clashes.sum(), 0));
    }
    for (Indicator tie : program.indicators()) {
      Node both = Nodes.multiply(Nodes.variable(tie.binary()), Nodes.variable(tie.slack()));
      rows.add(new Row(program.column(tie.binary()).name(), both, 0, 0));
    }
    return rows;
  }

  private static List<Node> operands(Node condition, Op connective) {
    return condition.op() == connective
        ? IntStream.range(0, condition.size()).mapToObj(condition::argument).toList()
        : List.of(condition);
  }

  /** Returns the program's point. It reads only the variables' own bits. */
  public double[] decode(boolean[] bits) {
    return eliminated.restore(
        codes.stream().mapToDouble(code -> (double) code.decode(bits)).toArray());
  }
}
