package dev.halfspace.samples.routing;

import static dev.halfspace.dsl.Algebra.*;
import static dev.halfspace.samples.routing.Network.DEPOT;

import dev.halfspace.dsl.*;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gives each vehicle a stop at each position between leaving the depot and returning. It knows no
 * times, so it needs {@link Network#withSafeArcs}, which may lose the optimum.
 */
@Model
public class SequenceForm {
  final Network network;
  final int vehicles;
  final int positions;
  final boolean[][] joined;
  final double[][] times;
  final double[][] costs;

  /** The stops that may stand at each position. */
  final int[][] choices;

  /** Whether a vehicle, at a position, is at the stop of that choice. */
  @Var(min = 0, max = 1)
  public int[][][] at;

  public SequenceForm(Network network, int vehicles, int positions) {
    this.network = network;
    this.vehicles = vehicles;
    this.positions = positions;
    int stops = network.stops().size();
    joined = new boolean[stops][stops];
    times = new double[stops][stops];
    costs = new double[stops][stops];
    joined[DEPOT][DEPOT] = true;
    for (Network.Arc arc : network.arcs()) {
      joined[arc.from()][arc.to()] = true;
      times[arc.from()][arc.to()] = arc.time();
      costs[arc.from()][arc.to()] = arc.cost();
    }
    choices = new int[positions][];
    at = new int[vehicles][positions][];
    for (int p = 0; p < positions; p++) {
      boolean first = p == 0;
      boolean last = p == positions - 1;
      choices[p] =
          IntStream.range(0, stops)
              .filter(stop -> (!first || joined[DEPOT][stop]) && (!last || joined[stop][DEPOT]))
              .toArray();
      for (int[][] vehicle : at) {
        vehicle[p] = new int[choices[p].length];
      }
    }
  }

  /** Whether a step may follow another: a vehicle that is back at the depot stays there. */
  boolean allowed(int from, int to) {
    return joined[from][to] && (from != DEPOT || to == DEPOT);
  }

  @Minimize
  public double cost() {
    double cost = 0;
    for (int[][] x : at) {
      cost += sum(x[0].length, k -> costs[DEPOT][choices[0][k]] * x[0][k]);
      for (int p = 1; p < positions; p++) {
        for (int a = 0; a < x[p - 1].length; a++) {
          for (int b = 0; b < x[p].length; b++) {
            if (allowed(choices[p - 1][a], choices[p][b])) {
              cost += costs[choices[p - 1][a]][choices[p][b]] * x[p - 1][a] * x[p][b];
            }
          }
        }
      }
      int last = positions - 1;
      cost += sum(x[last].length, k -> costs[choices[last][k]][DEPOT] * x[last][k]);
    }
    return cost;
  }

  double visits(int v, int p, int stop) {
    int k = Arrays.binarySearch(choices[p], stop);
    return k < 0 ? 0 : at[v][p][k];
  }

  @Constraint
  public boolean visitedOnce() {
    return forAll(
        1, joined.length, stop -> sum(vehicles, v -> sum(positions, p -> visits(v, p, stop))) == 1);
  }

  @Constraint
  public boolean oneStopAtATime() {
    return forAll(vehicles, v -> forAll(positions, p -> sum(at[v][p]) == 1));
  }

  @Constraint
  public boolean followsArcs() {
    return forAll(vehicles, v -> forAll(1, positions, p -> forbiddenSteps(v, p) == 0));
  }

  double forbiddenSteps(int v, int p) {
    double steps = 0;
    for (int from : choices[p - 1]) {
      for (int to : choices[p]) {
        if (!allowed(from, to)) {
          steps += visits(v, p - 1, from) * visits(v, p, to);
        }
      }
    }
    return steps;
  }
}
