package dev.halfspace.graph;

import static dev.halfspace.graph.Node.NO_ARGUMENTS;
import static dev.halfspace.graph.Node.NO_NUMBERS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes nodes in normal form: constants are folded, sums are flat, and constant factors stand
 * outside products and quotients as the weights of sums.
 */
public final class Nodes {
  public static final Node ZERO = new Node(Op.CONSTANT, NO_ARGUMENTS, NO_NUMBERS, 0, 0, null);
  public static final Node ONE = new Node(Op.CONSTANT, NO_ARGUMENTS, NO_NUMBERS, 1, 0, null);

  private Nodes() {}

  public static Node constant(double value) {
    return value == 0 ? ZERO : new Node(Op.CONSTANT, NO_ARGUMENTS, NO_NUMBERS, value, 0, null);
  }

  public static Node variable(int column) {
    return new Node(Op.VARIABLE, NO_ARGUMENTS, NO_NUMBERS, 0, column, null);
  }

  /** Returns {@code a + b}, in time that grows with both: in a loop, use {@link Terms}. */
  public static Node add(Node a, Node b) {
    return new Terms().add(1, a).add(1, b).sum();
  }

  public static Node subtract(Node a, Node b) {
    return new Terms().add(1, a).add(-1, b).sum();
  }

  /** Returns {@code weight * a + shift}. */
  public static Node affine(double weight, Node a, double shift) {
    return new Terms().add(weight, a).add(shift).sum();
  }

  public static Node scale(double weight, Node a) {
    Node term = settle(a);
    if (weight == 1) {
      return term;
    }
    if (weight == 0 || term.isConstant() || term.op() == Op.SUM) {
      return affine(weight, term, 0);
    }
    int linear = term.isVariable() ? 1 : 0;
    return new Node(Op.SUM, new Node[] {term}, new double[] {weight}, 0, linear, null);
  }

  public static Node negate(Node a) {
    return scale(-1, a);
  }

  /**
   * Returns {@code weightA * a + weightB * b} in constant time, for accumulators. The node can only
   * be passed to other factories, or to {@link #settle}.
   */
  public static Node defer(double weightA, Node a, double weightB, Node b) {
    double[] weights = {weightA, weightB};
    int depth = 1 + Math.max(a.depth(), b.depth());
    return new Node(Op.DEFERRED, new Node[] {a, b}, weights, 0, depth, null);
  }

  /** Flattens a deferred sum, and returns any other node as it is. */
  public static Node settle(Node a) {
    return a.op() == Op.DEFERRED ? DeferredSums.flatten(a) : a;
  }

  public static Node multiply(Node left, Node right) {
    Node a = settle(left);
    Node b = settle(right);
    if (a.isConstant() || b.isConstant()) {
      return a.isConstant() ? scale(a.value(), b) : scale(b.value(), a);
    }
    Node x = unscaled(a);
    Node y = unscaled(b);
    boolean swap = x.isVariable() && y.isVariable() && x.column() > y.column();
    Node product = x.equals(y) ? pow(x, 2) : make(Op.MULTIPLY, null, swap ? y : x, swap ? x : y);
    return scale(factor(a) * factor(b), product);
  }

  public static Node divide(Node numerator, Node denominator) {
    Node a = settle(numerator);
    Node b = settle(denominator);
    if (b.isConstant()) {
      return a.isConstant() ? constant(a.value() / b.value()) : scale(1 / b.value(), a);
    }
    if (a.isConstant()) {
      return scale(a.value() / factor(b), pow(unscaled(b), -1));
    }
    return scale(factor(a) / factor(b), make(Op.DIVIDE, null, unscaled(a), unscaled(b)));
  }

  /** Returns whether a node is a multiple of another, with no constant. */
  public static boolean isScaled(Node a) {
    return a.op() == Op.SUM && a.size() == 1 && a.value() == 0;
  }

  /** Returns the constant factor of a lone weighted term, and 1 for any other node. */
  public static double factor(Node a) {
    return isScaled(a) ? a.weight(0) : 1;
  }

  /** Returns a node without its {@link #factor}. */
  public static Node unscaled(Node a) {
    return isScaled(a) ? a.argument(0) : a;
  }

  public static Node pow(Node base, double exponent) {
    return exponent == 0 ? ONE : exponent == 1 ? settle(base) : curve(Curve.POW, base, exponent);
  }

  /** Returns the Euclidean norm, as the root of a sum of squares. */
  public static Node norm(List<Node> components) {
    Terms squares = new Terms();
    for (Node component : components) {
      squares.add(1, pow(component, 2));
    }
    return pow(squares.sum(), 0.5);
  }

  public static Node pow(Node base, Node exponent) {
    Node a = settle(base);
    Node b = settle(exponent);
    if (b.isConstant()) {
      return pow(a, b.value());
    }
    if (a.isConstant() && a.value() > 0) {
      return apply(Curve.EXP, scale(Math.log(a.value()), b));
    }
    return make(Op.POWER, null, a, b);
  }

  /** Applies any curve but {@link Curve#POW}. */
  public static Node apply(Curve curve, Node a) {
    return curve(curve, a, 0);
  }

  private static Node curve(Curve curve, Node argument, double parameter) {
    Node a = settle(argument);
    return a.isConstant()
        ? constant(curve.value(a.value(), parameter))
        : new Node(Op.CURVE, new Node[] {a}, NO_NUMBERS, parameter, 0, curve);
  }

  public static Node abs(Node a) {
    return folded(make(Op.ABS, null, a));
  }

  public static Node min(Node... arguments) {
    return arguments.length == 1 ? settle(arguments[0]) : folded(make(Op.MIN, null, arguments));
  }

  public static Node max(Node... arguments) {
    return arguments.length == 1 ? settle(arguments[0]) : folded(make(Op.MAX, null, arguments));
  }

  public static Node piecewise(Node a, Breakpoints breakpoints) {
    return folded(make(Op.PIECEWISE, breakpoints, a));
  }

  public static Node oracle(BlackBox box, Node... arguments) {
    return make(Op.ORACLE, box, arguments);
  }

  /** Returns an instance of a compiled pattern. It keeps {@code parameters}: do not reuse them. */
  public static Node pattern(Pattern pattern, Node[] arguments, double[] parameters) {
    return new Node(Op.PATTERN, settled(arguments), parameters, 0, 0, pattern);
  }

  /** Returns {@code condition ? then : otherwise}; a binary variable is a condition too. */
  public static Node choice(Node condition, Node then, Node otherwise) {
    Node a = settle(then);
    Node b = settle(otherwise);
    if (condition.isConstant()) {
      return condition.value() != 0 ? a : b;
    }
    if (a.isConstant() && b.isConstant() && Double.isFinite(a.value() - b.value())) {
      if (condition.isVariable()) {
        return affine(a.value() - b.value(), condition, b.value());
      }
      if (condition.op() == Op.NOT && condition.argument(0).isVariable()) {
        return affine(b.value() - a.value(), condition.argument(0), a.value());
      }
    }
    return make(Op.CHOICE, null, condition, a, b);
  }

  public static Node atMostZero(Node a) {
    return folded(make(Op.AT_MOST_ZERO, null, a));
  }

  public static Node isZero(Node a) {
    return folded(make(Op.IS_ZERO, null, a));
  }

  public static Node not(Node condition) {
    return condition.op() == Op.NOT ? condition.argument(0) : folded(make(Op.NOT, null, condition));
  }

  public static Node and(List<Node> conditions) {
    return connect(Op.AND, conditions);
  }

  public static Node or(List<Node> conditions) {
    return connect(Op.OR, conditions);
  }

  private static Node connect(Op op, List<Node> conditions) {
    List<Node> open = new ArrayList<>();
    for (Node condition : conditions) {
      if (condition.op() == op) {
        open.addAll(List.of(condition.arguments));
      } else if (!condition.isConstant()) {
        open.add(condition);
      } else if ((condition.value() != 0) == (op == Op.OR)) {
        return condition;
      }
    }
    if (open.size() < 2) {
      return open.isEmpty() ? (op == Op.AND ? ONE : ZERO) : open.get(0);
    }
    return make(op, null, open.toArray(NO_ARGUMENTS));
  }

  /** Returns a node like {@code node} over other arguments, in normal form. */
  public static Node rebuild(Node node, Node... arguments) {
    return switch (node.op()) {
      case CONSTANT, VARIABLE -> node;
      case SUM, DEFERRED -> {
        Terms terms = new Terms().add(node.value());
        for (int k = 0; k < arguments.length; k++) {
          terms.add(node.weight(k), arguments[k]);
        }
        yield terms.sum();
      }
      case MULTIPLY -> multiply(arguments[0], arguments[1]);
      case DIVIDE -> divide(arguments[0], arguments[1]);
      case CURVE -> curve(node.curve(), arguments[0], node.value());
      case POWER -> pow(arguments[0], arguments[1]);
      case CHOICE -> choice(arguments[0], arguments[1], arguments[2]);
      case AND, OR -> connect(node.op(), List.of(arguments));
      case NOT -> not(arguments[0]);
      case ORACLE -> oracle(node.blackBox(), arguments);
      case PATTERN -> pattern(node.pattern(), arguments, node.numbers);
      case ABS, MIN, MAX, PIECEWISE, AT_MOST_ZERO, IS_ZERO ->
          folded(make(node.op(), node.detail, arguments));
    };
  }

  private static Node make(Op op, @Nullable Object detail, Node... arguments) {
    return new Node(op, settled(arguments), NO_NUMBERS, 0, 0, detail);
  }

  private static Node[] settled(Node[] arguments) {
    Node[] settled = new Node[arguments.length];
    for (int k = 0; k < settled.length; k++) {
      settled[k] = settle(arguments[k]);
    }
    return settled;
  }

  private static Node folded(Node node) {
    for (Node argument : node.arguments) {
      if (!argument.isConstant()) {
        return node;
      }
    }
    return constant(Tape.of(node).rootValues(NO_NUMBERS, 0)[0]);
  }
}
