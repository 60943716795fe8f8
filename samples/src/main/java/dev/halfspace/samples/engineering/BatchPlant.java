package dev.halfspace.samples.engineering;

import static dev.halfspace.dsl.Algebra.count;
import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Convex;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/**
 * Sizes a multiproduct batch plant: the volume and the number of parallel vessels in each stage, so
 * that all products are made within the horizon at the least investment. The natural model is full
 * of products of variables; in their logarithms it is convex. The example data is that of Grossmann
 * and Sargent.
 */
@Model
@Convex
public final class BatchPlant {
  /** A stage. One vessel of {@code v} litres costs {@code costFactor * v^costExponent}. */
  public record Stage(double costFactor, double costExponent, double minVolume, double maxVolume) {}

  /**
   * A product, with the volume that a kilogram takes and the hours that a batch takes, by stage.
   */
  public record Product(double demand, double[] litresPerKg, double[] hours) {}

  private final Stage[] stages;
  private final Product[] products;
  private final double horizon;
  private final int mostVessels;

  /** {@code vessels[s][k]} says that stage {@code s} has {@code k + 1} vessels. */
  @Var final boolean[][] vessels;

  @Var final double[] logVolume;

  @Var(min = 0)
  final double[] logBatchSize;

  @Var final double[] logCycleTime;

  public BatchPlant() {
    this(
        new Stage[] {
          new Stage(250, 0.6, 250, 2500),
          new Stage(500, 0.6, 250, 2500),
          new Stage(340, 0.6, 250, 2500)
        },
        new Product[] {
          new Product(200_000, new double[] {2, 3, 4}, new double[] {8, 20, 4}),
          new Product(150_000, new double[] {4, 6, 3}, new double[] {10, 12, 3})
        },
        6000,
        3);
  }

  public BatchPlant(Stage[] stages, Product[] products, double horizon, int mostVessels) {
    this.stages = stages.clone();
    this.products = products.clone();
    this.horizon = horizon;
    this.mostVessels = mostVessels;
    vessels = new boolean[stages.length][mostVessels];
    logVolume = new double[stages.length];
    logBatchSize = new double[products.length];
    logCycleTime = new double[products.length];
  }

  double logVessels(int s) {
    return sum(mostVessels, k -> vessels[s][k] ? log(k + 1.0) : 0);
  }

  @Minimize
  double investment() {
    return sum(
        stages.length,
        s -> stages[s].costFactor() * exp(logVessels(s) + stages[s].costExponent() * logVolume[s]));
  }

  @Constraint
  boolean oneCount() {
    return forAll(vessels, choices -> count(choices) == 1);
  }

  @Constraint
  boolean volumeLimits() {
    return forAll(
        stages.length,
        s ->
            log(stages[s].minVolume()) <= logVolume[s]
                && logVolume[s] <= log(stages[s].maxVolume()));
  }

  @Constraint
  boolean batchFits() {
    return forAll(
        products.length,
        p ->
            forAll(
                stages.length,
                s -> logVolume[s] >= log(products[p].litresPerKg()[s]) + logBatchSize[p]));
  }

  /** Parallel vessels work out of phase, and the slowest stage sets the cycle. */
  @Constraint
  boolean cycle() {
    return forAll(
        products.length,
        p ->
            forAll(
                stages.length,
                s -> logCycleTime[p] >= log(products[p].hours()[s]) - logVessels(s)));
  }

  @Constraint
  boolean withinHorizon() {
    return sum(products.length, p -> products[p].demand() * exp(logCycleTime[p] - logBatchSize[p]))
        <= horizon;
  }
}
