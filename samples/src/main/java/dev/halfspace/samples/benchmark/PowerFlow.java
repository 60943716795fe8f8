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
import java.util.Arrays;
import java.util.Random;

/**
 * Alternating-current optimal power flow in polar form, on a ring of buses with chords. Each bus
 * has a generator and four arcs: the two ends of a line are an arc each.
 */
@Model
class PowerFlow {
  static final int ARCS_PER_BUS = 4;
  static final int CHORD = 7;

  record Bus(double activeLoad, double reactiveLoad, double price) {}

  record Arc(int from, int to, double conductance, double susceptance) {}

  final Bus[] buses;
  final Arc[] arcs;

  @Var(min = 0.9, max = 1.1)
  double[] voltage;

  @Var double[] phase;

  @Var(min = 0, max = 2)
  double[] activeOutput;

  @Var(min = -1, max = 1)
  double[] reactiveOutput;

  @Var double[] active;
  @Var double[] reactive;

  PowerFlow(int size) {
    Random random = new Random(1);
    buses = new Bus[size];
    arcs = new Arc[ARCS_PER_BUS * size];
    for (int bus = 0; bus < size; bus++) {
      buses[bus] = new Bus(random.nextDouble(), random.nextDouble(0.3), random.nextDouble(1, 3));
      for (int line = 0; line < 2; line++) {
        int other = (bus + (line == 0 ? 1 : CHORD)) % size;
        double conductance = random.nextDouble(1, 2);
        double susceptance = -random.nextDouble(8, 12);
        arcs[ARCS_PER_BUS * bus + line] = new Arc(bus, other, conductance, susceptance);
        arcs[ARCS_PER_BUS * other + 2 + line] = new Arc(other, bus, conductance, susceptance);
      }
    }
    voltage = new double[size];
    Arrays.fill(voltage, 1);
    phase = random.doubles(size, -0.1, 0.1).toArray();
    activeOutput = new double[size];
    reactiveOutput = new double[size];
    active = new double[arcs.length];
    reactive = new double[arcs.length];
  }

  @Minimize
  double cost() {
    return sum(buses.length, b -> buses[b].price() * square(activeOutput[b]) + activeOutput[b]);
  }

  @Constraint
  boolean reference() {
    return phase[0] == 0;
  }

  @Constraint
  boolean flows() {
    return forAll(
        arcs.length,
        a -> {
          double g = arcs[a].conductance();
          double b = arcs[a].susceptance();
          double near = voltage[arcs[a].from()];
          double far = voltage[arcs[a].to()];
          double shift = phase[arcs[a].from()] - phase[arcs[a].to()];
          return active[a] == g * near * near - near * far * (g * cos(shift) + b * sin(shift))
              && reactive[a] == -b * near * near + near * far * (b * cos(shift) - g * sin(shift));
        });
  }

  @Constraint
  boolean thermalLimit() {
    return forAll(arcs.length, a -> square(active[a]) + square(reactive[a]) <= 1);
  }

  @Constraint
  boolean balance() {
    return forAll(
        buses.length,
        b ->
            activeOutput[b] - buses[b].activeLoad()
                    == sum(ARCS_PER_BUS, k -> active[ARCS_PER_BUS * b + k])
                && reactiveOutput[b] - buses[b].reactiveLoad()
                    == sum(ARCS_PER_BUS, k -> reactive[ARCS_PER_BUS * b + k]));
  }
}
