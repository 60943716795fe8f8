package dev.halfspace.graph;

import org.jspecify.annotations.Nullable;

/** An oracle threw, returned no number, or proved not to be convex. It ends the solve. */
public final class OracleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean refutesCuts;

  OracleException(String message, boolean refutesCuts, @Nullable Throwable cause) {
    super(message, cause);
    this.refutesCuts = refutesCuts;
  }

  /** Returns whether the oracle's earlier cuts, and any bound that rests on them, are void. */
  public boolean refutesCuts() {
    return refutesCuts;
  }
}
