package dev.halfspace.samples.benchmark;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/** Lukšan and Vlček's chained Rosenbrock function with trigonometric and exponential rows. */
@Model
class ChainedRosenbrock {
  @Var double[] x;

  ChainedRosenbrock(int size) {
    x = new double[size];
    for (int i = 0; i < size; i++) {
      x[i] = i % 2 == 0 ? -1.2 : 1;
    }
  }

  @Minimize
  double valley() {
    return sum(x.length - 1, i -> 100 * square(x[i] * x[i] - x[i + 1]) + square(x[i] - 1));
  }

  @Constraint
  boolean chain() {
    return forAll(
        x.length - 2,
        i ->
            3 * pow(x[i + 1], 3)
                    + 2 * x[i + 2]
                    + sin(x[i + 1] - x[i + 2]) * sin(x[i + 1] + x[i + 2])
                    + 4 * x[i + 1]
                    - x[i] * exp(x[i] - x[i + 1])
                == 8);
  }
}
