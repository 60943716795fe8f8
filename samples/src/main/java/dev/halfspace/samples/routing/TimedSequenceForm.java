package dev.halfspace.samples.routing;

import static dev.halfspace.dsl.Algebra.*;
import static dev.halfspace.samples.routing.Network.DEPOT;

import dev.halfspace.dsl.*;

/**
 * The sequence form with continuous arrival times, which keeps the windows exactly. Its timing rows
 * are cubic, and it is no QUBO: the method {@code admm} samples the sequences and solves for the
 * times.
 */
@Model
public class TimedSequenceForm extends SequenceForm {
  /** What to minimise. */
  public enum Goal {
    DISTANCE,
    DURATION
  }

  final Goal goal;

  /** When each stop is served, and for the depot when the vehicles leave. */
  @Var public double[] served;

  @Var(min = 0)
  public double[] back;

  public TimedSequenceForm(Network network, int vehicles, int positions, Goal goal) {
    super(network, vehicles, positions);
    this.goal = goal;
    served = new double[network.stops().size()];
    back = new double[vehicles];
  }

  @Minimize
  @Override
  public double cost() {
    return goal == Goal.DISTANCE ? super.cost() : sum(back);
  }

  @Constraint
  public boolean withinWindows() {
    return served[DEPOT] == 0
        && forAll(
            1,
            served.length,
            s -> network.stop(s).opens() <= served[s] && served[s] <= network.stop(s).closes());
  }

  @Constraint
  public boolean servedAfterArriving() {
    return forAll(
        1,
        served.length,
        stop ->
            served[stop]
                >= sum(vehicles, v -> times[DEPOT][stop] * visits(v, 0, stop) + arrival(v, stop)));
  }

  @Constraint
  public boolean backAfterLastStop() {
    return forAll(
        vehicles,
        v ->
            back[v]
                >= arrival(v, DEPOT)
                    + sum(
                        1,
                        served.length,
                        s -> (served[s] + times[s][DEPOT]) * visits(v, positions - 1, s)));
  }

  /** When a vehicle gets to a stop from a customer at the position before; 0 if it does not. */
  double arrival(int v, int to) {
    double arrival = 0;
    for (int p = 1; p < positions; p++) {
      for (int from = 1; from < served.length; from++) {
        if (joined[from][to]) {
          arrival += (served[from] + times[from][to]) * visits(v, p - 1, from) * visits(v, p, to);
        }
      }
    }
    return arrival;
  }
}
