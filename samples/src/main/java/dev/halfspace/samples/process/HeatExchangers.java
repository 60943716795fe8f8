package dev.halfspace.samples.process;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/**
 * Sizes a train of countercurrent exchangers that heat one cold stream, each with a hot stream of
 * its own. All streams carry the same heat for a degree, so an exchanger's temperature difference
 * is the same all along it; its duty is that difference times its area, a bilinear term.
 */
@Model
public class HeatExchangers {
  /** An exchanger, with its hot stream's inlet temperature and its heat transfer coefficient. */
  public record Exchanger(double hotInlet, double transfer) {}

  final Exchanger[] train;
  final double heatCapacityFlow;
  final double coldInlet;
  final double coldOutlet;

  @Var(min = 0, max = 1e4)
  double[] area;

  /** The cold stream's temperature before each exchanger, and after the last. */
  @Var double[] cold;

  public HeatExchangers(
      Exchanger[] train, double heatCapacityFlow, double coldInlet, double coldOutlet) {
    this.train = train;
    this.heatCapacityFlow = heatCapacityFlow;
    this.coldInlet = coldInlet;
    this.coldOutlet = coldOutlet;
    area = new double[train.length];
    cold = new double[train.length + 1];
  }

  /** Avriel and Williams's three exchangers, which need an area of 7049.25. */
  public HeatExchangers() {
    this(
        new Exchanger[] {new Exchanger(300, 120), new Exchanger(400, 80), new Exchanger(600, 40)},
        1e5,
        100,
        500);
  }

  @Minimize
  double totalArea() {
    return sum(area);
  }

  @Constraint
  boolean heatsTheStream() {
    return cold[0] == coldInlet
        && cold[train.length] == coldOutlet
        && forAll(train.length, k -> cold[k] <= cold[k + 1]);
  }

  @Constraint
  boolean transfersTheDuty() {
    return forAll(
        train.length,
        k ->
            heatCapacityFlow * (cold[k + 1] - cold[k])
                == train[k].transfer() * area[k] * (train[k].hotInlet() - cold[k + 1]));
  }
}
