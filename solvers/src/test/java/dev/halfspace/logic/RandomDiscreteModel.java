package dev.halfspace.logic;

import static dev.halfspace.problem.Expressions.abs;
import static dev.halfspace.problem.Expressions.constant;
import static dev.halfspace.problem.Expressions.count;
import static dev.halfspace.problem.Expressions.exists;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.max;
import static dev.halfspace.problem.Expressions.min;
import static dev.halfspace.problem.Expressions.piecewise;

import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.Condition;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Nested logic and nonsmooth functions over so few points that all of them can be tried. */
final class RandomDiscreteModel {
  private static final int LOW = -2;
  private static final int HIGH = 3;

  private final Random random;
  private final ProblemBuilder builder = new ProblemBuilder("discrete");
  private final Variable m = builder.integer("m", LOW, HIGH);
  private final Variable n = builder.integer("n", LOW, HIGH);
  private final Variable a = builder.binary("a");
  private final Variable b = builder.binary("b");
  private final Variable x = builder.real("x");
  private final List<Expression> shared = new ArrayList<>();
  private final boolean curved;
  final Program program;

  RandomDiscreteModel(long seed, boolean curved) {
    random = new Random(seed * 7919 + 1);
    this.curved = curved;
    builder.require("link", x.equalTo(m.times(0.5).minus(n.times(0.25))));
    for (int i = random.nextInt(3); i >= 0; i--) {
      builder.require("c" + i, condition(3, false));
    }
    if (random.nextInt(5) == 0) {
      builder.sos1("one", m, value(1, false), a);
    } else if (random.nextInt(5) == 0) {
      builder.sos2("two", m, b, value(1, false), n);
    }
    Expression objective = value(3, false).plus(x.times(0.1));
    program =
        (Program)
            (seed % 2 == 0 ? builder.minimize(objective) : builder.maximize(objective)).build();
  }

  /** Returns the best value of the model as it is written, or NaN if it has no point. */
  double optimum() {
    PointCheck check = new PointCheck(program, 1e-6);
    double sign = program.objective().sign();
    double best = Double.POSITIVE_INFINITY;
    for (int i = LOW; i <= HIGH; i++) {
      for (int j = LOW; j <= HIGH; j++) {
        for (int bits = 0; bits < 4; bits++) {
          PointCheck.Verdict verdict =
              check.check(new double[] {i, j, bits & 1, bits >> 1, 0.5 * i - 0.25 * j});
          best = check.accepts(verdict) ? Math.min(best, sign * verdict.objective()) : best;
        }
      }
    }
    return Double.isFinite(best) ? sign * best : Double.NaN;
  }

  private Condition condition(int depth, boolean negatable) {
    int d = depth - 1;
    return switch (random.nextInt(depth == 0 ? 3 : 12)) {
      case 0 -> (random.nextBoolean() ? a : b).isTrue();
      case 1 -> value(depth, negatable).atMost(value(depth / 2, negatable).plus(random.nextInt(3)));
      case 2 -> value(depth / 2, negatable).equalTo(value(0, negatable));
      case 3 -> condition(d, negatable).and(condition(d, negatable));
      case 4, 5 -> condition(d, negatable).or(condition(d, negatable));
      case 6 -> exists(3, k -> condition(d, negatable));
      case 7 -> condition(d, true).not();
      case 8 -> condition(d, true).xor(condition(d, true));
      case 9 -> condition(d, true).choose(condition(d, negatable), condition(d, negatable));
      case 10 -> count(3, k -> condition(d, negatable)).atLeast(2);
      default -> condition(d, true).implies(condition(d, negatable));
    };
  }

  private Expression value(int depth, boolean whole) {
    int d = depth - 1;
    if (depth == 0) {
      Expression variable = List.of(m, n, a, whole ? b : x).get(random.nextInt(4));
      return variable.times(random.nextBoolean() ? 1 : -2).plus(random.nextInt(3) - 1);
    }
    if (!whole && !shared.isEmpty() && random.nextInt(8) == 0) {
      return shared.get(random.nextInt(shared.size()));
    }
    Expression result =
        switch (random.nextInt(whole ? 7 : curved ? 13 : 9)) {
          case 0 -> value(0, whole);
          case 1 -> value(d, whole).minus(value(d, whole));
          case 2 -> abs(value(d, whole));
          case 3 -> max(value(d, whole), value(d, whole), constant(random.nextInt(3) - 1));
          case 4 -> min(value(d, whole), value(d, whole));
          case 5 -> condition(d, true).choose(value(d, whole), value(d, whole));
          case 6 -> {
            Expression total = value(d, whole);
            yield condition(d, true).choose(total.plus(random.nextInt(5) - 2), total);
          }
          case 7, 8 ->
              piecewise(
                  value(d, false),
                  new double[] {-3, -1, 0.5, 2, 4},
                  random.doubles(5, -3, 3).toArray());
          case 9 -> value(d, false).squared().times(0.3);
          case 10 -> log(value(d, false).plus(0.6));
          case 11 -> constant(1).dividedBy(value(0, false).plus(0.1));
          default -> value(d, false).times(value(0, false));
        };
    shared.add(result);
    return result;
  }
}
