package dev.halfspace.samples.engineering;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Convex;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Unit;
import dev.halfspace.dsl.Var;

/**
 * Optimal control: drives a tram from stop to stop, on time, with the least heat in its motors. The
 * data comes in the units of a data sheet, and the compiler checks every conversion.
 */
@Model
@Convex
public final class TramRun {
  /** A vehicle. Its motors turn {@code loss * force^2} into heat, when driving or braking. */
  public record Tram(
      @Unit("t") double mass,
      @Unit("kN") double maxForce,
      @Unit("kN/(m/s)") double friction,
      @Unit("kW/kN^2") double loss) {}

  /** The way to the next stop. */
  public record Leg(
      @Unit("km") double length, @Unit("s") double time, @Unit("km/h") double speedLimit) {}

  @Unit("m/km")
  private static final double METRES_PER_KM = 1000;

  @Unit("s/h")
  private static final double SECONDS_PER_HOUR = 3600;

  private final Tram tram;
  private final Leg leg;
  private final int steps;

  @Unit("s")
  private final double step;

  /** The force is constant within a step; the states stand at the steps' ends. */
  @Var
  @Unit("kN")
  final double[] force;

  @Var(min = 0)
  @Unit("m/s")
  final double[] speed;

  @Var
  @Unit("m")
  final double[] position;

  public TramRun() {
    this(new Tram(40, 60, 0.15, 0.04), new Leg(0.8, 75, 50), 100);
  }

  public TramRun(Tram tram, Leg leg, int steps) {
    this.tram = tram;
    this.leg = leg;
    this.steps = steps;
    step = leg.time() / steps;
    force = new double[steps];
    speed = new double[steps + 1];
    position = new double[steps + 1];
  }

  @Unit("m/s")
  double meanSpeed(int k) {
    return (speed[k] + speed[k + 1]) / 2;
  }

  @Minimize
  @Unit("kWh")
  double heat() {
    return sum(force, f -> tram.loss() * square(f) * step) / SECONDS_PER_HOUR;
  }

  @Constraint
  boolean newton() {
    return forAll(
        steps,
        k ->
            tram.mass() * (speed[k + 1] - speed[k])
                == (force[k] - tram.friction() * meanSpeed(k)) * step);
  }

  @Constraint
  boolean motion() {
    return forAll(steps, k -> position[k + 1] == position[k] + meanSpeed(k) * step);
  }

  @Constraint
  boolean stopToStop() {
    return position[0] == 0
        && speed[0] == 0
        && position[steps] == leg.length() * METRES_PER_KM
        && speed[steps] == 0;
  }

  @Constraint
  boolean forceLimit() {
    return forAll(force, f -> -tram.maxForce() <= f && f <= tram.maxForce());
  }

  @Constraint
  boolean speedLimit() {
    return forAll(speed, v -> v <= leg.speedLimit() * METRES_PER_KM / SECONDS_PER_HOUR);
  }
}
