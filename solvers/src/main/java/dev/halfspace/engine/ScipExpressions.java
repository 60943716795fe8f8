package dev.halfspace.engine;

import static dev.halfspace.engine.ScipApi.*;

import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.CurveShapes;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.PoleGaps;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.List;

/**
 * Translates nonlinear rows into SCIP's expressions. A function that SCIP lacks is spelled out in
 * those it has, or becomes a variable that its inverse ties to the argument.
 */
final class ScipExpressions {
  private static final int INVALID_DATA = -9;
  private static final double ROUNDING = 1e-6;
  private static final double RIGHT_ANGLE = Math.PI / 2;

  private final ScipProblem problem;
  private final long scip;
  private final long[] made = new long[1];
  private final List<Long> owned = new ArrayList<>();

  ScipExpressions(ScipProblem problem) {
    this.problem = problem;
    scip = problem.scip;
  }

  void addRows(List<Row> rows) {
    List<Node> bodies = new ArrayList<>(rows.size());
    for (Row row : rows) {
      bodies.add(row.body());
    }
    Tape tape = Tape.of(bodies);
    long[] expressions = new long[tape.size()];
    Interval[] ranges = ranges(tape);
    double[] gaps = PoleGaps.of(tape, j -> j < problem.model.columns && problem.model.isInteger(j));
    try {
      for (int position = 0; position < expressions.length; position++) {
        Node node = tape.node(position);
        long[] arguments = new long[node.size()];
        for (int k = 0; k < arguments.length; k++) {
          arguments[k] = expressions[tape.argument(position, k)];
        }
        Interval last =
            node.size() == 0 ? Interval.ALL : ranges[tape.argument(position, node.size() - 1)];
        if (!Curvatures.isDefined(tape, position, ranges)) {
          // This step moves variables to their bounds, also to those where a row has no value.
          problem.model.setParameter("constraints/nonlinear/checkvarlocks", "d");
        }
        expressions[position] =
            holdsPole(node, last)
                ? acrossPole(node, arguments, gaps[tape.argument(position, node.size() - 1)])
                : translate(node, arguments);
      }
      for (int r = 0; r < rows.size(); r++) {
        addRow(expressions[tape.root(r)], rows.get(r).lower(), rows.get(r).upper());
      }
    } finally {
      for (int k = owned.size() - 1; k >= 0; k--) {
        SCIPreleaseExpr(scip, new long[] {owned.get(k)});
      }
    }
  }

  private Interval[] ranges(Tape tape) {
    int[] columns = tape.columns();
    int size = columns.length == 0 ? 0 : columns[columns.length - 1] + 1;
    double[] lower = new double[size];
    double[] upper = new double[size];
    for (int j : columns) {
      lower[j] = j < problem.model.columns ? problem.model.lower(j) : Double.NEGATIVE_INFINITY;
      upper[j] = j < problem.model.columns ? problem.model.upper(j) : Double.POSITIVE_INFINITY;
    }
    return Intervals.of(tape, lower, upper);
  }

  private static boolean holdsPole(Node node, Interval last) {
    return node.op() == Op.DIVIDE
        ? CurveShapes.holdsPole(Curve.POW, -1, last)
        : node.op() == Op.CURVE
            && node.value() == Math.rint(node.value())
            && CurveShapes.holdsPole(node.curve(), node.value(), last);
  }

  /** SCIP can cut off one side of a pole, so the quotient is multiplied out. */
  private long acrossPole(Node node, long[] arguments, double gap) {
    long x = arguments[arguments.length - 1];
    if (node.is(Curve.TAN)) {
      long y = inverse(node, -INFINITY, INFINITY);
      return tied(y, product(y, cos(x)), sin(x));
    }
    Node divisor = node.argument(node.size() - 1);
    double largest = Math.min(INFINITY, (1 + ROUNDING) / gap);
    long reciprocal = inverse(Nodes.pow(divisor, -1), -largest, largest);
    addRow(product(reciprocal, x), 1, 1);
    return node.op() == Op.DIVIDE
        ? product(arguments[0], reciprocal)
        : pow(reciprocal, -node.value());
  }

  private void addRow(long body, double lower, double upper) {
    if (!(lower < INFINITY && upper > -INFINITY)) {
      throw new Failure(INVALID_DATA);
    }
    check(
        SCIPcreateConsBasicNonlinear(
            scip, made, ScipProblem.NO_NAME, body, toScip(lower), toScip(upper)));
    problem.addConstraint(made);
  }

  private long translate(Node node, long[] arguments) {
    return switch (node.op()) {
      case CONSTANT -> own(SCIPcreateExprValue(scip, made, modest(node.value()), 0, 0));
      case VARIABLE -> variable(node.column());
      case SUM -> {
        double[] weights = new double[arguments.length];
        for (int k = 0; k < weights.length; k++) {
          weights[k] = modest(node.weight(k));
        }
        yield sum(arguments, weights, modest(node.value()));
      }
      case MULTIPLY -> product(arguments[0], arguments[1]);
      case DIVIDE -> product(arguments[0], pow(arguments[1], -1));
      case CURVE -> curve(node, arguments[0]);
      case ABS -> own(SCIPcreateExprAbs(scip, made, arguments[0], 0, 0));
      default -> throw new IllegalArgumentException("SCIP cannot take the operator " + node.op());
    };
  }

  private long curve(Node node, long x) {
    return switch (node.curve()) {
      case POW -> pow(x, modest(node.value()));
      case EXP -> exp(x);
      case LOG -> log(x);
      case SIN -> sin(x);
      case COS -> cos(x);
      case TAN -> product(sin(x), pow(cos(x), -1));
      case SINH -> sum(0.5, exp(x), -0.5, exp(affine(-1, x, 0)));
      case COSH -> sum(0.5, exp(x), 0.5, exp(affine(-1, x, 0)));
      case TANH -> affine(-2, pow(affine(1, exp(affine(2, x, 0)), 1), -1), 1);
      case ATANH -> sum(0.5, log(affine(1, x, 1)), -0.5, log(affine(-1, x, 1)));
      case CBRT -> {
        long y = inverse(node, -INFINITY, INFINITY);
        yield tied(y, pow(y, 3), x);
      }
      case ASIN -> {
        long y = inverse(node, -RIGHT_ANGLE, RIGHT_ANGLE);
        yield tied(y, sin(y), x);
      }
      case ACOS -> {
        long y = inverse(node, 0, Math.PI);
        yield tied(y, cos(y), x);
      }
      case ATAN -> {
        long y = inverse(node, -RIGHT_ANGLE, RIGHT_ANGLE);
        yield tied(y, sin(y), product(x, cos(y)));
      }
      case ASINH -> {
        long y = inverse(node, -INFINITY, INFINITY);
        yield tied(y, sum(0.5, exp(y), -0.5, exp(affine(-1, y, 0))), x);
      }
      case ACOSH -> {
        long y = inverse(node, 0, INFINITY);
        yield tied(y, sum(0.5, exp(y), 0.5, exp(affine(-1, y, 0))), x);
      }
    };
  }

  private long inverse(Node node, double lower, double upper) {
    return variable(problem.define(node, lower, upper, 0));
  }

  /** Returns {@code y}, after demanding {@code left == right}. */
  private long tied(long y, long left, long right) {
    addRow(sum(1, left, -1, right), 0, 0);
    return y;
  }

  private long variable(int column) {
    return own(SCIPcreateExprVar(scip, made, problem.original(column), 0, 0));
  }

  private long sum(long[] terms, double[] weights, double constant) {
    return own(SCIPcreateExprSum(scip, made, terms.length, terms, weights, constant, 0, 0));
  }

  private long sum(double weightA, long a, double weightB, long b) {
    return sum(new long[] {a, b}, new double[] {weightA, weightB}, 0);
  }

  private long affine(double weight, long a, double shift) {
    return sum(new long[] {a}, new double[] {weight}, shift);
  }

  private long product(long a, long b) {
    return own(SCIPcreateExprProduct(scip, made, 2, new long[] {a, b}, 1, 0, 0));
  }

  private long pow(long a, double exponent) {
    return own(SCIPcreateExprPow(scip, made, a, exponent, 0, 0));
  }

  private long exp(long a) {
    return own(SCIPcreateExprExp(scip, made, a, 0, 0));
  }

  private long log(long a) {
    return own(SCIPcreateExprLog(scip, made, a, 0, 0));
  }

  private long sin(long a) {
    return own(SCIPcreateExprSin(scip, made, a, 0, 0));
  }

  private long cos(long a) {
    return own(SCIPcreateExprCos(scip, made, a, 0, 0));
  }

  /** Returns the expression that a call just made, to be released when the rows stand. */
  private long own(int code) {
    check(code);
    owned.add(made[0]);
    return made[0];
  }

  private static double modest(double value) {
    if (!(Math.abs(value) < INFINITY)) {
      throw new Failure(INVALID_DATA);
    }
    return value;
  }
}
