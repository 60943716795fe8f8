package dev.halfspace.qubo;

/** Who chooses a variational circuit's angles. Neither needs derivatives. */
public enum Tuner {
  /** Powell's trust-region method with linear models. */
  COBYLA,
  /** Spall's simultaneous perturbation stochastic approximation. */
  SPSA
}
