package dev.halfspace.format;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Tape;
import dev.halfspace.problem.ModelException;

/** Spells expressions as OSiL's elements. */
final class OsilSpelling extends Spelling {
  /** No element takes fewer bytes. */
  private static final int ELEMENT_BYTES = 9;

  /** Refuses a graph whose sharing, which OSiL cannot express, hides a vast tree. */
  OsilSpelling(Tape tape) {
    super(tape);
    double[] elements = new double[tape.size()];
    for (int position = 0; position < elements.length; position++) {
      elements[position] = 1;
      for (int k = 0; k < tape.node(position).size(); k++) {
        elements[position] += elements[tape.argument(position, k)];
      }
    }
    double total = 0;
    for (int r = 0; r < tape.rootCount(); r++) {
      total += elements[tape.root(r)];
    }
    if (total * ELEMENT_BYTES > Input.MAX_BYTES) {
      throw new ModelException(
          "OSiL repeats shared expressions, so the file would pass 1 GiB. Write .nl instead.");
    }
  }

  @Override
  void spell(int position) {
    Node node = tape.node(position);
    switch (node.op()) {
      case CONSTANT -> number(node.value());
      case VARIABLE -> text("<variable idx=\"" + node.column() + "\"/>");
      case SUM -> sum(position, node);
      case MULTIPLY -> apply("times", position);
      case DIVIDE -> apply("divide", position);
      case POWER -> apply("power", position);
      case ABS -> apply("abs", position);
      case MIN -> apply("min", position);
      case MAX -> apply("max", position);
      case CURVE -> curve(position, node);
      default -> throw new IllegalArgumentException("not portable: " + node.op());
    }
  }

  private void curve(int position, Node node) {
    if (node.isPower(2) || node.isPower(0.5)) {
      apply(node.isPower(2) ? "square" : "sqrt", position);
    } else if (node.is(Curve.POW)) {
      text("<power>");
      argument(position, 0);
      number(node.value());
      text("</power>");
    } else {
      apply(Functions.osilName(node.curve()), position);
    }
  }

  private void sum(int position, Node node) {
    text("<sum>");
    for (int k = 0; k < node.size(); k++) {
      if (node.weight(k) == 1) {
        argument(position, k);
      } else {
        text("<times>");
        number(node.weight(k));
        argument(position, k);
        text("</times>");
      }
    }
    if (node.value() != 0) {
      number(node.value());
    }
    text("</sum>");
  }

  private void apply(String element, int position) {
    text("<" + element + ">");
    arguments(position);
    text("</" + element + ">");
  }

  private void number(double value) {
    text("<number value=\"" + Decimals.write(value) + "\"/>");
  }
}
