package dev.halfspace.generated;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The functions of {@link Math} on terms, by name. */
final class Functions {
  private static final Map<String, Curve> CURVES = new HashMap<>();

  static {
    for (Curve curve : Curve.values()) {
      CURVES.put(curve.name().toLowerCase(Locale.ROOT), curve);
    }
  }

  private Functions() {}

  static Term apply(String function, Term argument) {
    if (argument instanceof Datum datum) {
      return function.equals("abs") && datum.isWhole
          ? new Datum(Math.abs(datum.whole))
          : new Datum(onData(function, datum.real));
    }
    Node x = Arithmetic.finite(argument.node());
    return result(
        switch (function) {
          case "square" -> Nodes.multiply(x, x);
          case "sqrt" -> Nodes.pow(x, 0.5);
          case "abs" -> Nodes.abs(x);
          case "log10" -> Nodes.scale(1 / Math.log(10), Nodes.apply(Curve.LOG, x));
          case "log1p" -> Nodes.apply(Curve.LOG, Nodes.affine(1, x, 1));
          case "expm1" -> Nodes.affine(1, Nodes.apply(Curve.EXP, x), -1);
          case "toRadians", "toDegrees" -> Nodes.scale(onData(function, 1), x);
          default -> Nodes.apply(curve(function), x);
        });
  }

  private static double onData(String function, double x) {
    return switch (function) {
      case "square" -> x * x;
      case "sqrt" -> Math.sqrt(x);
      case "abs" -> Math.abs(x);
      case "log10" -> Math.log10(x);
      case "log1p" -> Math.log1p(x);
      case "expm1" -> Math.expm1(x);
      case "toRadians" -> Math.toRadians(x);
      case "toDegrees" -> Math.toDegrees(x);
      default -> curve(function).value(x, 0);
    };
  }

  private static Curve curve(String function) {
    return Objects.requireNonNull(CURVES.get(function), function);
  }

  static Term apply(String function, Term first, Term second) {
    if (first instanceof Datum a && second instanceof Datum b) {
      return onData(function, a, b);
    }
    if (function.equals("min") || function.equals("max")) {
      return Chain.extreme(function.equals("min") ? Op.MIN : Op.MAX, first, second);
    }
    Node a = Arithmetic.finite(first.node());
    Node b = Arithmetic.finite(second.node());
    return result(
        switch (function) {
          case "pow" -> a.equals(Nodes.ONE) ? a : Nodes.pow(a, b);
          case "hypot" -> norm(List.of(a, b));
          default -> angle(a, b);
        });
  }

  private static Datum onData(String function, Datum a, Datum b) {
    boolean whole = a.isWhole && b.isWhole;
    return switch (function) {
      case "min" ->
          whole ? new Datum(Math.min(a.whole, b.whole)) : new Datum(Math.min(a.real, b.real));
      case "max" ->
          whole ? new Datum(Math.max(a.whole, b.whole)) : new Datum(Math.max(a.real, b.real));
      case "pow" -> new Datum(Math.pow(a.real, b.real));
      case "hypot" -> new Datum(Math.hypot(a.real, b.real));
      default -> new Datum(Math.atan2(a.real, b.real));
    };
  }

  /** The half-angle form of {@code atan2}, which is smooth off the negative axis. */
  private static Node angle(Node y, Node x) {
    if (x.isConstant() && x.value() > 0) {
      return Nodes.apply(Curve.ATAN, Nodes.divide(y, x));
    }
    Node tangent = Nodes.divide(y, Nodes.add(norm(List.of(x, y)), x));
    return Nodes.scale(2, Nodes.apply(Curve.ATAN, tangent));
  }

  static Node norm(List<Node> components) {
    if (components.size() == 1) {
      return Nodes.abs(components.get(0));
    }
    Terms squares = new Terms();
    for (Node component : components) {
      squares.add(1, Nodes.multiply(component, component));
    }
    return Nodes.pow(squares.sum(), 0.5);
  }

  /** Data can cancel the variables of an argument, and leave it outside the domain. */
  private static Term result(Node node) {
    return new Expression(Arithmetic.finite(node));
  }
}
