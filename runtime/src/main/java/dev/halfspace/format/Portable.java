package dev.halfspace.format;

import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Tape;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.problem.ModelException;
import dev.halfspace.reformulate.Lowering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Restates a program in what other solvers read: rows of arithmetic, and ordered sets of variables
 * that no two sets share. The original's columns and rows stay where they are.
 */
final class Portable {
  private Portable() {}

  static Program of(Program original) {
    Program program =
        holdsLogic(original) ? Lowering.lower(original, Disjunctions.BIG_M).program() : original;
    Draft draft = program.draft();
    replaceCubeRoots(program, draft);
    for (Indicator indicator : program.indicators()) {
      List<Node> pair =
          List.of(Nodes.variable(indicator.binary()), Nodes.variable(indicator.slack()));
      draft.orderedSets().add(new OrderedSet("indicator", 1, pair, Source.NONE));
    }
    draft.indicators().clear();
    BitSet taken = new BitSet();
    draft.orderedSets().replaceAll(set -> overOwnVariables(set, taken, draft));
    return draft.build();
  }

  private static boolean holdsLogic(Program program) {
    boolean logic = !program.clauses().isEmpty();
    for (OrderedSet set : program.orderedSets()) {
      logic |= !set.members().stream().allMatch(Node::isAffine);
    }
    Tape tape = Tape.of(program.bodies());
    for (int position = 0; position < tape.size(); position++) {
      Op op = tape.node(position).op();
      logic |= op == Op.CHOICE || op == Op.PIECEWISE || op.isCondition();
    }
    return logic;
  }

  private static void replaceCubeRoots(Program program, Draft draft) {
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    List<Node> bodies =
        Tape.of(program.bodies())
            .rewrite(
                node -> {
                  if (node.op() == Op.ORACLE) {
                    throw new ModelException(
                        node.blackBox().source().prefix()
                            + "an oracle is Java code, as are erf and gamma, and no file can hold that.");
                  }
                  if (!node.is(Curve.CBRT)) {
                    return node;
                  }
                  Node argument = node.argument(0);
                  boolean known = draft.columns().size() == lower.length;
                  return known && Intervals.of(argument, lower, upper).lower() >= 0
                      ? Nodes.pow(argument, 1.0 / 3)
                      : cubeRoot(argument, draft);
                });
    draft.setBodies(bodies);
  }

  /** No format has a cube root, and a power of a third is undefined below zero. */
  private static Node cubeRoot(Node argument, Draft draft) {
    String name = "cbrt#" + draft.columns().size();
    Node root = draft.add(free(name));
    draft.add(new Row(name, Nodes.subtract(Nodes.pow(root, 3), argument), 0, 0));
    return root;
  }

  private static OrderedSet overOwnVariables(OrderedSet set, BitSet taken, Draft draft) {
    List<Node> members = new ArrayList<>();
    for (Node member : set.members()) {
      Node variable = member;
      if (!member.isVariable() || taken.get(member.column())) {
        String name = set.name() + "#" + draft.columns().size();
        variable = draft.add(member.isVariable() ? twin(member, name, draft) : free(name));
        draft.add(new Row(name, Nodes.subtract(variable, member), 0, 0));
      }
      taken.set(variable.column());
      members.add(variable);
    }
    return new OrderedSet(set.name(), set.width(), members, set.source());
  }

  private static Column twin(Node variable, String name, Draft draft) {
    Column column = draft.columns().get(variable.column());
    return Column.continuous(name, column.lower(), column.upper());
  }

  private static Column free(String name) {
    return Column.continuous(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
