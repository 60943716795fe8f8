package dev.halfspace;

import dev.halfspace.graph.PointCheck.Verdict;
import dev.halfspace.kernel.Ledger;
import java.lang.System.Logger.Level;

/** Passes a ledger's news on to the user's listener and to the system's log. */
final class Broadcast implements Ledger.Observer {
  private final Listener listener;
  private final Names variables;
  private final System.Logger logger = System.getLogger("dev.halfspace");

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
    logger.log(Level.TRACE, progress);
    listener.progress(progress);
  }

  @Override
  public void message(String text) {
    // The default logger prints INFO, and a library prints nothing.
    logger.log(Level.DEBUG, text);
    listener.message(text);
  }
}
