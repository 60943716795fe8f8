package dev.halfspace.presolve;

import static dev.halfspace.problem.Expressions.constant;
import static dev.halfspace.problem.Expressions.exp;
import static dev.halfspace.problem.Expressions.log;
import static dev.halfspace.problem.Expressions.norm;
import static dev.halfspace.problem.Expressions.sum;

import dev.halfspace.graph.Program;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.util.Random;

/** The convex structures that lifting opens, each in a small seeded model. */
enum Shape {
  SEPARABLE_SUM,
  DENSE_QUADRATIC,
  CONE,
  BALL,
  LOG_SUM_EXP,
  INVERSE_MONOMIAL,
  MEAN_ABOVE_CONSTANT,
  MEAN_ABOVE_VARIABLE,
  SQUARE_OF_SUM,
  LOG_OF_CONCAVE_SUM;

  private static final int SIZE = 4;

  Program program(long seed) {
    Random random = new Random(seed);
    ProblemBuilder model = new ProblemBuilder(name());
    Variable[] x = new Variable[SIZE];
    for (int j = 0; j < SIZE; j++) {
      x[j] = j % 2 == 0 ? model.integer("x" + j, 1, 5) : model.real("x" + j, 0.5, 5);
    }
    Variable t = model.real("t", 0, 8);
    double[] a = random.doubles(SIZE, 0.5, 1.5).toArray();
    model.require("row", excess(x, t, a).atMost(0));
    double[] cost = random.doubles(SIZE, -1, 1).toArray();
    double side = this == MEAN_ABOVE_VARIABLE || this == LOG_OF_CONCAVE_SUM ? -1 : 1;
    return (Program)
        model.minimize(sum(SIZE, j -> x[j].times(cost[j])).plus(t.times(side))).build();
  }

  private Expression excess(Variable[] x, Variable t, double[] a) {
    Expression mean = x[0].pow(0.2).times(x[1].pow(0.3)).times(x[2].pow(0.1)).times(x[3].pow(0.3));
    Expression[] sides = {x[0].minus(2), x[1].minus(a[1]), x[2].minus(x[3]), x[3].times(a[3])};
    return switch (this) {
      case SEPARABLE_SUM -> sum(SIZE, j -> exp(x[j].times(a[j] / 3))).minus(t).minus(6);
      case DENSE_QUADRATIC ->
          sum(
                  SIZE * SIZE,
                  k -> x[k / SIZE].times(x[k % SIZE]).times(a[k / SIZE] * a[k % SIZE] / 20))
              .plus(sum(SIZE, j -> x[j].squared().times(0.1)))
              .minus(t)
              .minus(3);
      case CONE -> norm(sides).minus(t);
      case BALL -> norm(sides).minus(4);
      case LOG_SUM_EXP -> log(sum(SIZE, j -> exp(x[j].times(a[j]))).plus(2)).minus(t);
      case INVERSE_MONOMIAL ->
          constant(40).dividedBy(x[0].times(x[1].pow(a[1])).times(x[2])).minus(t);
      case MEAN_ABOVE_CONSTANT -> constant(2.2).minus(mean);
      case MEAN_ABOVE_VARIABLE -> t.minus(mean.times(2));
      case SQUARE_OF_SUM -> sum(SIZE, j -> exp(x[j].times(0.2))).squared().minus(t).minus(50);
      case LOG_OF_CONCAVE_SUM -> t.minus(log(sum(SIZE, j -> x[j].pow(0.5).times(a[j]))).times(2));
    };
  }
}
