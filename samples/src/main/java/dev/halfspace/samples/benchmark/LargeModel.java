package dev.halfspace.samples.benchmark;

import dev.halfspace.binding.ModelBinding;
import dev.halfspace.graph.Program;

/** The models of the benchmark, at any size. */
public enum LargeModel {
  BEAM,
  ROSENBROCK,
  POWER_FLOW;

  /** Returns a model object with at least so many variables. */
  Object create(int variables) {
    return switch (this) {
      case BEAM -> new BeamControl(variables / 3);
      case ROSENBROCK -> new ChainedRosenbrock(variables);
      case POWER_FLOW -> new PowerFlow(variables / (4 + 2 * PowerFlow.ARCS_PER_BUS) + 1);
    };
  }

  Program program(int variables) {
    return ModelBinding.of(create(variables)).program();
  }
}
