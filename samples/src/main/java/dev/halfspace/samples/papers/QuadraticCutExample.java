package dev.halfspace.samples.papers;

import static dev.halfspace.dsl.Algebra.square;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/**
 * The example of scaled quadratic cuts in chapter 5 of Bernal Neira's thesis. It is infeasible as
 * printed; these are the constraints that its printed cuts belong to.
 */
@Model
class QuadraticCutExample {
  @Var(min = 0, max = 3)
  double x = 1;

  @Var(min = 0, max = 30)
  int y = 15;

  @Minimize
  double objective() {
    return pow(x, 4) + 3;
  }

  @Constraint
  boolean region() {
    return square(x) + y <= 20 && 5 + square(x - 1) <= y && y <= 15 * sqrt(x);
  }
}
