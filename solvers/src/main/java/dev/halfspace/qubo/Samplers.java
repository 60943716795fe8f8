package dev.halfspace.qubo;

import dev.halfspace.Options;
import dev.halfspace.qubo.circuit.Variational;
import dev.halfspace.qubo.sampling.Annealer;
import java.util.function.BooleanSupplier;

/** The built-in samplers. The same seed gives the same states, on any number of threads. */
public enum Samplers implements Sampler {
  /** One minimiser, proven by the kernel unless it is stopped early. */
  EXACT,
  /** Simulated annealing: {@code reads} runs of {@code sweeps} sweeps. */
  ANNEAL,
  /** The quantum approximate optimisation algorithm on a simulator, up to 24 qubits. */
  QAOA,
  /** The variational quantum eigensolver on a simulator, up to 24 qubits. */
  VQE;

  @Override
  public Samples sample(Qubo qubo, Options options, BooleanSupplier stop) {
    return switch (this) {
      case EXACT -> ExactSampler.sample(qubo, options, stop);
      case ANNEAL -> Annealer.sample(qubo, options, stop);
      case QAOA -> Variational.qaoa(qubo, options, stop);
      case VQE -> Variational.vqe(qubo, options, stop);
    };
  }
}
