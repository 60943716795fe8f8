package dev.halfspace.samples.routing;

import static dev.halfspace.dsl.Algebra.*;

import dev.halfspace.dsl.*;
import java.util.ArrayList;
import java.util.List;

/** A flow through the stops at given times. A grid that is too coarse loses routes. */
@Model
public class ArcForm {
  /** A stop at a time, with the numbers of the legs that end and begin there. */
  record Visit(int stop, double time, List<Integer> arriving, List<Integer> leaving) {}

  final int stops;
  final List<Double> costs = new ArrayList<>();
  final List<Visit> visits = new ArrayList<>();

  @Var public boolean[] travelled;

  public ArcForm(Network network, double... times) {
    stops = network.stops().size();
    List<List<Visit>> byStop = new ArrayList<>();
    for (int stop = 0; stop < stops; stop++) {
      int first = visits.size();
      for (double time : times) {
        if (network.stop(stop).opens() <= time && time <= network.stop(stop).closes()) {
          visits.add(new Visit(stop, time, new ArrayList<>(), new ArrayList<>()));
        }
      }
      byStop.add(List.copyOf(visits.subList(first, visits.size())));
    }
    for (Network.Arc arc : network.arcs()) {
      for (Visit from : byStop.get(arc.from())) {
        for (Visit to : byStop.get(arc.to())) {
          if (from.time() + arc.time() <= to.time()) {
            from.leaving().add(costs.size());
            to.arriving().add(costs.size());
            costs.add(arc.cost());
          }
        }
      }
    }
    travelled = new boolean[costs.size()];
  }

  double flow(List<Integer> legs) {
    return sum(legs, leg -> travelled[leg] ? 1 : 0);
  }

  @Minimize
  public double cost() {
    return sum(costs.size(), leg -> travelled[leg] ? costs.get(leg) : 0);
  }

  @Constraint
  public boolean visitedOnce() {
    return forAll(
        1, stops, stop -> sum(visits, v -> v.stop() == stop ? flow(v.arriving()) : 0) == 1);
  }

  @Constraint
  public boolean leavesAsItArrives() {
    return forAll(
        visits, v -> v.stop() == Network.DEPOT || flow(v.arriving()) == flow(v.leaving()));
  }
}
