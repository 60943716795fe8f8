package dev.halfspace.samples.engineering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.halfspace.Halfspace;
import dev.halfspace.Result;
import dev.halfspace.Status;
import dev.halfspace.samples.engineering.Portfolio.Asset;
import dev.halfspace.samples.engineering.UnitCommitment.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds each sample's optimum against a formula or an enumeration that uses no solver. */
class EngineeringSamplesTest {
  private static Result assertOptimum(Object model, double expected, double percent) {
    Result result = Halfspace.solve(model);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(expected, withinPercentage(percent));
    return result;
  }

  @Test
  void processSynthesisBuildsTheBetterReactorAlone() {
    double made = 1 / 0.9;
    double feed = Math.expm1(made / 1.2);
    ProcessSynthesis model = new ProcessSynthesis();
    assertOptimum(model, 11 - 3.5 - 1.5 - 1.2 * made - 1.8 * feed, 0.02);
    assertThat(model.built).containsExactly(false, true);
  }

  @Test
  void batchPlantDoublesTheTwoSlowStages() {
    // The last stage's 2500 litres hold 625 kg of the first product; the second fills the horizon.
    double second = 150_000 * 6 / (6000 - 200_000 * 10 / 625.0);
    double cost =
        2 * 250 * Math.pow(4 * second, 0.6)
            + 2 * 500 * Math.pow(6 * second, 0.6)
            + 340 * Math.pow(2500, 0.6);
    BatchPlant model = new BatchPlant();
    assertOptimum(model, cost, 0.02);
    assertThat(model.vessels[0][1] && model.vessels[1][1] && model.vessels[2][0]).isTrue();
  }

  @Test
  void portfolioIsTheBestOfAllTriples() {
    Portfolio model = new Portfolio();
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < model.assets.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          best = Math.min(best, leastVariance(model, i, j, k));
        }
      }
    }
    assertOptimum(model, best, 0.05);
  }

  /** Scans the first share; the budget and the target, which binds, give the other two. */
  private static double leastVariance(Portfolio data, int i, int j, int k) {
    Portfolio trial = new Portfolio();
    List<Double> returns = data.assets.stream().map(Asset::meanReturn).toList();
    double best = Double.POSITIVE_INFINITY;
    for (int tick = 0; tick <= 2000; tick++) {
      double a = tick / 2000.0;
      double b =
          (data.targetReturn - a * returns.get(i) - (1 - a) * returns.get(k))
              / (returns.get(j) - returns.get(k));
      trial.share[i] = a;
      trial.share[j] = b;
      trial.share[k] = 1 - a - b;
      if (Arrays.stream(trial.share).allMatch(share -> share == 0 || share >= data.smallestShare)) {
        best = Math.min(best, trial.variance());
      }
    }
    return best;
  }

  @Test
  void unitCommitmentIsTheBestOfAllSchedules() {
    UnitCommitment model = new UnitCommitment();
    List<Design> fleet = model.generators.values().stream().map(g -> g.design).toList();
    assertOptimum(model, cheapestFrom(0, new int[fleet.size()], fleet, model), 0.02);
  }

  private static double cheapestFrom(
      int hour, int[] hoursUp, List<Design> fleet, UnitCommitment data) {
    if (hour == data.demand.length) {
      return 0;
    }
    double best = Double.POSITIVE_INFINITY;
    for (int on = 1; on < 1 << fleet.size(); on++) {
      List<Design> running = new ArrayList<>();
      int[] next = new int[fleet.size()];
      double cost = 0;
      for (int g = 0; g < fleet.size(); g++) {
        if ((on >> g & 1) == 1) {
          running.add(fleet.get(g));
          next[g] = hoursUp[g] + 1;
          cost += hoursUp[g] == 0 ? fleet.get(g).startCost() : 0;
        } else if (hoursUp[g] > 0 && hoursUp[g] < fleet.get(g).minHoursUp()) {
          cost = Double.POSITIVE_INFINITY;
        }
      }
      double capacity = running.stream().mapToDouble(Design::maxOutput).sum();
      if (Double.isFinite(cost) && capacity >= (1 + data.reserveShare) * data.demand[hour]) {
        cost += dispatchCost(running, data.demand[hour]);
        best = Math.min(best, cost + cheapestFrom(hour + 1, next, fleet, data));
      }
    }
    return best;
  }

  /** Bisects for the price at which the generators' own choices meet the demand. */
  private static double dispatchCost(List<Design> running, double demand) {
    double price = 64;
    double cost = 0;
    for (double move = 32; move > 1e-10; move /= 2) {
      double supply = 0;
      cost = 0;
      for (Design d : running) {
        double wanted = (price - d.linearCost()) / (2 * d.quadraticCost());
        double output = Math.max(d.minOutput(), Math.min(d.maxOutput(), wanted));
        supply += output;
        cost += d.hourlyCost() + d.linearCost() * output + d.quadraticCost() * output * output;
      }
      price += supply < demand ? move : -move;
    }
    return cost;
  }

  @Test
  void tramWithoutFrictionMatchesTheClosedForm() {
    // Under a speed limit v, the force falls linearly to zero over a ramp, and the tram then
    // cruises.
    double limit = 50 / 3.6;
    double ramp = 1.5 * (75 - 800 / limit);
    double heat = 0.04 * 40 * 40 * (8 * limit * limit / (3 * ramp)) / 3600;
    assertOptimum(
        new TramRun(new TramRun.Tram(40, 60, 0, 0.04), new TramRun.Leg(0.8, 75, 50), 200),
        heat,
        0.1);
  }

  @Test
  void tramCruisesAtTheLimitAgainstFriction() {
    TramRun model = new TramRun();
    assertThat(Halfspace.solve(model).status()).isEqualTo(Status.OPTIMAL);
    assertThat(model.force[50]).isCloseTo(0.15 * 50 / 3.6, withinPercentage(0.1));
  }
}
