package dev.halfspace.samples.routing;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * The paper's randomised greedy heuristic, for horizons with too many routes to list. Vessels
 * choose stop after stop by a softmax of costs that favour early arrivals and a late return.
 */
public final class RouteGenerator {
  private static final double GREEDY = 1e-4;
  private static final double FREE_DAYS = 10;
  private static final double COST_PER_DAY = 100;
  private static final double RETURN_COST_PER_DAY = 250;

  private final Network network;
  private final int horizon;
  private final Random random;
  private final Set<Route> routes = new LinkedHashSet<>();

  private RouteGenerator(Network network, int horizon, long seed) {
    this.network = network;
    this.horizon = horizon;
    random = new Random(seed);
  }

  /** Returns the distinct routes of one greedy plan, some noisy ones and many uniform ones. */
  public static List<Route> generate(Network network, int vehicles, int horizon, long seed) {
    RouteGenerator generator = new RouteGenerator(network, horizon, seed);
    for (int plan = 0; plan <= 11 * horizon; plan++) {
      generator.plan(vehicles, plan == 0 ? GREEDY : plan <= horizon ? 1 : Double.POSITIVE_INFINITY);
    }
    return List.copyOf(generator.routes);
  }

  private void plan(int vehicles, double scale) {
    Set<Integer> visited = new HashSet<>();
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      Route route = Route.start(network);
      while (!route.isHome()) {
        List<Route> options =
            route.extensions(network).stream()
                .filter(next -> next.isHome() || !visited.contains(next.last()))
                .toList();
        if (options.isEmpty()) {
          break;
        }
        route = choose(options, scale);
      }
      if (route.isHome()) {
        routes.add(route);
        visited.addAll(route.stops());
      }
    }
  }

  /** The least of costs with Gumbel noise follows their softmax, with no exponent to overflow. */
  private Route choose(List<Route> options, double scale) {
    Route chosen = options.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Route option : options) {
      double cost = option.cost() + (option.time() > FREE_DAYS ? COST_PER_DAY * option.time() : 0);
      cost += option.isHome() ? RETURN_COST_PER_DAY * horizon : 0;
      double noisy = cost / scale + Math.log(random.nextExponential());
      if (noisy < least) {
        least = noisy;
        chosen = option;
      }
    }
    return chosen;
  }
}
