package dev.halfspace.samples.process;

import static dev.halfspace.dsl.Algebra.forAll;
import static dev.halfspace.dsl.Algebra.sum;

import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;

/**
 * Blends crudes into products, where some crudes must share one pool on the way. The pool's sulphur
 * content is a variable that multiplies its flows, so a local solver may stop at a poor blend.
 */
@Model
public class Pooling {
  /** A supply, with its cost for a unit and its sulphur in per cent. */
  public record Crude(double cost, double sulphur) {}

  /** A market, with its price for a unit, the most sulphur it takes and the most it buys. */
  public record Product(double price, double maxSulphur, double demand) {}

  final Crude[] pooled;
  final Crude bypass;
  final Product[] products;
  final double pipeCost;

  @Var(min = 0)
  double[] intoPool;

  @Var(min = 0)
  double[] fromPool;

  @Var(min = 0)
  double[] fromBypass;

  @Var(min = 0, max = 100)
  double poolSulphur;

  @Var boolean[] piped;

  /** Takes the cost of a pipe from the pool to a product, which is paid only if it is used. */
  public Pooling(Crude[] pooled, Crude bypass, Product[] products, double pipeCost) {
    this.pooled = pooled;
    this.bypass = bypass;
    this.products = products;
    this.pipeCost = pipeCost;
    intoPool = new double[pooled.length];
    fromPool = new double[products.length];
    fromBypass = new double[products.length];
    piped = new boolean[products.length];
  }

  /** Haverly's first instance, whose profit is 400 less the cost of one pipe. */
  public Pooling() {
    this(
        new Crude[] {new Crude(6, 3), new Crude(16, 1)},
        new Crude(10, 2),
        new Product[] {new Product(9, 2.5, 100), new Product(15, 1.5, 200)},
        30);
  }

  double sold(int p) {
    return fromPool[p] + fromBypass[p];
  }

  @Maximize
  double profit() {
    return sum(products.length, p -> products[p].price() * sold(p) - (piped[p] ? pipeCost : 0))
        - sum(pooled.length, c -> pooled[c].cost() * intoPool[c])
        - bypass.cost() * sum(fromBypass);
  }

  @Constraint
  boolean poolKeepsNothing() {
    return sum(intoPool) == sum(fromPool)
        && sum(pooled.length, c -> pooled[c].sulphur() * intoPool[c])
            == poolSulphur * sum(fromPool);
  }

  @Constraint
  boolean productsAreClean() {
    return forAll(
        products.length,
        p ->
            poolSulphur * fromPool[p] + bypass.sulphur() * fromBypass[p]
                <= products[p].maxSulphur() * sold(p));
  }

  @Constraint
  boolean salesFit() {
    return forAll(
        products.length,
        p ->
            sold(p) <= products[p].demand()
                && fromPool[p] <= (piped[p] ? products[p].demand() : 0));
  }
}
