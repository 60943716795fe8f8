package dev.halfspace.format;

import dev.halfspace.graph.Constants;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Terms;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the prefix expressions of an {@code .nl} file. Nested sums, signs and constant factors all
 * pour into one {@link Terms}, so a sum of any shape takes linear time.
 */
final class NlExpressions {
  private static final Node[] NO_ARGUMENTS = {};

  /** An operator that waits for arguments. A sum has {@code terms}; the others keep them apart. */
  private static final class Pending {
    final @Nullable Pending parent;
    final int depth;
    final int code;
    int arity;
    int seen;
    Node[] arguments = NO_ARGUMENTS;
    @Nullable Terms terms;
    double weight = 1;

    Pending(@Nullable Pending parent, int code, int arity) {
      this.parent = parent;
      this.depth = parent == null ? 0 : parent.depth + 1;
      this.code = code;
      this.arity = arity;
    }

    double nextWeight() {
      boolean negated = code == NlOperator.NEGATE || (code == NlOperator.MINUS && seen == 1);
      return negated ? -weight : weight;
    }
  }

  private final NlScanner in;
  private final @Nullable Node[] variables;

  NlExpressions(NlScanner in, NlHeader header) {
    this.in = in;
    variables = new Node[header.variables + header.definedVariables];
    for (int j = 0; j < header.variables; j++) {
      variables[j] = Nodes.variable(j);
    }
  }

  void define(int index, Node value) {
    if (variables[index] != null) {
      throw in.error("variable " + index + " cannot be defined: it exists already.");
    }
    variables[index] = finite(value);
  }

  /** Reads the index of a variable, which may be a defined one. */
  Node variable() {
    int index = in.index(variables.length, "variable");
    Node variable = variables[index];
    if (variable == null) {
      throw in.error("defined variable " + index + " is used before its V segment.");
    }
    return variable;
  }

  Node read() {
    Pending top = null;
    while (true) {
      int letter = in.letter();
      int code = letter == 'o' ? in.integer() : -1;
      if (letter == 'o' && code != NlOperator.PIECEWISE) {
        top = open(top, code);
        continue;
      }
      Node done = letter == 'o' ? piecewise() : leaf(letter);
      while (top != null && give(top, done)) {
        done = close(top);
        top = top.parent;
      }
      if (top == null && done != null) {
        return done;
      }
    }
  }

  /** Returns a node as a condition: a number is true unless it is zero. */
  static Node condition(Node node) {
    if (node.isConstant()) {
      return node.value() == 0 ? Nodes.ZERO : Nodes.ONE;
    }
    return node.op().isCondition() ? node : Nodes.not(Nodes.isZero(node));
  }

  Node finite(Node node) {
    if (!Constants.areFiniteAt(node)) {
      throw in.error(Operators.UNDEFINED);
    }
    return node;
  }

  private Node leaf(int letter) {
    Node leaf = letter == 'v' ? variable() : Nodes.constant(constant(letter));
    in.endLine();
    return leaf;
  }

  private double constant(int letter) {
    if (letter == 'f' || letter == 'h') {
      throw in.error("imported functions and strings are not supported.");
    }
    if (!isConstant(letter)) {
      String found = Input.quote(String.valueOf((char) (letter & 0xFF)));
      throw in.error("expected an operator, a variable or a number, but found " + found + ".");
    }
    return in.constant(letter);
  }

  private static boolean isConstant(int letter) {
    return letter == 'n' || letter == 's' || letter == 'l';
  }

  private double constantLine() {
    double value = constant(in.letter());
    in.endLine();
    return value;
  }

  private Pending open(@Nullable Pending parent, int code) {
    Pending next = new Pending(parent, code, NlOperator.arity(code));
    if (next.arity == NlOperator.UNSUPPORTED) {
      throw in.error("the operator " + NlOperator.describe(code) + " is not supported.");
    }
    if (next.depth >= Input.MAX_DEPTH) {
      throw in.error(Input.TOO_DEEP);
    }
    in.endLine();
    if (next.arity == NlOperator.LISTED) {
      next.arity = argumentCount();
    }
    boolean scales = code == NlOperator.MULTIPLY && isConstant(in.peek());
    if (scales) {
      next.weight = constantLine();
      next.arity = 1;
    }
    if (!scales && code > NlOperator.MINUS && code != NlOperator.NEGATE && code != NlOperator.SUM) {
      next.arguments = new Node[Math.min(next.arity, 4)];
    } else if (parent != null && parent.terms != null) {
      next.terms = parent.terms;
      next.weight *= parent.nextWeight();
    } else {
      next.terms = new Terms();
    }
    return next;
  }

  private int argumentCount() {
    int count = in.count("arguments");
    if (count == 0) {
      throw in.error("an operator needs at least one argument.");
    }
    in.endLine();
    return count;
  }

  /** Hands over an argument, null if it is in the terms already; true if that was the last. */
  private boolean give(Pending to, @Nullable Node argument) {
    if (argument != null && to.terms != null) {
      to.terms.add(to.nextWeight(), number(argument));
    } else if (argument != null) {
      if (to.seen == to.arguments.length) {
        to.arguments = Arrays.copyOf(to.arguments, Math.min(to.arity, 2 * to.seen));
      }
      boolean logical = NlOperator.takesCondition(to.code, to.seen);
      to.arguments[to.seen] = logical ? condition(argument) : number(argument);
    }
    return ++to.seen == to.arity;
  }

  /** Returns a node as a number: a condition is worth 1 or 0. */
  static Node number(Node node) {
    return node.op().isCondition() ? Nodes.choice(node, Nodes.ONE, Nodes.ZERO) : node;
  }

  private @Nullable Node close(Pending operator) {
    if (operator.terms == null) {
      return finite(NlOperator.apply(operator.code, operator.arguments));
    }
    boolean poured = operator.parent != null && operator.parent.terms != null;
    return poured ? null : finite(operator.terms.sum());
  }

  /** AMPL's piecewise linear term is zero at zero, and has a slope on either side of each kink. */
  private Node piecewise() {
    in.endLine();
    int count = argumentCount();
    double[] slopes = new double[count];
    double[] kinks = new double[count];
    slopes[0] = constantLine();
    for (int k = 1; k < count; k++) {
      kinks[k] = constantLine();
      slopes[k] = constantLine();
    }
    Node x = leaf(in.letter());
    Terms terms = new Terms().add(slopes[0], x);
    for (int k = 1; k < count; k++) {
      double bend = slopes[k] - slopes[k - 1];
      terms.add(bend, Nodes.max(Nodes.affine(1, x, -kinks[k]), Nodes.ZERO));
      terms.add(-bend * Math.max(-kinks[k], 0));
    }
    return finite(terms.sum());
  }
}
