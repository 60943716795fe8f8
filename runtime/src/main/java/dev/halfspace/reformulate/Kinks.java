package dev.halfspace.reformulate;

import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.WholeValues;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Replaces the nonsmooth functions under some roots by columns, and says what must hold of those. A
 * function that only a disjunction's term needs, and that may be undefined elsewhere or is convex,
 * is left for that term to replace.
 */
final class Kinks {
  /** A value, or a condition, with the side from which the model uses it. */
  record Root(Node node, Side side, boolean isCondition, Origin origin) {}

  private final Workspace workspace;
  private final List<Root> roots;
  private final BiConsumer<Origin, Node> definitions;
  private final Tape tape;
  private final Interval[] ranges;
  private final boolean[] defined;
  private final boolean[] whole;
  private final Uses uses;
  private final Node[] values;
  private final Node[] conditions;

  private Kinks(Workspace workspace, List<Root> roots, BiConsumer<Origin, Node> definitions) {
    this.workspace = workspace;
    this.roots = roots;
    this.definitions = definitions;
    List<Node> nodes = new ArrayList<>();
    for (Root root : roots) {
      nodes.add(root.node());
    }
    tape = Tape.of(nodes);
    workspace.relyOn(tape.columns());
    ranges = workspace.ranges(tape);
    defined = Domains.definedEverywhere(tape, ranges);
    whole = WholeValues.of(tape, workspace::isWhole);
    uses = new Uses(tape, ranges, roots);
    values = new Node[tape.size()];
    conditions = new Node[tape.size()];
  }

  /** Returns the new roots, of which the values are smooth, and hands over the definitions. */
  static List<Node> replace(
      Workspace workspace, List<Root> roots, BiConsumer<Origin, Node> definitions) {
    Kinks kinks = new Kinks(workspace, roots, definitions);
    for (int position = 0; position < kinks.tape.size(); position++) {
      kinks.visit(position);
    }
    List<Node> replaced = new ArrayList<>();
    for (int r = 0; r < roots.size(); r++) {
      Node[] role = roots.get(r).isCondition() ? kinks.conditions : kinks.values;
      replaced.add(role[kinks.tape.root(r)]);
    }
    return replaced;
  }

  private void visit(int position) {
    Node node = tape.node(position);
    values[position] = node;
    conditions[position] = node;
    if (node.isSmooth()) {
      return;
    }
    boolean logical = node.op().isCondition() || node.op() == Op.CHOICE;
    if (logical && uses.asCondition(position) != Side.NONE) {
      refuseStrictInequality(position);
      boolean compares = node.op() == Op.AT_MOST_ZERO || node.op() == Op.IS_ZERO;
      conditions[position] =
          Nodes.rebuild(node, arguments(position, compares ? values : conditions));
    }
    if (uses.asValue(position) != Side.NONE) {
      values[position] = value(position);
      conditions[position] = logical ? conditions[position] : values[position];
    }
  }

  private Node value(int position) {
    Node node = tape.node(position);
    if (node.op().isCondition()) {
      return standIn(position, new Node[] {conditions[position]}, definitions);
    }
    Node[] arguments = arguments(position, values);
    boolean nested = false;
    for (int k = node.op() == Op.CHOICE ? 1 : 0; k < arguments.length; k++) {
      nested |= !arguments[k].isSmooth();
    }
    if (node.op() == Op.CHOICE) {
      arguments[0] = conditions[tape.argument(position, 0)];
    }
    boolean optional = !uses.always(position);
    if (node.op().isSmooth()
        || (optional && !nested && (isConvexUse(position) || !defined[position]))) {
      return Nodes.rebuild(node, arguments);
    }
    if (!optional || defined[position]) {
      return standIn(position, arguments, definitions);
    }
    // Left to each term that uses them, nested functions would be replaced again and again.
    Node needed = workspace.addBinary(origin(position), "needed");
    Node standIn =
        standIn(
            position,
            arguments,
            (at, definition) ->
                definitions.accept(at, Nodes.or(List.of(Nodes.not(needed), definition))));
    workspace.defineOnlyIf(needed);
    return standIn;
  }

  private Node standIn(int position, Node[] arguments, BiConsumer<Origin, Node> into) {
    Node node = tape.node(position);
    Side side = uses.asValue(position);
    StandIns standIns = new StandIns(workspace, origin(position), whole[position], into);
    Node standIn =
        switch (node.op()) {
          case POWER -> standIns.power(arguments[0], arguments[1]);
          case ABS -> standIns.abs(arguments[0], side);
          case MAX -> standIns.max(List.of(arguments), side);
          case MIN -> standIns.min(List.of(arguments), side);
          case CHOICE ->
              standIns.choice(arguments[0], Branches.of(arguments[1], arguments[2]), side);
          case PIECEWISE ->
              standIns.piecewise(
                  arguments[0], uses.argumentSide(position, 0), node.breakpoints(), side);
          default -> standIns.truth(arguments[0], side);
        };
    standIns.keepWithin(standIn, ranges[position], side);
    return standIn;
  }

  private boolean isConvexUse(int position) {
    return switch (tape.node(position).op()) {
      case ABS, MAX -> uses.asValue(position) == Side.ABOVE;
      case MIN -> uses.asValue(position) == Side.BELOW;
      default -> false;
    };
  }

  /** A comparison that the model only wants to be false asks for an open set. */
  private void refuseStrictInequality(int position) {
    Node node = tape.node(position);
    if ((node.op() == Op.AT_MOST_ZERO || node.op() == Op.IS_ZERO)
        && uses.asCondition(position) == Side.ABOVE
        && !WholeValues.movesInWholeSteps(node.argument(0), workspace::isWhole)) {
      Origin origin = origin(position);
      throw new ModelException(
          origin.source().prefix()
              + "'"
              + origin.name()
              + "' needs a comparison between reals to be false, and a strict inequality has no"
              + " optimum. Require the opposite comparison, with a margin if you need one.");
    }
  }

  private Node[] arguments(int position, Node[] role) {
    Node[] arguments = new Node[tape.node(position).size()];
    for (int k = 0; k < arguments.length; k++) {
      arguments[k] = role[tape.argument(position, k)];
    }
    return arguments;
  }

  private Origin origin(int position) {
    return roots.get(uses.firstRoot(position)).origin();
  }
}
