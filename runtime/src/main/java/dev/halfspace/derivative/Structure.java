package dev.halfspace.derivative;

import org.jspecify.annotations.Nullable;

/** What the copies of an evaluator share. Each order of derivative is laid out on first use. */
final class Structure {
  final Functions functions;
  private @Nullable ChainRule chain;
  private @Nullable Jacobian jacobian;
  private @Nullable Hessian hessian;

  Structure(Functions functions) {
    this.functions = functions;
  }

  synchronized ChainRule chain() {
    if (chain == null) {
      chain = new ChainRule(functions.schedule);
    }
    return chain;
  }

  synchronized Jacobian jacobian() {
    if (jacobian == null) {
      jacobian = new Jacobian(functions, chain());
    }
    return jacobian;
  }

  synchronized Hessian hessian() {
    if (hessian == null) {
      hessian = new Hessian(functions, chain());
    }
    return hessian;
  }
}
