package dev.halfspace.samples.routing;

import static dev.halfspace.samples.routing.Network.DEPOT;

import dev.halfspace.samples.routing.Network.Arc;
import dev.halfspace.samples.routing.Network.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Maritime inventory routing: vessels carry full loads from two supply ports to three demand ports.
 * Each load that a port needs before the horizon is a stop, whose window opens when a full load
 * fits and closes when the port would overflow or run dry.
 */
public final class Maritime {
  public static final int VESSELS = 7;

  private static final double LOAD = 300;
  private static final double SPEED = 665;
  private static final double COST_PER_DISTANCE = 0.09;

  /** A vessel starts at each stop whose window closes before this. */
  private static final double LAST_ENTRY = 14;

  /** About the days between a supply and a demand port. */
  private static final int VOYAGE = 8;

  private record Port(String name, double stock, double capacity, double rate, double fee) {}

  private static final List<Port> PORTS =
      List.of(
          new Port("S1", 220, 376, 47, 30),
          new Port("S2", 270, 420, 42, 85),
          new Port("D1", 221, 374, -34, 60),
          new Port("D2", 215, 403, -31, 82),
          new Port("D3", 175, 300, -25, 94));

  /** From each supply port to each demand port. */
  private static final double[][] DISTANCES = {
    {5305.34, 5484.21, 5459.31}, {5496.06, 5674.36, 5655.55}
  };

  private final int horizon;
  private final List<Stop> stops = new ArrayList<>();
  private final List<Integer> ports = new ArrayList<>();

  public Maritime(int horizon) {
    this.horizon = horizon;
    stops.add(new Stop("depot", 0, 0, Double.POSITIVE_INFINITY));
    ports.add(-1);
    for (int p = 0; p < PORTS.size(); p++) {
      for (int visit = 0; stop(PORTS.get(p), visit).closes() <= horizon; visit++) {
        stops.add(stop(PORTS.get(p), visit));
        ports.add(p);
      }
    }
  }

  private static Stop stop(Port port, int visit) {
    // A demand port is a supply port of empty room.
    double ready = port.rate > 0 ? port.stock : port.capacity - port.stock;
    return new Stop(
        port.name + "-" + visit,
        Math.copySign(LOAD, port.rate),
        ((visit + 1) * LOAD - ready) / Math.abs(port.rate),
        (port.capacity + visit * LOAD - ready) / Math.abs(port.rate));
  }

  /** Returns the network of the arc and sequence forms, which do not track the load. */
  public Network network() {
    return build(false);
  }

  /** Returns the network of the route form: a vessel bound for a demand port first loads at sea. */
  public Network networkWithLoads() {
    return build(true);
  }

  private Network build(boolean loadsAtSea) {
    List<Stop> all = new ArrayList<>(stops);
    List<Arc> arcs = new ArrayList<>();
    for (int from = 1; from < stops.size(); from++) {
      Stop stop = stops.get(from);
      for (int to = 1; to < stops.size(); to++) {
        if (stop.load() != stops.get(to).load()) {
          int supply = Math.min(ports.get(from), ports.get(to));
          int demand = Math.max(ports.get(from), ports.get(to)) - DISTANCES.length;
          double distance = DISTANCES[supply][demand];
          if (stop.opens() + distance / SPEED <= stops.get(to).closes()) {
            double cost = COST_PER_DISTANCE * distance + PORTS.get(ports.get(to)).fee;
            arcs.add(new Arc(from, to, distance / SPEED, cost));
          }
        }
      }
      arcs.add(new Arc(from, DEPOT, 0, 0));
      if (stop.closes() < LAST_ENTRY && loadsAtSea && stop.load() < 0) {
        all.add(new Stop("before " + stop.name(), LOAD, 0, Double.POSITIVE_INFINITY));
        arcs.add(new Arc(DEPOT, all.size() - 1, 0, 0));
        arcs.add(new Arc(all.size() - 1, from, 0, 0));
      } else if (stop.closes() < LAST_ENTRY) {
        arcs.add(new Arc(DEPOT, from, 0, 0));
      }
    }
    return new Network(all, arcs, LOAD, 0);
  }

  /** Returns the arc form's times: 0, and the whole days within a window. */
  public double[] days() {
    return DoubleStream.iterate(0, day -> day <= horizon, day -> day + 1)
        .filter(
            day ->
                day == 0
                    || stops.stream().skip(1).anyMatch(s -> s.opens() <= day && day <= s.closes()))
        .toArray();
  }

  /** Returns the most stops that a vessel makes in the sequence forms. */
  public int positions() {
    return horizon / VOYAGE;
  }
}
