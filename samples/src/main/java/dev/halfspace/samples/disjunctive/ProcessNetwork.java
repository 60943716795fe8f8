package dev.halfspace.samples.disjunctive;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.exp;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.util.Random;

/** Chooses which units to build in each stage of a process, whose yields fall off with the load. */
@Model
public class ProcessNetwork {
  record Unit(double cost, double intake, double scale, double yield) {}

  static final double PRICE = 12;
  static final double FEED_COST = 1;

  final Unit[][] units;

  @Var boolean[][] built;

  @Var(min = 0, max = 10)
  double[][] in;

  @Var(min = 0, max = 10)
  double[][] out;

  public ProcessNetwork(int stages, int candidates, long seed) {
    Random random = new Random(seed);
    units = new Unit[stages][candidates];
    for (Unit[] stage : units) {
      for (int k = 0; k < candidates; k++) {
        stage[k] =
            new Unit(
                random.nextDouble(2, 3) / stages,
                random.nextDouble(1, 1.2),
                random.nextDouble(1, 1.3),
                random.nextDouble(1.1, 1.5));
      }
    }
    built = new boolean[stages][candidates];
    in = new double[stages][candidates];
    out = new double[stages][candidates];
  }

  @Maximize
  double profit() {
    double investment =
        sum(units.length, s -> sum(units[s].length, k -> built[s][k] ? units[s][k].cost() : 0));
    return PRICE * sum(out[units.length - 1]) - FEED_COST * sum(in[0]) - investment;
  }

  @Constraint
  boolean balance() {
    return forAll(1, units.length, s -> sum(in[s]) <= sum(out[s - 1]));
  }

  @Constraint
  boolean feed() {
    return sum(in[0]) <= units[0].length / 2.0;
  }

  @Constraint
  boolean conversion() {
    return forAll(
        units.length,
        s ->
            forAll(
                units[s].length,
                k ->
                    built[s][k]
                        ? converts(units[s][k], in[s][k], out[s][k])
                        : in[s][k] == 0 && out[s][k] == 0));
  }

  /** A unit takes its supply from one of the two that stand before it. */
  @Constraint
  boolean supplied() {
    return forAll(
        1,
        units.length,
        s ->
            forAll(
                1, units[s].length, k -> !built[s][k] || built[s - 1][k - 1] || built[s - 1][k]));
  }

  boolean converts(Unit unit, double supply, double product) {
    return unit.intake() * (exp(product / unit.scale()) - 1) <= unit.yield() * supply;
  }
}
