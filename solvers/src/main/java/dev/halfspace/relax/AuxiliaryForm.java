package dev.halfspace.relax;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * A program in auxiliary-variable form (Smith and Pantelides, "A symbolic reformulation/spatial
 * branch-and-bound algorithm for the global optimisation of nonconvex MINLPs"): each nonlinear
 * operator, and each sum inside one, has a variable of its own, so that the rows become linear. The
 * original columns and rows keep their places.
 */
final class AuxiliaryForm {
  /** The equation {@code x[column] = operator}, whose arguments are all variables. */
  record Factor(int column, Node operator) {}

  private final Draft draft;
  private final List<Factor> factors = new ArrayList<>();
  private final List<Node> meanings = new ArrayList<>();
  private final Program linear;

  AuxiliaryForm(Program program) {
    draft = program.draft();
    Tape tape = Envelopes.factorable(program.bodies());
    Interval[] ranges = Intervals.of(tape, program.lowerBounds(), program.upperBounds());
    Node[] images = new Node[tape.size()];
    Node[] variables = new Node[tape.size()];
    for (int position = 0; position < images.length; position++) {
      Node node = tape.node(position);
      if (node.isAffine()) {
        images[position] = node;
      } else if (node.op() == Op.SUM) {
        Terms terms = new Terms().add(node.value());
        for (int k = 0; k < node.size(); k++) {
          terms.add(node.weight(k), images[tape.argument(position, k)]);
        }
        images[position] = terms.sum();
      } else {
        Node[] arguments = new Node[node.size()];
        for (int k = 0; k < arguments.length; k++) {
          int argument = tape.argument(position, k);
          if (variables[argument] == null) {
            variables[argument] = named(images[argument], tape.node(argument), ranges[argument]);
          }
          arguments[k] = variables[argument];
        }
        images[position] = add(node, ranges[position]);
        factors.add(new Factor(images[position].column(), Nodes.rebuild(node, arguments)));
      }
    }
    for (int i = 0; i < program.rows().size(); i++) {
      draft.rows().set(i, program.row(i).withBody(images[tape.root(i)]));
    }
    draft.setObjective(program.objective().withBody(images[tape.root(program.rows().size())]));
    linear = draft.build();
  }

  private Node named(Node image, Node meaning, Interval range) {
    if (image.isVariable()) {
      return image;
    }
    Node variable = add(meaning, range);
    draft.add(new Row("sum", Nodes.subtract(image, variable), 0, 0));
    return variable;
  }

  private Node add(Node meaning, Interval range) {
    meanings.add(meaning);
    boolean known = !range.isEmpty();
    double limit = Plane.STEEPEST * 100;
    return draft.add(
        Column.continuous(
            "factor" + meanings.size(),
            known && range.lower() >= -limit
                ? Math.min(range.lower(), limit)
                : Double.NEGATIVE_INFINITY,
            known && range.upper() <= limit
                ? Math.max(range.upper(), -limit)
                : Double.POSITIVE_INFINITY));
  }

  /** Returns the form without its factors' equations: a linear relaxation. */
  Program linear() {
    return linear;
  }

  /** Returns the form with its factors' equations, which has the original's points. */
  Program exact() {
    Draft exact = linear.draft();
    for (Factor factor : factors) {
      exact.add(
          new Row("factor", Nodes.subtract(factor.operator, Nodes.variable(factor.column)), 0, 0));
    }
    return exact.build();
  }

  List<Factor> factors() {
    return factors;
  }

  /** Returns what each appended column stands for, over the original columns. */
  List<Node> meanings() {
    return meanings;
  }
}
