package dev.halfspace.qubo.encoding;

/** Says that a model was seen to have no point while it was converted. Not a fault of the model. */
public final class Contradiction extends RuntimeException {
  private static final long serialVersionUID = 1;

  Contradiction(String message) {
    super(message);
  }
}
