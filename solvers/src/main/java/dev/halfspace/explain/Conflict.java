package dev.halfspace.explain;

import dev.halfspace.Cause;
import dev.halfspace.Explanation;
import dev.halfspace.Status;
import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Listing;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Notation;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * Finds an irreducible infeasible subsystem. Its members are numbered: the objective, the rows, the
 * clauses, the ordered sets, then three for each column. Constraints go first, under all the
 * bounds, which keep those tests easy.
 */
final class Conflict {
  private static final List<Cause.Kind> COLUMN_KINDS =
      List.of(Cause.Kind.INTEGRALITY, Cause.Kind.LOWER_BOUND, Cause.Kind.UPPER_BOUND);

  private static final int LONGEST_ALGEBRA = 120;

  private final Program program;
  private final int firstClause;
  private final int firstSet;
  private final int firstColumn;

  /** The integers that logic tests. It has no meaning for other values, so they keep their type. */
  private final BitSet logical = new BitSet();

  Conflict(Program program) {
    this.program = program;
    firstClause = 1 + program.rows().size();
    firstSet = firstClause + program.clauses().size();
    firstColumn = firstSet + program.orderedSets().size();
  }

  Explanation find(Function<Program, DeletionFilter.Answer> isInfeasible, Budget budget) {
    int size = firstColumn + 3 * program.variableCount();
    DeletionFilter filter =
        new DeletionFilter(size, kept -> isInfeasible.apply(subsystem(kept)), budget);
    if (program.objective().body().isAffine()) {
      filter.drop(0);
    }
    filter.shrink(0, 1);
    filter.shrink(1, firstColumn);
    dropIdleColumnMembers(filter);
    filter.shrink(firstColumn, size);
    List<Cause> causes = filter.kept().stream().mapToObj(this::cause).toList();
    return new Explanation(Status.INFEASIBLE, causes, filter.isIrreducible());
  }

  private void dropIdleColumnMembers(DeletionFilter filter) {
    Program part = constraints(filter.kept()).build();
    Tape tape = Tape.of(graphs(part));
    int[] used = tape.columns();
    for (int j : Tape.of(tests(part, tape)).columns()) {
      logical.set(j, program.column(j).integer());
    }
    for (int j = 0; j < program.variableCount(); j++) {
      Column column = program.column(j);
      boolean matters = Arrays.binarySearch(used, j) >= 0 || isEmpty(column);
      boolean typed = logical.get(j) && column.lower() == 0 && column.upper() == 1;
      boolean[] present = {
        column.integer() && !logical.get(j),
        Double.isFinite(column.lower()) && !typed,
        Double.isFinite(column.upper()) && !typed
      };
      for (int k = 0; k < 3; k++) {
        if (!matters || !present[k]) {
          filter.drop(firstColumn + 3 * j + k);
        }
      }
    }
  }

  private static boolean isEmpty(Column column) {
    return (column.integer() ? Math.ceil(column.lower()) : column.lower()) > column.upper();
  }

  /** Returns the flags, and the conditions that may be negated. */
  private static List<Node> tests(Program part, Tape tape) {
    List<Node> tests = new ArrayList<>();
    part.clauses().stream().map(Clause::condition).filter(Node::isAffine).forEach(tests::add);
    for (int position = 0; position < tape.size(); position++) {
      Node node = tape.node(position);
      boolean connects = node.op() == Op.AND || node.op() == Op.OR || node.op() == Op.CHOICE;
      for (int k = 0; k < node.size(); k++) {
        boolean negated = node.op() == Op.NOT || (node.op() == Op.CHOICE && k == 0);
        if (negated || (connects && node.argument(k).isAffine())) {
          tests.add(node.argument(k));
        }
      }
    }
    return tests;
  }

  private static List<Node> graphs(Program part) {
    List<Node> graphs = new ArrayList<>(part.bodies());
    for (Clause clause : part.clauses()) {
      graphs.add(clause.condition());
    }
    for (OrderedSet set : part.orderedSets()) {
      graphs.addAll(set.members());
    }
    return graphs;
  }

  private Draft constraints(BitSet kept) {
    Draft draft = new Draft(program.name());
    for (int member = kept.nextSetBit(0);
        member >= 0 && member < firstColumn;
        member = kept.nextSetBit(member + 1)) {
      if (member == 0) {
        draft.setObjective(program.objective());
      } else if (member < firstClause) {
        draft.add(program.row(member - 1));
      } else if (member < firstSet) {
        draft.clauses().add(program.clauses().get(member - firstClause));
      } else {
        draft.orderedSets().add(program.orderedSets().get(member - firstSet));
      }
    }
    return draft;
  }

  private Program subsystem(BitSet kept) {
    Draft draft = constraints(kept);
    for (int j = 0; j < program.variableCount(); j++) {
      Column column = program.column(j);
      int first = firstColumn + 3 * j;
      boolean flag = logical.get(j) && column.isBinary();
      draft.add(
          new Column(
              column.name(),
              kept.get(first + 1) ? column.lower() : flag ? 0 : Double.NEGATIVE_INFINITY,
              kept.get(first + 2) ? column.upper() : flag ? 1 : Double.POSITIVE_INFINITY,
              column.integer() && (kept.get(first) || logical.get(j)),
              column.start()));
    }
    return draft.build();
  }

  private Cause cause(int member) {
    if (member == 0) {
      Objective objective = program.objective();
      return cause(Cause.Kind.OBJECTIVE, objective.name(), " must be defined", objective.source());
    }
    if (member < firstClause) {
      Row row = program.row(member - 1);
      return cause(
          Cause.Kind.CONSTRAINT, row.name(), brief(Listing.of(program, row)), row.source());
    }
    if (member < firstSet) {
      Clause clause = program.clauses().get(member - firstClause);
      String condition = Notation.of(clause.condition(), j -> program.column(j).name());
      return cause(Cause.Kind.CONSTRAINT, clause.name(), brief(condition), clause.source());
    }
    if (member < firstColumn) {
      OrderedSet set = program.orderedSets().get(member - firstSet);
      return cause(Cause.Kind.CONSTRAINT, set.name(), "", set.source());
    }
    Column column = program.column((member - firstColumn) / 3);
    Cause.Kind kind = COLUMN_KINDS.get((member - firstColumn) % 3);
    String detail =
        switch (kind) {
          case LOWER_BOUND -> " >= " + Notation.number(column.lower());
          case UPPER_BOUND -> " <= " + Notation.number(column.upper());
          default -> " is an integer";
        };
    return cause(kind, column.name(), detail, Source.NONE);
  }

  private static Cause cause(Cause.Kind kind, String name, String detail, Source source) {
    return new Cause(kind, name, name + detail, source.file(), source.line());
  }

  private static String brief(String algebra) {
    return ": "
        + (algebra.length() <= LONGEST_ALGEBRA
            ? algebra
            : algebra.substring(0, LONGEST_ALGEBRA) + " ...");
  }
}
