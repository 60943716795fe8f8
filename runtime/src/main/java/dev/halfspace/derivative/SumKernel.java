package dev.halfspace.derivative;

import dev.halfspace.generated.Batch;
import dev.halfspace.generated.Kernel;

/** Sums inside functions. Their lengths differ; the data are the constants, then all weights. */
final class SumKernel implements Kernel {
  private final int[] firstLink;

  SumKernel(int[] firstLink) {
    this.firstLink = firstLink;
  }

  @Override
  public void values(Batch batch, double[] values) {
    int[] links = batch.links();
    double[] data = batch.data();
    int link = batch.firstLink();
    int toWeight = batch.count() - link;
    for (int i = 0, slot = batch.firstValue(); i < batch.count(); i++, slot++) {
      double sum = data[i];
      for (int end = firstLink[slot + 1]; link < end; link++) {
        sum += data[link + toWeight] * values[links[link]];
      }
      values[slot] = sum;
    }
  }

  @Override
  public void gradients(Batch batch, double[] values, double[] slopes) {
    values(batch, values);
    int weights = batch.data().length - batch.count();
    System.arraycopy(batch.data(), batch.count(), slopes, batch.firstLink(), weights);
  }

  @Override
  public void hessians(
      Batch batch, double[] values, double[] slopes, double[] bends, int firstBend) {
    gradients(batch, values, slopes);
  }

  @Override
  public int[] hessianPairs() {
    return new int[0];
  }
}
