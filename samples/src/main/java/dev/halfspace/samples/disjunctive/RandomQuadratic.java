package dev.halfspace.samples.disjunctive;

import static dev.halfspace.dsl.Algebra.exists;
import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.util.Random;

/** Minimises a linear cost over one ellipsoid from each of several random groups. */
@Model
public class RandomQuadratic {
  record Ellipsoid(double[] curvature, double[] slope, double constant) {}

  final Ellipsoid[][] groups;
  final double[] price;

  @Var(min = -100, max = 100)
  double[] x;

  public RandomQuadratic(int disjunctions, int terms, int dimensions, long seed) {
    Random random = new Random(seed);
    groups = new Ellipsoid[disjunctions][terms];
    for (Ellipsoid[] group : groups) {
      for (int i = 0; i < terms; i++) {
        group[i] =
            new Ellipsoid(
                random.doubles(dimensions, 0.01, 1).toArray(),
                random.doubles(dimensions, -1, 1).toArray(),
                random.nextDouble(-1, 1));
      }
    }
    price = random.doubles(dimensions, -1000, 1000).toArray();
    x = new double[dimensions];
  }

  @Minimize
  double cost() {
    return sum(x.length, j -> price[j] * x[j]);
  }

  @Constraint
  boolean covered() {
    return forAll(groups, group -> exists(group, ellipsoid -> level(ellipsoid) <= 1));
  }

  double level(Ellipsoid ellipsoid) {
    return ellipsoid.constant()
        + sum(x.length, j -> ellipsoid.curvature()[j] * square(x[j]) + ellipsoid.slope()[j] * x[j]);
  }
}
