package dev.halfspace.problem;

import dev.halfspace.dsl.Oracle;
import dev.halfspace.graph.BlackBox;
import dev.halfspace.graph.Breakpoints;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The functions of {@link Expression}s, to be imported statically. */
public final class Expressions {
  private Expressions() {}

  /** Returns a constant, which must be finite. */
  public static Expression constant(double value) {
    if (!Double.isFinite(value)) {
      throw new ModelException("A number in an expression must be finite, but is " + value + ".");
    }
    return new Expression(Nodes.constant(value), null, value == Math.rint(value));
  }

  /** Returns the sum of the terms. */
  public static Expression sum(Expression... terms) {
    return sum(List.of(terms));
  }

  /** Returns the sum of the terms. */
  public static Expression sum(Iterable<? extends Expression> terms) {
    Terms total = new Terms();
    ProblemBuilder owner = null;
    boolean whole = true;
    for (Expression term : terms) {
      total.add(1, term.node);
      owner = ProblemBuilder.common(owner, term.owner);
      whole &= term.whole;
    }
    return new Expression(total.sum(), owner, whole);
  }

  /** Returns the sum of {@code term(i)} for {@code 0 <= i < n}. */
  public static Expression sum(int n, IntFunction<? extends Expression> term) {
    return sum(listOf(n, term));
  }

  /** Returns the condition that {@code condition(i)} holds for all {@code 0 <= i < n}. */
  public static Condition forAll(int n, IntFunction<Condition> condition) {
    return Condition.all(listOf(n, condition));
  }

  /** Returns the condition that {@code condition(i)} holds for some {@code 0 <= i < n}. */
  public static Condition exists(int n, IntFunction<Condition> condition) {
    return Condition.any(listOf(n, condition));
  }

  /**
   * Returns for how many {@code 0 <= i < n} the condition holds. A count of comparisons between
   * reals may only be bounded from below or maximised, as anything else negates them.
   */
  public static Expression count(int n, IntFunction<Condition> condition) {
    return sum(
        n,
        i -> {
          Condition counted = condition.apply(i);
          return new Expression(
              Nodes.choice(counted.node(), Nodes.ONE, Nodes.ZERO), counted.owner, true);
        });
  }

  /** Returns e to the power of {@code x}. */
  public static Expression exp(Expression x) {
    return apply(Curve.EXP, x);
  }

  /** Returns the natural logarithm. */
  public static Expression log(Expression x) {
    return apply(Curve.LOG, x);
  }

  /** Returns the cube root. */
  public static Expression cbrt(Expression x) {
    return apply(Curve.CBRT, x);
  }

  /** Returns the sine. */
  public static Expression sin(Expression x) {
    return apply(Curve.SIN, x);
  }

  /** Returns the cosine. */
  public static Expression cos(Expression x) {
    return apply(Curve.COS, x);
  }

  /** Returns the tangent. */
  public static Expression tan(Expression x) {
    return apply(Curve.TAN, x);
  }

  /** Returns the arc sine. */
  public static Expression asin(Expression x) {
    return apply(Curve.ASIN, x);
  }

  /** Returns the arc cosine. */
  public static Expression acos(Expression x) {
    return apply(Curve.ACOS, x);
  }

  /** Returns the arc tangent. */
  public static Expression atan(Expression x) {
    return apply(Curve.ATAN, x);
  }

  /** Returns the hyperbolic sine. */
  public static Expression sinh(Expression x) {
    return apply(Curve.SINH, x);
  }

  /** Returns the hyperbolic cosine. */
  public static Expression cosh(Expression x) {
    return apply(Curve.COSH, x);
  }

  /** Returns the hyperbolic tangent. */
  public static Expression tanh(Expression x) {
    return apply(Curve.TANH, x);
  }

  /** Returns the square root. */
  public static Expression sqrt(Expression x) {
    return x.pow(0.5);
  }

  /** Returns the Euclidean norm. */
  public static Expression norm(Expression... entries) {
    return entries.length == 1
        ? abs(entries[0])
        : sqrt(sum(entries.length, k -> entries[k].squared()));
  }

  /** Returns the absolute value. */
  public static Expression abs(Expression x) {
    return new Expression(Nodes.abs(x.node), x.owner, x.whole);
  }

  /** Returns the least of one or more expressions. */
  public static Expression min(Expression... arguments) {
    return over("min", arguments, true, Nodes::min);
  }

  /** Returns the greatest of one or more expressions. */
  public static Expression max(Expression... arguments) {
    return over("max", arguments, true, Nodes::max);
  }

  /** Interpolates linearly between the points {@code (xs[k], ys[k])}, and confines x to them. */
  public static Expression piecewise(Expression x, double[] xs, double[] ys) {
    return new Expression(Nodes.piecewise(x.node, new Breakpoints(xs, ys)), x.owner, false);
  }

  /** Returns a black box that is convex, on the caller's word, and maybe nonsmooth. */
  public static Expression convex(Oracle oracle, Expression... arguments) {
    return oracle(oracle, true, arguments);
  }

  /** Returns a differentiable black box. */
  public static Expression smooth(Oracle oracle, Expression... arguments) {
    return oracle(oracle, false, arguments);
  }

  private static Expression oracle(Oracle oracle, boolean convex, Expression[] arguments) {
    ProblemBuilder owner = null;
    for (Expression argument : arguments) {
      owner = ProblemBuilder.common(owner, argument.owner);
    }
    BlackBox box =
        owner == null ? new BlackBox(oracle, convex, Source.NONE) : owner.box(oracle, convex);
    return over(convex ? "convex" : "smooth", arguments, false, nodes -> Nodes.oracle(box, nodes));
  }

  private static Expression apply(Curve curve, Expression x) {
    return new Expression(Nodes.apply(curve, x.node), x.owner, false);
  }

  private static Expression over(
      String name, Expression[] arguments, boolean keepsWhole, Function<Node[], Node> function) {
    if (arguments.length == 0) {
      throw new ModelException(name + " needs at least one argument.");
    }
    Node[] nodes = new Node[arguments.length];
    ProblemBuilder owner = null;
    boolean whole = keepsWhole;
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = arguments[k].node;
      owner = ProblemBuilder.common(owner, arguments[k].owner);
      whole &= arguments[k].whole;
    }
    return new Expression(function.apply(nodes), owner, whole);
  }

  private static <T> List<T> listOf(int n, IntFunction<T> element) {
    List<T> list = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      list.add(element.apply(i));
    }
    return list;
  }
}
