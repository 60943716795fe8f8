package dev.halfspace;

/** A handle by which any thread ends the solves that hold it. Each returns its best point. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Creates a handle that is not cancelled. */
  public Cancellation() {}

  /** Asks the solves to end, and returns at once. */
  public void cancel() {
    cancelled = true;
  }

  /** Returns whether {@link #cancel} was called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
