package dev.halfspace.generated;

/**
 * The value and derivatives of one formula, for a whole {@link Batch} of its instances. Arguments
 * are read from {@code values}, and results are written there.
 */
public interface Kernel {
  /** Writes each instance's value. */
  void values(Batch batch, double[] values);

  /** Writes each instance's value, and its derivative by each argument. */
  void gradients(Batch batch, double[] values, double[] slopes);

  /**
   * Does what {@link #gradients} does, and writes one second derivative for each of the {@link
   * #hessianPairs()}, instance after instance, from {@code firstBend} on.
   */
  void hessians(Batch batch, double[] values, double[] slopes, double[] bends, int firstBend);

  /** Returns the pairs of arguments with a second derivative, flat: row, column, row, column. */
  int[] hessianPairs();

  /** Returns how many temporaries the kernel keeps in {@code values}. */
  default int scratchSize() {
    return 0;
  }
}
