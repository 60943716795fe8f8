package dev.halfspace.format;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The operators of OSiL and the functions of GAMS, by their names in lower case. Sums are deferred,
 * so that nested ones take linear time.
 */
final class Functions {
  /** A function of {@code fewest} to {@code most} arguments. */
  record Definition(int fewest, int most, Function<List<Node>, Node> body) {}

  private static final int ANY = Integer.MAX_VALUE;

  /** What GAMS adds inside the logarithm of a cross entropy, so that it is defined at zero. */
  private static final double ENTROPY_SHIFT = 1e-20;

  private static final Map<String, Definition> TABLE = new HashMap<>();

  static {
    for (Curve curve : Curve.values()) {
      if (curve != Curve.POW && curve != Curve.CBRT) {
        unary(a -> Nodes.apply(curve, a), osilName(curve));
      }
    }
    TABLE.put("pi", new Definition(0, 0, none -> Nodes.constant(Math.PI)));
    TABLE.put("e", new Definition(0, 0, none -> Nodes.constant(Math.E)));
    unary(a -> scale(-1, a), "negate");
    unary(a -> Nodes.pow(a, 2), "square", "sqr");
    unary(a -> Nodes.pow(a, 0.5), "sqrt", "squareroot");
    unary(a -> Operators.logarithm(a, 10), "log10");
    unary(a -> Operators.logarithm(a, 2), "log2");
    unary(Nodes::abs, "abs");
    unary(a -> Nodes.pow(Nodes.affine(1, Nodes.apply(Curve.EXP, scale(-1, a)), 1), -1), "sigmoid");
    unary(Functions::entropy, "entropy");
    unary(SpecialFunction.ERF::of, "erf");
    unary(a -> Nodes.affine(0.5, SpecialFunction.ERF.of(scale(Math.sqrt(0.5), a)), 0.5), "errorf");
    unary(SpecialFunction.GAMMA::of, "gamma", "gammafn");
    binary((a, b) -> Nodes.defer(1, a, 1, b), "plus");
    binary((a, b) -> Nodes.defer(1, a, -1, b), "minus");
    binary(Functions::times, "times");
    binary(Nodes::divide, "divide", "div");
    binary(Nodes::pow, "power", "rpower", "vcpower", "cvpower");
    binary(Functions::signedPower, "signpower");
    // GAMS has the natural logarithm, and OSiL has one whose first argument is the base.
    listed(
        1, 2, a -> a.size() == 1 ? ln(a.get(0)) : Nodes.divide(ln(a.get(1)), ln(a.get(0))), "log");
    listed(2, 3, Functions::crossEntropy, "centropy");
    listed(2, ANY, Functions::polynomial, "poly");
    listed(
        0,
        ANY,
        a -> a.stream().reduce(Nodes.ZERO, (x, y) -> Nodes.defer(1, x, 1, y)),
        "sum",
        "quadratic");
    listed(0, ANY, a -> a.stream().reduce(Functions::times).orElse(Nodes.ONE), "product");
    listed(1, ANY, a -> Nodes.min(a.toArray(Node[]::new)), "min");
    listed(1, ANY, a -> Nodes.max(a.toArray(Node[]::new)), "max");
    listed(1, ANY, Nodes::norm, "edist");
  }

  private Functions() {}

  static @Nullable Definition named(String name) {
    return TABLE.get(name.toLowerCase(Locale.ROOT));
  }

  static String osilName(Curve curve) {
    String name = curve.name().toLowerCase(Locale.ROOT);
    return curve == Curve.LOG ? "ln" : name.startsWith("a") ? "arc" + name.substring(1) : name;
  }

  static Node times(Node a, Node b) {
    if (a.isConstant() || b.isConstant()) {
      return a.isConstant() ? scale(a.value(), b) : scale(b.value(), a);
    }
    return Nodes.multiply(a, b);
  }

  static Node scale(double weight, Node a) {
    return a.isConstant()
        ? Nodes.constant(weight * a.value())
        : Nodes.defer(weight, a, 1, Nodes.ZERO);
  }

  private static Node entropy(Node a) {
    Node shifted = offZero(a);
    return scale(-1, Nodes.multiply(shifted, ln(shifted)));
  }

  private static Node crossEntropy(List<Node> a) {
    UnaryOperator<Node> shifted = a.size() == 3 ? x -> Nodes.add(x, a.get(2)) : Functions::offZero;
    return times(a.get(0), ln(Nodes.divide(shifted.apply(a.get(0)), shifted.apply(a.get(1)))));
  }

  /** Adds so little that only zero notices, but enough that a sum's own constant does. */
  private static Node offZero(Node a) {
    double constant = Affine.partOf(Nodes.settle(a)).constant();
    return Nodes.affine(1, a, Math.max(ENTROPY_SHIFT, Math.ulp(constant)));
  }

  /** Takes the argument, and then the coefficients from the constant one up. */
  private static Node polynomial(List<Node> a) {
    Terms sum = new Terms().add(1, a.get(1));
    for (int k = 2; k < a.size(); k++) {
      sum.add(1, times(a.get(k), Nodes.pow(a.get(0), k - 1)));
    }
    return sum.sum();
  }

  private static Node signedPower(Node a, Node exponent) {
    Node p = Nodes.settle(exponent);
    if (p.isConstant() && p.value() >= 1) {
      return times(a, Nodes.pow(Nodes.abs(a), p.value() - 1));
    }
    // Below 1, that product is undefined at zero.
    Node positive = Nodes.pow(Nodes.max(a, Nodes.ZERO), p);
    return Nodes.subtract(positive, Nodes.pow(Nodes.max(Nodes.negate(a), Nodes.ZERO), p));
  }

  private static Node ln(Node a) {
    return Nodes.apply(Curve.LOG, a);
  }

  private static void unary(UnaryOperator<Node> body, String... names) {
    listed(1, 1, a -> body.apply(a.get(0)), names);
  }

  private static void binary(BinaryOperator<Node> body, String... names) {
    listed(2, 2, a -> body.apply(a.get(0), a.get(1)), names);
  }

  private static void listed(
      int fewest, int most, Function<List<Node>, Node> body, String... names) {
    for (String name : names) {
      TABLE.put(name, new Definition(fewest, most, body));
    }
  }
}
