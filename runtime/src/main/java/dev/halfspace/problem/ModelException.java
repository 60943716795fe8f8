package dev.halfspace.problem;

/**
 * A model, or a model file, that cannot be solved as written. The message names place and cause.
 */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is fit to show to a user. */
  public ModelException(String message) {
    super(message);
  }

  /** Creates an exception whose message is fit to show to a user, with what led to it. */
  public ModelException(String message, Throwable cause) {
    super(message, cause);
  }
}
