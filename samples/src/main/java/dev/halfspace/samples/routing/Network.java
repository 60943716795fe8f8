package dev.halfspace.samples.routing;

import java.util.ArrayList;
import java.util.List;

/**
 * Stops that must each be visited once, and the arcs between them. Stop 0 is the depot, which
 * vehicles leave at time 0. A vehicle that comes early waits.
 */
public record Network(List<Stop> stops, List<Arc> arcs, double capacity, double firstLoad) {
  public static final int DEPOT = 0;

  /** A visit within a time window, which adds {@code load} to the vehicle. */
  public record Stop(String name, double load, double opens, double closes) {}

  public record Arc(int from, int to, double time, double cost) {}

  /** Returns the three customers of Desrochers, Desrosiers and Solomon; a tour costs its time. */
  public static Network small() {
    List<Stop> stops =
        List.of(
            new Stop("depot", 0, 0, Double.POSITIVE_INFINITY),
            new Stop("1", -1, 1, 7),
            new Stop("2", -2, 2, 4),
            new Stop("3", -2, 4, 7));
    int[][] times = {{0, 1, 2, 2}, {1, 0, 1, 1}, {2, 1, 0, 1}, {2, 1, 0, 0}};
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from < times.length; from++) {
      for (int to = 0; to < times.length; to++) {
        if (times[from][to] > 0) {
          arcs.add(new Arc(from, to, times[from][to], times[from][to]));
        }
      }
    }
    return new Network(stops, arcs, 6, 6);
  }

  public Stop stop(int index) {
    return stops.get(index);
  }

  public List<Arc> arcsFrom(int stop) {
    return arcs.stream().filter(arc -> arc.from == stop).toList();
  }

  /** Keeps the arcs that are in time however late in its window a stop is left. */
  public Network withSafeArcs() {
    List<Arc> safe =
        arcs.stream()
            .filter(a -> a.from == DEPOT || stop(a.from).closes + a.time <= stop(a.to).closes)
            .toList();
    return new Network(stops, safe, capacity, firstLoad);
  }
}
