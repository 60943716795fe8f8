package dev.halfspace.qubo.method;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Tally;
import dev.halfspace.qubo.Sampler;
import dev.halfspace.qubo.Samplers;
import dev.halfspace.qubo.Samples;
import dev.halfspace.qubo.encoding.BitProgram;
import dev.halfspace.qubo.encoding.Penalized;
import dev.halfspace.qubo.sampling.Polish;
import java.util.List;

/**
 * One call of a sampler on an integer program.
 *
 * @param polished feasible points that polishing made of the samples, best first
 */
record Draw(BitProgram bits, Penalized penalized, Samples samples, List<double[]> polished) {
  /** The share of the time left that the sampler gets when polishing follows. */
  private static final double SAMPLER_SHARE = 0.5;

  /** Samples with the user's own sampler if there is one, else with {@code builtIn}. */
  static Draw of(Program program, Samplers builtIn, Options options, Budget budget) {
    Sampler sampler = options.sampler().orElse(builtIn);
    BitProgram bits = BitProgram.of(program, options);
    Penalized penalized = Penalized.of(bits, options);
    boolean polish = sampler == Samplers.ANNEAL && options.get(Option.POLISH);
    Budget share = polish ? budget.limitedTo(SAMPLER_SHARE * budget.remaining()) : budget;
    Samples samples =
        sampler.sample(
            penalized.qubo(), options.with(Option.TIME_LIMIT, share.remaining()), share::expired);
    if (!samples.states().isEmpty() && samples.best().bits().length != penalized.qubo().size()) {
      throw new IllegalStateException("The sampler returned the samples of another QUBO.");
    }
    List<double[]> polished =
        polish ? Polish.points(bits, samples, options, budget::expired) : List.of();
    return new Draw(bits, penalized, samples, polished);
  }

  double[] decode(Samples.State state) {
    return bits.decode(state.bits());
  }

  void reportSize(Tally tally) {
    tally.figure("qubits", penalized.qubo().size());
    tally.figure("couplings", penalized.qubo().couplings().size());
    tally.figure("penalty", penalized.penalty());
  }
}
