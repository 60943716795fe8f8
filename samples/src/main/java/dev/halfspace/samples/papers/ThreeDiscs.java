package dev.halfspace.samples.papers;

import static dev.halfspace.dsl.Algebra.square;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/** The example with which chapter 4 of Bernal Neira's thesis shows the center-cut algorithm. */
@Model
class ThreeDiscs {
  @Var(min = 0, max = 10)
  double x;

  @Var(min = 0, max = 10)
  int y;

  @Minimize
  double objective() {
    return -3 * x - y;
  }

  @Constraint
  boolean inEachDisc() {
    return square(x) + square(y) <= 25
        && square(x) + square(5 - y) <= 36
        && square(6 - x) + square(y) <= 36;
  }
}
