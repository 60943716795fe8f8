package dev.halfspace.samples.routing;

import dev.halfspace.samples.routing.Network.Arc;
import java.util.ArrayList;
import java.util.List;

/** One vehicle's way from the depot so far, with its state at the last stop. */
public record Route(List<Integer> stops, double cost, double time, double load) {
  static Route start(Network network) {
    return new Route(List.of(Network.DEPOT), 0, 0, network.firstLoad());
  }

  /** Returns every route from the depot and back. Their number grows exponentially. */
  public static List<Route> all(Network network) {
    List<Route> routes = new ArrayList<>(start(network).extensions(network));
    for (int k = 0; k < routes.size(); k++) {
      if (!routes.get(k).isHome()) {
        routes.addAll(routes.get(k).extensions(network));
      }
    }
    return routes.stream().filter(Route::isHome).toList();
  }

  int last() {
    return stops.get(stops.size() - 1);
  }

  boolean isHome() {
    return stops.size() > 1 && last() == Network.DEPOT;
  }

  /** Returns the ways to go one stop further, in time and within the capacity. */
  List<Route> extensions(Network network) {
    List<Route> extensions = new ArrayList<>();
    for (Arc arc : network.arcsFrom(last())) {
      Network.Stop next = network.stop(arc.to());
      double arrival = Math.max(next.opens(), time + arc.time());
      double carried = load + next.load();
      boolean fresh = arc.to() == Network.DEPOT || !stops.contains(arc.to());
      if (fresh && arrival <= next.closes() && carried >= 0 && carried <= network.capacity()) {
        List<Integer> longer = new ArrayList<>(stops);
        longer.add(arc.to());
        extensions.add(new Route(longer, cost + arc.cost(), arrival, carried));
      }
    }
    return extensions;
  }
}
