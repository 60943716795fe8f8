package dev.halfspace;

import dev.halfspace.graph.PointCheck.Verdict;
import dev.halfspace.kernel.Ledger;
import java.lang.System.Logger.Level;

/** Passes a ledger's news on to the user's listener and to the system's log. */
final class Broadcast implements Ledger.Observer {
  /** Starting the JDK's logging takes as long as a small solve, so those log no progress. */
  private static final double QUIET_SECONDS = 1;

  private final Listener listener;
  private final Names variables;

  Broadcast(Listener listener, Names variables) {
    this.listener = listener;
    this.variables = variables;
  }

  @Override
  public void incumbent(Verdict verdict) {
    listener.incumbent(new Solution(variables, verdict.point(), verdict.objective()));
  }

  @Override
  public void progress(Progress progress) {
    if (progress.seconds() >= QUIET_SECONDS) {
      logger().log(Level.TRACE, progress);
    }
    listener.progress(progress);
  }

  @Override
  public void message(String text) {
    // The default logger prints INFO, and a library prints nothing.
    logger().log(Level.DEBUG, text);
    listener.message(text);
  }

  private static System.Logger logger() {
    return System.getLogger("dev.halfspace");
  }
}
