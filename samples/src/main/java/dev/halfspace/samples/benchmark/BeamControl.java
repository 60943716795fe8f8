package dev.halfspace.samples.benchmark;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/** The buckling of a clamped beam under a load, discretised by the trapezoidal rule. */
@Model
class BeamControl {
  static final double LOAD = 350;

  final int steps;
  final double h;

  @Var(min = -1, max = 1)
  double[] angle;

  @Var(min = -0.05, max = 0.05)
  double[] deflection;

  @Var double[] bending;

  BeamControl(int steps) {
    this.steps = steps;
    h = 1.0 / steps;
    angle = new double[steps + 1];
    deflection = new double[steps + 1];
    bending = new double[steps + 1];
    for (int i = 0; i <= steps; i++) {
      angle[i] = 0.05 * cos(i * h);
      deflection[i] = 0.05 * cos(i * h);
    }
  }

  @Minimize
  double energy() {
    return sum(
        steps,
        i ->
            0.5 * h * (square(bending[i + 1]) + square(bending[i]))
                + 0.5 * LOAD * h * (cos(angle[i + 1]) + cos(angle[i])));
  }

  @Constraint
  boolean deflects() {
    return forAll(
        steps,
        i -> deflection[i + 1] - deflection[i] == 0.5 * h * (sin(angle[i + 1]) + sin(angle[i])));
  }

  @Constraint
  boolean bends() {
    return forAll(steps, i -> angle[i + 1] - angle[i] == 0.5 * h * (bending[i + 1] + bending[i]));
  }

  @Constraint
  boolean clamped() {
    return angle[0] == 0 && angle[steps] == 0 && deflection[0] == 0 && deflection[steps] == 0;
  }
}
