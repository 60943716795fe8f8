package dev.halfspace.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable node of an expression graph, made by {@link Nodes} or {@link Terms}. Nodes are equal
 * when their structure is. A graph may be deep, so walk it with a {@link Tape}, never by recursion.
 */
public final class Node {
  static final Node[] NO_ARGUMENTS = {};
  static final double[] NO_NUMBERS = {};
  private static final byte HOLDS_PATTERN = 1;
  private static final byte HOLDS_NONSMOOTH = 2;
  private static final byte HOLDS_ORACLE = 4;

  private final Op op;
  final Node[] arguments;
  final double[] numbers;
  private final double value;
  private final int index;
  final @Nullable Object detail;
  private final int hash;
  private final byte holds;

  /** The highest column that the graph reads, or 0. */
  final int lastColumn;

  /** The settled form of a deferred sum, or the expanded form of a graph with patterns. */
  @Nullable Node resolved;

  Node(
      Op op, Node[] arguments, double[] numbers, double value, int index, @Nullable Object detail) {
    this.op = op;
    this.arguments = arguments;
    this.numbers = numbers;
    this.value = value + 0.0;
    this.index = index;
    this.detail = detail;
    // Identity hashes would differ from run to run, and with them the order of a search.
    long mixed = mix(op.name().hashCode(), Double.doubleToLongBits(this.value) + index);
    if (detail instanceof Curve curve) {
      mixed = mix(mixed, curve.name().hashCode());
    }
    int flags = op == Op.PATTERN ? HOLDS_PATTERN : op == Op.ORACLE ? HOLDS_ORACLE : 0;
    flags |= op.isSmooth() ? 0 : HOLDS_NONSMOOTH;
    int last = op == Op.VARIABLE ? index : 0;
    for (Node argument : arguments) {
      last = Math.max(last, argument.lastColumn);
      mixed = mix(mixed, argument.hash);
      flags |= argument.holds;
    }
    for (double number : numbers) {
      mixed = mix(mixed, Double.doubleToLongBits(number));
    }
    hash = (int) mixed;
    holds = (byte) flags;
    lastColumn = last;
  }

  private static long mix(long seed, long next) {
    long product = (seed * 31 + (next ^ (next >>> 32))) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 29);
  }

  public Op op() {
    return op;
  }

  /** Returns the number of arguments. */
  public int size() {
    return arguments.length;
  }

  public Node argument(int k) {
    return arguments[k];
  }

  /** Returns a constant's value, a sum's constant, or the exponent of {@link Curve#POW}. */
  public double value() {
    return value;
  }

  /** Returns the weight of a sum's term, or a pattern's parameter. */
  public double weight(int k) {
    return numbers[k];
  }

  /** Returns a variable's column. */
  public int column() {
    return index;
  }

  /** Returns how many of a sum's leading terms are variables. */
  public int linearSize() {
    return index;
  }

  /** Returns how deep a deferred sum nests. */
  public int depth() {
    return op == Op.DEFERRED ? index : 0;
  }

  public Curve curve() {
    return (Curve) Objects.requireNonNull(detail);
  }

  public Pattern pattern() {
    return (Pattern) Objects.requireNonNull(detail);
  }

  public BlackBox blackBox() {
    return (BlackBox) Objects.requireNonNull(detail);
  }

  public Breakpoints breakpoints() {
    return (Breakpoints) Objects.requireNonNull(detail);
  }

  public boolean is(Curve curve) {
    return detail == curve;
  }

  /** Returns whether this is its argument to the given power. */
  public boolean isPower(double exponent) {
    return is(Curve.POW) && value == exponent;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  public boolean isVariable() {
    return op == Op.VARIABLE;
  }

  public boolean isAffine() {
    return isConstant() || isVariable() || (op == Op.SUM && index == arguments.length);
  }

  /** Returns whether every operator in the graph {@linkplain Op#isSmooth() is smooth}. */
  public boolean isSmooth() {
    return (holds & HOLDS_NONSMOOTH) == 0;
  }

  public boolean holdsOracle() {
    return (holds & HOLDS_ORACLE) != 0;
  }

  public boolean holdsPattern() {
    return (holds & HOLDS_PATTERN) != 0;
  }

  /** Returns the same function with each compiled pattern spelled out in operators. */
  public Node plain() {
    return holdsPattern() ? Pattern.expandAll(Nodes.settle(this)) : Nodes.settle(this);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Identity is the shortcut that keeps shared graphs cheap.
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof Node that) || !sameHead(that)) {
      return false;
    }
    ArrayDeque<Node> pending = null;
    IdentityHashMap<Node, Node> matched = null;
    for (Node left = this, right = that; ; right = pending.pop(), left = pending.pop()) {
      for (int k = 0; k < left.arguments.length; k++) {
        Node a = left.arguments[k];
        Node b = right.arguments[k];
        if (a != b && !a.sameHead(b)) {
          return false;
        }
        if (a != b && !a.sharesArguments(b)) {
          if (pending == null || matched == null) {
            pending = new ArrayDeque<>();
            matched = new IdentityHashMap<>(4);
          }
          if (matched.put(a, b) != b) {
            pending.push(a);
            pending.push(b);
          }
        }
      }
      if (pending == null || pending.isEmpty()) {
        return true;
      }
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean sharesArguments(Node that) {
    for (int k = 0; k < arguments.length; k++) {
      if (arguments[k] != that.arguments[k]) {
        return false;
      }
    }
    return true;
  }

  private boolean sameHead(Node that) {
    return hash == that.hash
        && op == that.op
        && index == that.index
        && Double.compare(value, that.value) == 0
        && arguments.length == that.arguments.length
        && Objects.equals(detail, that.detail)
        && Arrays.equals(numbers, that.numbers);
  }
}
