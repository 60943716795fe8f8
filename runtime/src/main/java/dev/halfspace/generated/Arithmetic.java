package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;

/** Java's arithmetic operators on terms: exact on data, and without overflow on variables. */
final class Arithmetic {
  private Arithmetic() {}

  static Term add(Term a, double sign, Term b) {
    if (a instanceof Datum x && b instanceof Datum y) {
      return new Datum(x.real + sign * y.real);
    }
    return new Expression(Nodes.defer(1, a.node(), sign, b.node()));
  }

  static Term multiply(Term a, Term b) {
    if (a instanceof Datum x) {
      return b instanceof Datum y ? new Datum(x.real * y.real) : scale(x.finite(), b);
    }
    if (b instanceof Datum y) {
      return scale(y.finite(), a);
    }
    return new Expression(Nodes.multiply(finite(a.node()), finite(b.node())));
  }

  private static Term scale(double factor, Term term) {
    Node node = term.node();
    boolean open = node.op() == Op.DEFERRED;
    return new Expression(
        open ? Nodes.defer(factor, node, 0, Nodes.ZERO) : Nodes.scale(factor, node));
  }

  static Term divide(Term a, Term b) {
    if (!(b instanceof Datum y)) {
      return new Expression(Nodes.divide(finite(a.node()), finite(b.node())));
    }
    if (a instanceof Datum x) {
      return new Datum(x.real / y.real);
    }
    if (y.real == 0) {
      throw new Fault("an expression of variables is divided by data that is zero.");
    }
    return multiply(new Datum(1 / y.real), a);
  }

  /** Settles the argument of a function. Only a whole side of a comparison may be infinite. */
  static Node finite(Node argument) {
    Node node = Nodes.settle(argument);
    if (!Double.isFinite(constantOf(node))) {
      throw Fault.notFinite(node.value());
    }
    return node;
  }

  static double constantOf(Node settled) {
    return settled.isConstant() || settled.op() == Op.SUM ? settled.value() : 0;
  }

  static boolean isReal(String type) {
    return type.equals("double") || type.equals("float");
  }

  static Term operate(String type, Term a, String operator, Term b) {
    boolean real = isReal(type);
    if (a instanceof Datum x && b instanceof Datum y) {
      return real
          ? new Datum(onReals(x.convert(type).real, operator, y.convert(type).real)).convert(type)
          : new Datum(onIntegers(type.equals("long"), x.whole, operator, y.whole)).convert(type);
    }
    return switch (operator) {
      case "+" -> add(a, 1, b);
      case "-" -> add(a, -1, b);
      case "*" -> multiply(a, b);
      default -> {
        if (real && operator.equals("/")) {
          yield divide(a, b);
        }
        throw new Fault(
            operator.equals("/")
                ? "this integer division of a variable would round. Divide by a double instead."
                : "the operator " + operator + " cannot be applied to a variable.");
      }
    };
  }

  private static double onReals(double a, String operator, double b) {
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      default -> a % b;
    };
  }

  private static long onIntegers(boolean wide, long a, String operator, long b) {
    int distance = (int) b & (wide ? Long.SIZE - 1 : Integer.SIZE - 1);
    return switch (operator) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "%" -> a % b;
      case "&" -> a & b;
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "<<" -> a << distance;
      case ">>" -> a >> distance;
      default -> (wide ? a : Integer.toUnsignedLong((int) a)) >>> distance;
    };
  }
}
