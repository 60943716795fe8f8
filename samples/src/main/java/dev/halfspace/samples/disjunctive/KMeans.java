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

/** Clusters points in the unit cube with the least sum of squared distances to the centres. */
@Model
public class KMeans {
  final double[][] points;

  @Var(min = 0, max = 1)
  double[][] centre;

  @Var(min = 0)
  double[] distance;

  public KMeans(int clusters, int size, int dimensions, long seed) {
    Random random = new Random(seed);
    points = new double[size][];
    for (int i = 0; i < size; i++) {
      points[i] = random.doubles(dimensions).toArray();
    }
    centre = new double[clusters][dimensions];
    distance = new double[size];
  }

  @Minimize
  double spread() {
    return sum(distance);
  }

  @Constraint
  boolean nearest() {
    return forAll(
        points.length, i -> exists(centre.length, k -> squaredDistance(i, k) <= distance[i]));
  }

  /** Clusters have no names of their own, so they are numbered from left to right. */
  @Constraint
  boolean ordered() {
    return forAll(1, centre.length, k -> centre[k - 1][0] <= centre[k][0]);
  }

  double squaredDistance(int i, int k) {
    return sum(points[i].length, j -> square(points[i][j] - centre[k][j]));
  }
}
