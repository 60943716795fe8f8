package dev.halfspace.samples.disjunctive;

import static dev.halfspace.dsl.Algebra.count;
import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.util.Random;

/** Splits unlabelled points into two even classes by the plane with the least logistic loss. */
@Model
public class LogisticClustering {
  final double[][] points;

  @Var boolean[] above;

  @Var(min = -3, max = 3)
  double[] normal;

  @Var(min = -3, max = 3)
  double offset;

  @Var(min = 0)
  double[] loss;

  public LogisticClustering(int size, int dimensions, long seed) {
    Random random = new Random(seed);
    points = new double[size][dimensions];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < dimensions; j++) {
        points[i][j] = (i % 2 - 0.5 + 0.7 * random.nextGaussian()) / Math.sqrt(dimensions);
      }
    }
    above = new boolean[size];
    normal = new double[dimensions];
    loss = new double[size];
  }

  @Minimize
  double totalLoss() {
    return sum(loss);
  }

  @Constraint
  boolean classified() {
    return forAll(points.length, i -> above[i] ? fits(i, score(i)) : fits(i, -score(i)));
  }

  @Constraint
  boolean even() {
    return count(above) >= 0.45 * points.length && count(above) <= 0.55 * points.length;
  }

  /** The two classes could swap names. */
  @Constraint
  boolean anchored() {
    return above[0];
  }

  double score(int i) {
    return offset + sum(normal.length, j -> normal[j] * points[i][j]);
  }

  boolean fits(int i, double margin) {
    return margin >= 0 && log(1 + exp(-margin)) <= loss[i];
  }
}
