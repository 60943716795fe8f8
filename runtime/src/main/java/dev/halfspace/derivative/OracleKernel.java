package dev.halfspace.derivative;

import dev.halfspace.generated.Batch;
import dev.halfspace.generated.Kernel;
import dev.halfspace.graph.BlackBox;
import org.jspecify.annotations.Nullable;

/** One use of an oracle. It learns second derivatives as it goes, so each evaluator has its own. */
final class OracleKernel implements Kernel {
  private final BlackBox box;
  private final double[] point;
  private final double[] gradient;
  private double value;
  private boolean known;
  private @Nullable QuasiNewton curvature;

  OracleKernel(BlackBox box, int arity) {
    this.box = box;
    point = new double[arity];
    gradient = new double[arity];
  }

  @Override
  public void values(Batch batch, double[] values) {
    for (int k = 0; k < point.length; k++) {
      double argument = values[batch.links()[batch.firstLink() + k]];
      known &= argument == point[k];
      point[k] = argument;
    }
    // A simulator is dear: it runs once for all three orders, and only if its own arguments moved.
    if (!known) {
      value = box.evaluate(point, gradient);
      known = true;
    }
    values[batch.firstValue()] = value;
  }

  @Override
  public void gradients(Batch batch, double[] values, double[] slopes) {
    values(batch, values);
    System.arraycopy(gradient, 0, slopes, batch.firstLink(), gradient.length);
  }

  @Override
  public void hessians(
      Batch batch, double[] values, double[] slopes, double[] bends, int firstBend) {
    gradients(batch, values, slopes);
    if (curvature == null) {
      curvature = new QuasiNewton(point.length, box.isConvex());
    }
    curvature.learn(point, gradient);
    curvature.copyTo(bends, firstBend);
  }

  @Override
  public int[] hessianPairs() {
    return QuasiNewton.pairs(point.length);
  }
}
