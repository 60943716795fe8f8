package dev.halfspace.samples.papers;

import static dev.halfspace.dsl.Algebra.square;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/**
 * Example 1 of Bernal, Peng, Kronqvist and Grossmann, Alternative Regularizations for
 * Outer-Approximation Algorithms for Convex MINLP.
 */
@Model
class RegularizationExample {
  @Var(min = 0, max = 20)
  double x = 1;

  @Var(min = 0, max = 20)
  int y = 4;

  @Minimize
  double objective() {
    return x - y / 4.5 + 2;
  }

  @Constraint
  boolean region() {
    return x * x / 20 + y <= 20
        && square(x - 1) / 40 - y <= -4
        && 0.275 * pow(y, 1.5) - 10 * sqrt(x + 0.1) <= 0;
  }
}
