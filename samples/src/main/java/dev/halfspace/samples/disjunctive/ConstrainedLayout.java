package dev.halfspace.samples.disjunctive;

import static dev.halfspace.dsl.Algebra.exists;
import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.abs;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.util.Random;

/**
 * Places rectangles, each within one of some circles and none on another, with short connections.
 */
@Model
public class ConstrainedLayout {
  record Circle(double x, double y, double radius) {}

  final double[] length;
  final double[] height;
  final double[][] traffic;
  final Circle[] circles;

  @Var(min = 0, max = 100)
  double[] x;

  @Var(min = 0, max = 100)
  double[] y;

  public ConstrainedLayout(int rectangles, int areas, long seed) {
    Random random = new Random(seed);
    length = random.doubles(rectangles, 3, 8).toArray();
    height = random.doubles(rectangles, 3, 8).toArray();
    traffic = new double[rectangles][];
    for (int i = 0; i < rectangles; i++) {
      traffic[i] = random.doubles(i, 1, 10).toArray();
    }
    circles = new Circle[areas];
    for (int c = 0; c < areas; c++) {
      double middle = 15 + 70.0 * (c + 0.5) / areas;
      circles[c] = new Circle(middle, random.nextDouble(20, 80), random.nextDouble(7, 10));
    }
    x = new double[rectangles];
    y = new double[rectangles];
  }

  @Minimize
  double connections() {
    return sum(x.length, i -> sum(i, j -> traffic[i][j] * (abs(x[i] - x[j]) + abs(y[i] - y[j]))));
  }

  @Constraint
  boolean apart() {
    return forAll(
        x.length, i -> forAll(i, j -> leftOf(i, j) || leftOf(j, i) || below(i, j) || below(j, i)));
  }

  @Constraint
  boolean placed() {
    return forAll(x.length, i -> exists(circles, circle -> inside(i, circle)));
  }

  boolean leftOf(int i, int j) {
    return x[i] + length[i] / 2 <= x[j] - length[j] / 2;
  }

  boolean below(int i, int j) {
    return y[i] + height[i] / 2 <= y[j] - height[j] / 2;
  }

  boolean inside(int i, Circle circle) {
    double[] sides = {-0.5, 0.5};
    return forAll(
        sides,
        a ->
            forAll(
                sides,
                b ->
                    square(x[i] + a * length[i] - circle.x())
                            + square(y[i] + b * height[i] - circle.y())
                        <= square(circle.radius())));
  }
}
