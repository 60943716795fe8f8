package dev.halfspace.reformulate;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.graph.Row;
import dev.halfspace.problem.Disjunctions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Replaces logic and nonsmooth functions by smooth rows and binary columns, exactly: nonsmooth
 * functions become conditions, conditions become disjunctions, and disjunctions become rows.
 */
public final class Lowering {
  /** Within this, a comparison counts as true when a point is mapped back. */
  static final double SETTLING_TOLERANCE = 1e-6;

  private final Program program;
  private final Workspace workspace;
  private final Logic logic;
  private final Map<Integer, DefinedCost> costs;

  private Lowering(Program program) {
    this.program = program;
    workspace = new Workspace(program);
    logic = new Logic(workspace);
    costs = DefinedCost.in(program);
  }

  /**
   * Returns a lowered program that keeps the columns and rows of this one at their indices. The
   * columns that logic reads may have tighter bounds.
   */
  public static Reformulation lower(Program program, Disjunctions how) {
    if (program.isLowered()) {
      return Reformulation.extending(program, program);
    }
    Lowering lowering = of(program, how);
    List<DefinedCost> costs = List.copyOf(lowering.costs.values());
    return new Reformulation(
        lowering.workspace.build(),
        point -> {
          double[] x = Arrays.copyOf(point, program.variableCount());
          for (DefinedCost cost : costs) {
            cost.settle(program, x);
          }
          return x;
        });
  }

  /** Returns the terms with nonlinear rows in the program that {@link #lower} gives. */
  public static List<CurvedTerm> curvedTerms(Program program, Disjunctions how) {
    return program.isLowered() ? List.of() : of(program, how).workspace.curvedTerms();
  }

  private static Lowering of(Program program, Disjunctions how) {
    Lowering lowering = new Lowering(program);
    lowering.replaceKinks();
    lowering.addDisjunctions(lowering.logic.finish(), how);
    return lowering;
  }

  private void replaceKinks() {
    List<Kinks.Root> roots = new ArrayList<>();
    List<Integer> rows = new ArrayList<>();
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      if (!row.written().isSmooth()) {
        DefinedCost cost = costs.get(i);
        Side side = Side.of(Double.isFinite(row.upper()), Double.isFinite(row.lower()));
        Node body = side == Side.NONE ? Nodes.ZERO : row.body();
        roots.add(new Kinks.Root(body, cost == null ? side : cost.side(), false, Origin.of(row)));
        rows.add(i);
      }
    }
    Objective objective = program.objective();
    boolean smooth = objective.written().isSmooth();
    roots.add(
        new Kinks.Root(
            smooth ? Nodes.ZERO : objective.body(),
            objective.maximize() ? Side.BELOW : Side.ABOVE,
            false,
            new Origin(objective.name(), objective.source())));
    for (Clause clause : program.clauses()) {
      Origin origin = new Origin(clause.name(), clause.source());
      roots.add(new Kinks.Root(clause.condition(), Side.BELOW, true, origin));
    }
    for (OrderedSet set : program.orderedSets()) {
      for (Node member : set.members()) {
        roots.add(new Kinks.Root(member, Side.BOTH, false, new Origin(set.name(), set.source())));
      }
    }
    List<Node> replaced = Kinks.replace(workspace, roots, logic::require);
    int next = 0;
    for (int i : rows) {
      workspace.draft().rows().set(i, program.row(i).withBody(replaced.get(next++)));
    }
    Node cost = replaced.get(next++);
    workspace.draft().setObjective(smooth ? objective : objective.withBody(cost));
    for (int c = 0; c < program.clauses().size(); c++, next++) {
      logic.require(roots.get(next).origin(), replaced.get(next));
    }
    for (OrderedSet set : program.orderedSets()) {
      List<Node> members = replaced.subList(next, next + set.members().size());
      OrderedSets.add(workspace, logic, new Origin(set.name(), set.source()), set.width(), members);
      next += members.size();
    }
  }

  private void addDisjunctions(List<Disjunction> disjunctions, Disjunctions how) {
    if (tighten(disjunctions)) {
      workspace.propagate();
      tighten(disjunctions);
    }
    List<Disjunction> possible = new ArrayList<>();
    for (Disjunction written : disjunctions) {
      possible.add(written.withoutImpossibleTerms(workspace));
    }
    FormChoice choice = new FormChoice(workspace, how == Disjunctions.AUTO ? possible : List.of());
    for (Disjunction disjunction : possible) {
      if (disjunction.terms().size() == 1) {
        disjunction.terms().get(0).comparisons().forEach(workspace::add);
        continue;
      }
      for (Term term : disjunction.terms()) {
        term.rewrite(comparison -> ConvexSets.repaired(comparison, term.box(), workspace));
      }
      Disjunctions form = how == Disjunctions.AUTO ? choice.of(disjunction) : how;
      if (form == Disjunctions.HULL || form == Disjunctions.CONIC_HULL) {
        Hull.add(workspace, disjunction, form == Disjunctions.CONIC_HULL);
      } else {
        BigM.add(workspace, disjunction, form == Disjunctions.CONIC_BIG_M);
      }
    }
  }

  private boolean tighten(List<Disjunction> disjunctions) {
    boolean gained = false;
    for (Disjunction disjunction : disjunctions) {
      gained |= disjunction.tighten(workspace);
    }
    return gained;
  }
}
