package dev.halfspace.samples.engineering;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;
import static java.lang.Math.log1p;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Convex;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.util.List;

/**
 * Chooses the units of a flowsheet. Reactors make an intermediate from a raw material with a yield
 * that falls with the load; the intermediate can also be bought; a finishing unit turns it into the
 * product. The example data is the three-process planning problem of Kocis and Grossmann.
 */
@Model
@Convex
public final class ProcessSynthesis {
  /** A candidate reactor, which makes {@code yieldFactor * log(1 + feed)}. */
  public record Reactor(
      double fixedCost, double costPerOutput, double yieldFactor, double maxFeed) {}

  /** The unit that makes the product. */
  public record Finisher(double fixedCost, double conversion, double maxFeed) {}

  /** The prices of the three chemicals, and how much product can be sold. */
  public record Market(
      double rawPrice, double intermediatePrice, double productPrice, double demand) {}

  private final List<Reactor> reactors;
  private final Finisher finisher;
  private final Market market;

  @Var final boolean[] built;
  @Var boolean finisherBuilt;

  @Var(min = 0)
  final double[] feed;

  @Var(min = 0)
  final double[] output;

  @Var(min = 0)
  double bought;

  public ProcessSynthesis() {
    this(
        List.of(new Reactor(1.0, 1.0, 1.0, 5), new Reactor(1.5, 1.2, 1.2, 5)),
        new Finisher(3.5, 0.9, 5),
        new Market(1.8, 7, 11, 1));
  }

  public ProcessSynthesis(List<Reactor> reactors, Finisher finisher, Market market) {
    this.reactors = List.copyOf(reactors);
    this.finisher = finisher;
    this.market = market;
    built = new boolean[reactors.size()];
    feed = new double[reactors.size()];
    output = new double[reactors.size()];
  }

  double intermediate() {
    return bought + sum(output);
  }

  double product() {
    return finisher.conversion() * intermediate();
  }

  @Maximize
  double profit() {
    double profit = market.productPrice() * product() - market.intermediatePrice() * bought;
    profit -= finisherBuilt ? finisher.fixedCost() : 0;
    for (int r = 0; r < reactors.size(); r++) {
      Reactor reactor = reactors.get(r);
      profit -= built[r] ? reactor.fixedCost() : 0;
      profit -= market.rawPrice() * feed[r] + reactor.costPerOutput() * output[r];
    }
    return profit;
  }

  /** An inequality keeps the model convex. It binds, because wasted feed costs money. */
  @Constraint
  boolean reaction() {
    return forAll(
        reactors.size(), r -> output[r] <= reactors.get(r).yieldFactor() * log1p(feed[r]));
  }

  @Constraint
  boolean runsOnlyIfBuilt() {
    return forAll(reactors.size(), r -> feed[r] <= (built[r] ? reactors.get(r).maxFeed() : 0))
        && intermediate() <= (finisherBuilt ? finisher.maxFeed() : 0);
  }

  @Constraint
  boolean sellsAll() {
    return product() <= market.demand();
  }
}
