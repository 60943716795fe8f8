package dev.halfspace.samples.routing;

import static dev.halfspace.dsl.Algebra.*;

import dev.halfspace.dsl.*;
import java.util.List;

/** Chooses whole routes that visit each stop once. It alone respects the vehicles' capacity. */
@Model
public class RouteForm {
  final Network network;
  final List<Route> routes;

  @Var public boolean[] driven;

  public RouteForm(Network network, List<Route> routes) {
    this.network = network;
    this.routes = routes;
    driven = new boolean[routes.size()];
  }

  @Minimize
  public double cost() {
    return sum(routes.size(), r -> driven[r] ? routes.get(r).cost() : 0);
  }

  @Constraint
  public boolean visitedOnce() {
    return forAll(
        1,
        network.stops().size(),
        stop ->
            sum(routes.size(), r -> routes.get(r).stops().contains(stop) && driven[r] ? 1 : 0)
                == 1);
  }
}
