package dev.halfspace.samples.engineering;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Block;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Convex;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.util.Map;
import java.util.TreeMap;

/**
 * Decides which generators run in each hour, and at what output. Each generator is a block with its
 * own variables and rules; the system adds only what ties them together.
 */
@Model
@Convex
public final class UnitCommitment {
  /** A generator's limits in MW, and its costs. */
  public record Design(
      double minOutput,
      double maxOutput,
      double startCost,
      double hourlyCost,
      double linearCost,
      double quadraticCost,
      int minHoursUp) {}

  /** One generator over the day. It is off before the first hour. */
  @Model
  public static final class Generator {
    final Design design;

    @Var final boolean[] on;

    @Var(min = 0, max = 1)
    final double[] starts;

    @Var(min = 0)
    final double[] output;

    Generator(Design design, int hours) {
      this.design = design;
      on = new boolean[hours];
      starts = new double[hours];
      output = new double[hours];
    }

    int running(int hour) {
      return hour >= 0 && on[hour] ? 1 : 0;
    }

    double capacity(int hour) {
      return design.maxOutput() * running(hour);
    }

    double cost() {
      double cost = 0;
      for (int h = 0; h < on.length; h++) {
        cost += design.startCost() * starts[h] + design.hourlyCost() * running(h);
        cost += design.linearCost() * output[h] + design.quadraticCost() * square(output[h]);
      }
      return cost;
    }

    @Constraint
    boolean limits() {
      return forAll(
          on.length, h -> design.minOutput() * running(h) <= output[h] && output[h] <= capacity(h));
    }

    @Constraint
    boolean startUp() {
      return forAll(on.length, h -> starts[h] >= running(h) - running(h - 1));
    }

    @Constraint
    boolean staysUp() {
      return forAll(
          on.length,
          h -> sum(Math.max(0, h - design.minHoursUp() + 1), h + 1, k -> starts[k]) <= running(h));
    }
  }

  final double[] demand;
  final double reserveShare;

  @Block final Map<String, Generator> generators = new TreeMap<>();

  public UnitCommitment() {
    this(
        Map.of(
            "base", new Design(150, 450, 4500, 1000, 16.2, 0.0005, 4),
            "middle", new Design(25, 160, 900, 450, 19.7, 0.004, 3),
            "peaker", new Design(20, 80, 170, 370, 22.3, 0.007, 1)),
        new double[] {300, 430, 560, 610, 400, 470},
        0.1);
  }

  public UnitCommitment(Map<String, Design> fleet, double[] demand, double reserveShare) {
    this.demand = demand.clone();
    this.reserveShare = reserveShare;
    fleet.forEach((name, design) -> generators.put(name, new Generator(design, demand.length)));
  }

  @Minimize
  double cost() {
    return sum(generators.values(), Generator::cost);
  }

  /** The dual of this row is the hour's price of electricity. */
  @Constraint
  boolean balance() {
    return forAll(demand.length, h -> sum(generators.values(), g -> g.output[h]) == demand[h]);
  }

  @Constraint
  boolean reserve() {
    return forAll(
        demand.length,
        h -> sum(generators.values(), g -> g.capacity(h)) >= (1 + reserveShare) * demand[h]);
  }
}
