package dev.halfspace.qubo;

import dev.halfspace.Options;
import dev.halfspace.kernel.Budget;
import java.util.function.BooleanSupplier;

/**
 * A machine, real or simulated, that draws low-energy states of a QUBO. {@link Samplers} has the
 * built-in ones, and {@link Options#withSampler} makes a solve use yours.
 */
@FunctionalInterface
public interface Sampler {
  /**
   * Draws states.
   *
   * @param stop turns true when what has been drawn so far is wanted at once; any thread may ask
   */
  Samples sample(Qubo qubo, Options options, BooleanSupplier stop);

  /** Draws states until done, or until {@code time_limit} or an interrupt of this thread. */
  default Samples sample(Qubo qubo, Options options) {
    return sample(qubo, options, Budget.of(options)::expired);
  }
}
