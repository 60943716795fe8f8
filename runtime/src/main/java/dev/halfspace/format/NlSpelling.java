package dev.halfspace.format;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;

/** Spells expressions in the prefix notation of a text {@code .nl} file. */
final class NlSpelling extends Spelling {
  private final NlLayout layout;
  private int defining = -1;

  NlSpelling(NlLayout layout) {
    super(layout.tape);
    this.layout = layout;
  }

  /** Writes the expression that a defined variable stands for. */
  void define(int position, Output out) {
    defining = position;
    write(position, out);
    defining = -1;
  }

  @Override
  void spell(int position) {
    Node node = tape.node(position);
    if (layout.indexAt(position) >= 0 && position != defining) {
      text("v" + layout.indexAt(position) + "\n");
      return;
    }
    switch (node.op()) {
      case CONSTANT -> number(node.value());
      case SUM -> sum(position, node);
      case MULTIPLY -> apply(NlOperator.MULTIPLY, position);
      case DIVIDE -> apply(NlOperator.DIVIDE, position);
      case POWER -> apply(NlOperator.POWER, position);
      case ABS -> apply(NlOperator.ABS, position);
      case MIN -> apply(NlOperator.MIN, position);
      case MAX -> apply(NlOperator.MAX, position);
      case CURVE -> curve(position, node);
      default -> throw new IllegalArgumentException("not portable: " + node.op());
    }
  }

  private void curve(int position, Node node) {
    if (node.isPower(0.5)) {
      apply(NlOperator.SQRT, position);
    } else if (node.is(Curve.POW)) {
      apply(NlOperator.POWER, position);
      number(node.value());
    } else {
      apply(NlOperator.code(node.curve()), position);
    }
  }

  private void sum(int position, Node node) {
    int count = node.size() + (node.value() == 0 ? 0 : 1);
    // AMPL's library wants at least three terms in a listed sum.
    if (count > 1) {
      operator(count == 2 ? NlOperator.PLUS : NlOperator.SUM, count);
    }
    for (int k = 0; k < node.size(); k++) {
      if (node.weight(k) == -1) {
        operator(NlOperator.NEGATE, 1);
      } else if (node.weight(k) != 1) {
        operator(NlOperator.MULTIPLY, 2);
        number(node.weight(k));
      }
      argument(position, k);
    }
    if (node.value() != 0) {
      number(node.value());
    }
  }

  private void apply(int code, int position) {
    operator(code, tape.node(position).size());
    arguments(position);
  }

  private void operator(int code, int count) {
    text("o" + code + (NlOperator.arity(code) == NlOperator.LISTED ? "\n" + count + "\n" : "\n"));
  }

  private void number(double value) {
    text("n" + Decimals.write(value) + "\n");
  }
}
