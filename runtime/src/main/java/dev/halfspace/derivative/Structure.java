package dev.halfspace.derivative;

import org.jspecify.annotations.Nullable;

/** An evaluator's sparsity. Each order of derivative is laid out on first use. */
final class Structure {
  final Functions functions;
  private @Nullable ChainRule chain;
  private @Nullable Jacobian jacobian;
  private @Nullable Hessian hessian;

  Structure(Functions functions) {
    this.functions = functions;
  }

  ChainRule chain() {
    if (chain == null) {
      chain = new ChainRule(functions.schedule);
    }
    return chain;
  }

  Jacobian jacobian() {
    if (jacobian == null) {
      jacobian = new Jacobian(functions, chain());
    }
    return jacobian;
  }

  Hessian hessian() {
    if (hessian == null) {
      hessian = new Hessian(functions, chain());
    }
    return hessian;
  }
}
