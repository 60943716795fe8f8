package dev.halfspace.samples.engineering;

import static dev.halfspace.dsl.Algebra.count;
import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.square;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Convex;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.util.List;

/**
 * The portfolio of least variance that reaches a target return with only a few assets. Risk follows
 * a factor model, which is a sum of squares and so convex for any data.
 */
@Model
@Convex
public final class Portfolio {
  /** An asset. Returns, exposures to independent factors and its own risk are in percent. */
  public record Asset(String name, double meanReturn, double[] exposures, double ownRisk) {}

  final List<Asset> assets;
  final double targetReturn;
  final int mostAssets;
  final double smallestShare;

  @Var final boolean[] held;

  @Var(min = 0, max = 1)
  final double[] share;

  public Portfolio() {
    this(
        List.of(
            new Asset("bonds", 3.0, new double[] {1, 5}, 2),
            new Asset("utilities", 5.5, new double[] {9, 4}, 7),
            new Asset("staples", 6.0, new double[] {10, 1}, 8),
            new Asset("health", 7.5, new double[] {12, 0}, 10),
            new Asset("banks", 8.0, new double[] {19, -5}, 11),
            new Asset("energy", 8.5, new double[] {15, -6}, 17),
            new Asset("software", 11.0, new double[] {22, 3}, 15),
            new Asset("gold", 4.0, new double[] {-2, 4}, 14)),
        7,
        3,
        0.1);
  }

  public Portfolio(List<Asset> assets, double targetReturn, int mostAssets, double smallestShare) {
    this.assets = List.copyOf(assets);
    this.targetReturn = targetReturn;
    this.mostAssets = mostAssets;
    this.smallestShare = smallestShare;
    held = new boolean[assets.size()];
    share = new double[assets.size()];
  }

  double exposure(int factor) {
    return sum(assets.size(), i -> assets.get(i).exposures()[factor] * share[i]);
  }

  @Minimize
  double variance() {
    int factors = assets.get(0).exposures().length;
    return sum(factors, f -> square(exposure(f)))
        + sum(assets.size(), i -> square(assets.get(i).ownRisk() * share[i]));
  }

  @Constraint
  boolean fullyInvested() {
    return sum(share) == 1;
  }

  @Constraint
  boolean reachesTarget() {
    return sum(assets.size(), i -> assets.get(i).meanReturn() * share[i]) >= targetReturn;
  }

  @Constraint
  boolean fewAssets() {
    return count(held) <= mostAssets;
  }

  @Constraint
  boolean noTinyShares() {
    return forAll(assets.size(), i -> held[i] ? share[i] >= smallestShare : share[i] == 0);
  }
}
