package dev.halfspace.cli;

/** The command line is wrong; the message says how. */
final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongCall(String message) {
    super("halfspace: " + message);
  }

  WrongCall(RuntimeException refusal) {
    super("halfspace: " + refusal.getMessage(), refusal);
  }
}
