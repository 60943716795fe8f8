package dev.halfspace.derivative;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;

/** Functions taken apart: each is a constant, linear coefficients and weighted nonlinear terms. */
final class Functions {
  final int count;
  final int[] linearStart;
  final int[] linearColumns;
  final double[] linearWeights;
  final int[] termStart;
  final double[] termWeights;
  final Schedule schedule;
  private final double[] constants;

  static Functions of(List<Node> functions) {
    Node[] bodies = functions.toArray(new Node[0]);
    for (int i = 0; i < bodies.length; i++) {
      bodies[i] = Nodes.settle(bodies[i]);
    }
    Tape tape = termsOf(bodies);
    return new Functions(bodies, spellOutUncompiled(bodies, tape) ? termsOf(bodies) : tape);
  }

  private Functions(Node[] bodies, Tape terms) {
    count = bodies.length;
    constants = new double[count];
    linearStart = new int[count + 1];
    termStart = new int[count + 1];
    for (int i = 0; i < count; i++) {
      linearStart[i + 1] = linearStart[i] + linearSize(bodies[i]);
      termStart[i + 1] = termStart[i] + size(bodies[i]) - linearSize(bodies[i]);
    }
    linearColumns = new int[linearStart[count]];
    linearWeights = new double[linearColumns.length];
    termWeights = new double[termStart[count]];
    for (int i = 0, linear = 0, term = 0; i < count; i++) {
      Node body = bodies[i];
      boolean sum = body.op() == Op.SUM;
      constants[i] = sum || body.isConstant() ? body.value() : 0;
      for (int k = 0, size = size(body); k < size; k++) {
        double weight = sum ? body.weight(k) : 1;
        if (linear < linearStart[i + 1]) {
          linearColumns[linear] = term(body, k).column();
          linearWeights[linear++] = weight;
        } else {
          termWeights[term++] = weight;
        }
      }
    }
    schedule = new Schedule(terms);
  }

  private static int size(Node body) {
    return body.op() == Op.SUM || body.isConstant() ? body.size() : 1;
  }

  private static int linearSize(Node body) {
    return body.op() == Op.SUM ? body.linearSize() : body.isVariable() ? 1 : 0;
  }

  private static Node term(Node body, int k) {
    return body.op() == Op.SUM ? body.argument(k) : body;
  }

  private static Tape termsOf(Node[] bodies) {
    List<Node> terms = new ArrayList<>();
    for (Node body : bodies) {
      for (int k = linearSize(body), size = size(body); k < size; k++) {
        terms.add(term(body, k));
      }
    }
    return Tape.of(terms);
  }

  /** Replaces each term that holds a pattern without code, and returns whether there was one. */
  private static boolean spellOutUncompiled(Node[] bodies, Tape tape) {
    boolean[] uncompiled = new boolean[tape.size()];
    boolean any = false;
    for (int position = 0; position < uncompiled.length; position++) {
      Node node = tape.node(position);
      if (node.holdsPattern()) {
        uncompiled[position] = node.op() == Op.PATTERN && node.pattern().kernelFor(node) == null;
        for (int k = 0; any && k < node.size(); k++) {
          uncompiled[position] |= uncompiled[tape.argument(position, k)];
        }
        any |= uncompiled[position];
      }
    }
    for (int i = 0, root = 0; any && i < bodies.length; i++) {
      Node[] terms = new Node[size(bodies[i])];
      for (int k = 0; k < terms.length; k++) {
        Node term = term(bodies[i], k);
        terms[k] = !term.isVariable() && uncompiled[tape.root(root++)] ? term.plain() : term;
      }
      if (terms.length > 0) {
        bodies[i] = bodies[i].op() == Op.SUM ? Nodes.rebuild(bodies[i], terms) : terms[0];
      }
    }
    return any;
  }

  /** Adds the functions up, given the value of every slot. */
  void values(double[] x, double[] slotValues, double[] out) {
    int[] slots = schedule.rootSlots;
    for (int i = 0, linear = 0, term = 0; i < count; i++) {
      double sum = constants[i];
      for (int end = linearStart[i + 1]; linear < end; linear++) {
        sum += linearWeights[linear] * x[linearColumns[linear]];
      }
      for (int end = termStart[i + 1]; term < end; term++) {
        sum += termWeights[term] * slotValues[slots[term]];
      }
      out[i] = sum;
    }
  }
}
