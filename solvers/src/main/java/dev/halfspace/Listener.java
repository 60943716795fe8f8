package dev.halfspace;

/**
 * Follows a solve. Calls come one at a time, from the solving threads. An exception ends the solve
 * and is thrown again to its caller.
 */
public interface Listener {
  /** Called when the incumbent or the bound has improved. */
  default void progress(Progress progress) {}

  /** Called with each new best point. */
  default void incumbent(Solution solution) {}

  /** Called with a line of the log, such as why the model is not provably convex. */
  default void message(String text) {}
}
