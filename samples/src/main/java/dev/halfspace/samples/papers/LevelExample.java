package dev.halfspace.samples.papers;

import static dev.halfspace.dsl.Algebra.square;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/**
 * The example of Kronqvist, Bernal and Grossmann, Using Regularization and Second Order Information
 * in Outer Approximation for Convex MINLP. The paper's start, (5.29, 3), is infeasible, so this
 * starts at the nearest assignment that has a point.
 */
@Model
class LevelExample {
  @Var(min = 1, max = 20)
  double x = 5.9;

  @Var(min = 1, max = 20)
  int y = 4;

  @Minimize
  double objective() {
    return -6 * x - y;
  }

  @Constraint
  boolean region() {
    return 0.3 * square(x - 8) + 0.04 * pow(y - 6, 4) + 0.1 * exp(2 * x) / pow(y, 4) <= 56
        && 1 / x + 1.0 / y - sqrt(x * y) <= -4
        && 2 * x - 5 * y <= -1;
  }
}
