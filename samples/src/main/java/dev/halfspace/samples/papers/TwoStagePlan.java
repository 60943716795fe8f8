package dev.halfspace.samples.papers;

import static dev.halfspace.dsl.Algebra.convex;
import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.dsl.Var;
import java.util.Random;

/**
 * A two-stage stochastic program of the kind in de Oliveira, Regularized Optimization Methods for
 * Convex MINLP Problems, who does not print his data. Machines and their workloads are chosen
 * before demand is known; an oracle averages the cost of shortage and surplus over the scenarios.
 */
@Model
class TwoStagePlan {
  static final int JOBS_PER_PLANT = 5;
  static final double MACHINE_COST = 4;
  static final double MACHINE_HOURS = 3;
  static final double SHORTAGE_COST = 5;
  static final double SURPLUS_COST = 1;

  /** How much of each product an hour of each job yields. */
  final double[][] yields;

  final double[][] demands;
  final Oracle expectedRecourse = this::recourse;

  @Var(min = 0, max = 10)
  int[] machines;

  @Var(min = 0)
  double[] hours;

  TwoStagePlan(int plants, int scenarios, long seed) {
    Random random = new Random(seed);
    machines = new int[plants];
    hours = new double[JOBS_PER_PLANT * plants];
    yields = new double[6 * plants][hours.length];
    for (int product = 0; product < yields.length; product++) {
      for (int source = 0; source < 3; source++) {
        yields[product][random.nextInt(hours.length)] = random.nextDouble(0.5, 1.5);
      }
    }
    demands = new double[scenarios][];
    for (int scenario = 0; scenario < scenarios; scenario++) {
      demands[scenario] = random.doubles(yields.length, 4, 12).toArray();
    }
  }

  @Minimize
  double cost() {
    return MACHINE_COST * sum(machines) + convex(expectedRecourse, hours);
  }

  @Constraint
  boolean machinesRunFull() {
    return forAll(
        machines.length,
        p ->
            sum(JOBS_PER_PLANT, k -> hours[JOBS_PER_PLANT * p + k]) == MACHINE_HOURS * machines[p]);
  }

  /** The recourse is simple, so each scenario's linear program has a closed form. */
  private double recourse(double[] x, double[] gradient) {
    double total = 0;
    for (int product = 0; product < yields.length; product++) {
      double[] rates = yields[product];
      double made = sum(x.length, j -> rates[j] * x[j]);
      double price = 0;
      for (double[] demand : demands) {
        double unitCost = made < demand[product] ? -SHORTAGE_COST : SURPLUS_COST;
        total += unitCost * (made - demand[product]) / demands.length;
        price += unitCost / demands.length;
      }
      for (int j = 0; j < x.length; j++) {
        gradient[j] += price * rates[j];
      }
    }
    return total;
  }
}
