package dev.halfspace.samples.rolling;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/** Two boilers share a demand for steam, which changes from hour to hour. */
@Model
class Boilers {
  final double[] startCost = {10, 40};
  double demand = 6;

  @Var boolean[] on = new boolean[2];

  @Var(min = 0)
  double[] steam = new double[2];

  @Minimize
  double cost() {
    return sum(2, i -> (on[i] ? startCost[i] : 0) + square(steam[i]));
  }

  @Constraint
  boolean supply() {
    return sum(steam) == demand;
  }

  @Constraint
  boolean capacity() {
    return forAll(2, i -> steam[i] <= (on[i] ? 8 : 0));
  }
}
