package dev.halfspace.samples.disjunctive;

import static dev.halfspace.dsl.Algebra.exists;
import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.exp;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.util.Random;

/**
 * Maximises a linear gain, less a budget, under one exponential load from each of several groups.
 */
@Model
public class RandomExponential {
  record Load(double size, double[] growth, double share, double allowance) {}

  final Load[][] groups;
  final double[] gain;

  @Var(min = 0, max = 10)
  double[] x;

  @Var(min = 0, max = 100)
  double budget;

  public RandomExponential(int disjunctions, int terms, int dimensions, long seed) {
    Random random = new Random(seed);
    groups = new Load[disjunctions][terms];
    for (Load[] group : groups) {
      for (int i = 0; i < terms; i++) {
        group[i] =
            new Load(
                random.nextDouble(0.01, 1),
                random.doubles(dimensions, 0.01, 1).toArray(),
                random.nextDouble(0.01, 1),
                random.nextDouble(0.01, 1));
      }
    }
    gain = random.doubles(dimensions, 0.01, 1).toArray();
    x = new double[dimensions];
  }

  @Maximize
  double netGain() {
    return sum(x.length, j -> gain[j] * x[j]) - 0.05 * budget;
  }

  @Constraint
  boolean carried() {
    return forAll(groups, group -> exists(group, load -> carries(load)));
  }

  boolean carries(Load load) {
    return load.size() * exp(sum(x.length, j -> load.growth()[j] * x[j]))
        <= load.share() * budget + load.allowance();
  }
}
