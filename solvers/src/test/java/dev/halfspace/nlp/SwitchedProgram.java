package dev.halfspace.nlp;

import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.sum;

import dev.halfspace.graph.Program;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.Random;

/** A random convex program with its switches fixed: degenerate, badly scaled, often infeasible. */
final class SwitchedProgram {
  final Program program;
  final double[] lower;
  final double[] upper;

  private final Random random;
  private final Variable[] x;

  SwitchedProgram(int seed) {
    random = new Random(seed * 7919L);
    ProblemBuilder builder = new ProblemBuilder("switched");
    x = new Variable[3 + random.nextInt(10)];
    for (int j = 0; j < x.length; j++) {
      x[j] = builder.real("x" + j, 0, random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 10);
    }
    int rows = 2 + random.nextInt(x.length);
    for (int i = 0; i < rows; i++) {
      Variable on = builder.binary("on" + i);
      Expression room = on.negated().plus(1).times(1000);
      Expression linear = linear();
      double scale = Math.pow(10, random.nextInt(6) - 2);
      double limit = random.nextInt(8);
      switch (random.nextInt(8)) {
        case 0 -> builder.require("off" + i, any().plus(any()).atMost(on.times(15)));
        case 1 -> {
          builder.require("below" + i, linear.atMost(room.plus(limit)));
          builder.require("above" + i, linear.times(2).plus(room).atLeast(2 * limit));
        }
        case 2 -> {
          builder.require("balance" + i, linear.times(scale).equalTo(limit * scale));
          builder.require("again" + i, linear.plus(on).atMost(limit + 1));
        }
        case 3 ->
            builder.require(
                "ball" + i,
                linear
                    .squared()
                    .plus(any().squared())
                    .times(scale)
                    .atMost(room.plus(1 + limit).times(scale)));
        case 4 -> builder.require("yield" + i, any().atMost(log(any().plus(1)).times(limit)));
        case 5 -> builder.require("growth" + i, exp(any()).atMost(linear.plus(2 + limit)));
        case 6 ->
            builder.require("demand" + i, any().times(scale).atLeast(on.times(scale * limit / 4)));
        default -> builder.require("range" + i, linear.between(limit - 3, limit));
      }
    }
    Expression cost =
        sum(
            x.length,
            j -> random.nextBoolean() ? x[j].times(random.nextInt(3)) : x[j].minus(4).squared());
    builder.minimize(cost.times(Math.pow(10, random.nextInt(7) - 2)));
    program = (Program) builder.build();
    lower = program.lowerBounds();
    upper = program.upperBounds();
    for (int j : program.integerColumns()) {
      int state = random.nextInt(5);
      lower[j] = state < 2 ? 1 : 0;
      upper[j] = state < 3 ? 1 : 0;
    }
  }

  private Variable any() {
    return x[random.nextInt(x.length)];
  }

  private Expression linear() {
    return sum(2 + random.nextInt(3), k -> any().times(random.nextInt(5) - 1));
  }
}
