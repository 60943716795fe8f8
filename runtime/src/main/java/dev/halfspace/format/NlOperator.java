package dev.halfspace.format;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operator codes of Gay, "Writing .nl Files", and their meaning in the graph. */
final class NlOperator {
  static final int PLUS = 0;
  static final int MINUS = 1;
  static final int MULTIPLY = 2;
  static final int DIVIDE = 3;
  static final int POWER = 5;
  static final int LESS = 6;
  static final int MIN = 11;
  static final int MAX = 12;
  static final int ABS = 15;
  static final int NEGATE = 16;
  static final int OR = 20;
  static final int AND = 21;
  static final int BELOW = 22;
  static final int AT_MOST = 23;
  static final int EQUAL = 24;
  static final int AT_LEAST = 28;
  static final int ABOVE = 29;
  static final int UNEQUAL = 30;
  static final int NOT = 34;
  static final int IF = 35;
  static final int SQRT = 39;
  static final int LOG10 = 42;
  static final int SUM = 54;
  static final int COUNT = 59;
  static final int NUMBER_OF = 60;
  static final int COUNT_AT_LEAST = 62;
  static final int COUNT_AT_MOST = 63;
  static final int PIECEWISE = 64;
  static final int COUNT_EXACTLY = 66;
  static final int COUNT_BELOW = 67;
  static final int COUNT_ABOVE = 68;
  static final int COUNT_UNEQUAL = 69;
  static final int FOR_ALL = 70;
  static final int EXISTS = 71;
  static final int IMPLIES = 72;
  static final int IFF = 73;
  static final int TO_CONSTANT_POWER = 76;
  static final int SQUARE = 77;
  static final int POWER_OF_CONSTANT = 78;

  /** The arity of an operator whose number of arguments follows it in the file. */
  static final int LISTED = -1;

  static final int UNSUPPORTED = 0;

  private static final int FIRST_CURVE = 37;
  private static final @Nullable Curve[] CURVES = {
    Curve.TANH,
    Curve.TAN,
    null,
    Curve.SINH,
    Curve.SIN,
    null,
    Curve.LOG,
    Curve.EXP,
    Curve.COSH,
    Curve.COS,
    Curve.ATANH,
    null,
    Curve.ATAN,
    Curve.ASINH,
    Curve.ASIN,
    Curve.ACOSH,
    Curve.ACOS
  };

  private NlOperator() {}

  /** Returns the code of any curve but a power or the cube root. */
  static int code(Curve curve) {
    int k = 0;
    while (CURVES[k] != curve) {
      k++;
    }
    return FIRST_CURVE + k;
  }

  private static @Nullable Curve curve(int code) {
    int k = code - FIRST_CURVE;
    return k >= 0 && k < CURVES.length ? CURVES[k] : null;
  }

  static int arity(int code) {
    return switch (code) {
      case ABS, NEGATE, NOT, SQRT, SQUARE, LOG10 -> 1;
      case PLUS, MINUS, MULTIPLY, DIVIDE, POWER, LESS, OR, AND, IFF -> 2;
      case BELOW, AT_MOST, EQUAL, AT_LEAST, ABOVE, UNEQUAL -> 2;
      case COUNT_AT_LEAST, COUNT_AT_MOST, COUNT_EXACTLY -> 2;
      case COUNT_BELOW, COUNT_ABOVE, COUNT_UNEQUAL, TO_CONSTANT_POWER, POWER_OF_CONSTANT -> 2;
      case IF, IMPLIES -> 3;
      case MIN, MAX, SUM, COUNT, NUMBER_OF, FOR_ALL, EXISTS -> LISTED;
      default -> curve(code) == null ? UNSUPPORTED : 1;
    };
  }

  static String describe(int code) {
    String name =
        switch (code) {
          case 4 -> " (mod)";
          case 13 -> " (floor)";
          case 14 -> " (ceil)";
          case 48 -> " (atan2)";
          case 55 -> " (div)";
          case 56 -> " (precision)";
          case 57 -> " (round)";
          case 58 -> " (trunc)";
          case 61 -> " (numberof, over strings)";
          case 65 -> " (if, over strings)";
          case 74, 75 -> " (alldiff)";
          default -> "";
        };
    return "o" + code + name;
  }

  /** Returns whether argument {@code k} of an operator is a condition. */
  static boolean takesCondition(int code, int k) {
    return switch (code) {
      case OR, AND, NOT, COUNT, FOR_ALL, EXISTS, IMPLIES, IFF -> true;
      case IF -> k == 0;
      default -> false;
    };
  }

  /** Applies any operator that is not a sum. */
  static Node apply(int code, Node[] a) {
    return switch (code) {
      case MULTIPLY -> Nodes.multiply(a[0], a[1]);
      case DIVIDE -> Nodes.divide(a[0], a[1]);
      case POWER, TO_CONSTANT_POWER, POWER_OF_CONSTANT -> Nodes.pow(a[0], a[1]);
      case SQUARE -> Nodes.pow(a[0], 2);
      case SQRT -> Nodes.pow(a[0], 0.5);
      case LOG10 -> Operators.logarithm(a[0], 10);
      case LESS -> Nodes.max(Nodes.subtract(a[0], a[1]), Nodes.ZERO);
      case MIN -> Nodes.min(a);
      case MAX -> Nodes.max(a);
      case ABS -> Nodes.abs(a[0]);
      case OR, EXISTS -> Nodes.or(List.of(a));
      case AND, FOR_ALL -> Nodes.and(List.of(a));
      case NOT -> Nodes.not(a[0]);
      case AT_MOST, COUNT_AT_LEAST -> Operators.atMost(a[0], a[1]);
      case AT_LEAST, COUNT_AT_MOST -> Operators.atMost(a[1], a[0]);
      case BELOW, COUNT_ABOVE -> Nodes.not(Operators.atMost(a[1], a[0]));
      case ABOVE, COUNT_BELOW -> Nodes.not(Operators.atMost(a[0], a[1]));
      case EQUAL, COUNT_EXACTLY -> Operators.equal(a[0], a[1]);
      case UNEQUAL, COUNT_UNEQUAL -> Nodes.not(Operators.equal(a[0], a[1]));
      case IF -> Nodes.choice(a[0], a[1], a[2]);
      case IMPLIES -> branch(a[0], a[1], a[2]);
      case IFF -> branch(a[0], a[1], Nodes.not(a[1]));
      case COUNT -> count(a);
      case NUMBER_OF ->
          count(Arrays.stream(a).skip(1).map(b -> Operators.equal(a[0], b)).toArray(Node[]::new));
      default -> Nodes.apply(Objects.requireNonNull(curve(code)), a[0]);
    };
  }

  private static Node branch(Node condition, Node then, Node otherwise) {
    Node ifTrue = Nodes.or(List.of(Nodes.not(condition), then));
    return Nodes.and(List.of(ifTrue, Nodes.or(List.of(condition, otherwise))));
  }

  private static Node count(Node[] conditions) {
    Terms count = new Terms();
    for (Node condition : conditions) {
      count.add(1, Nodes.choice(condition, Nodes.ONE, Nodes.ZERO));
    }
    return count.sum();
  }
}
