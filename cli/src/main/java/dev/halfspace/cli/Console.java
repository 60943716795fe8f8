package dev.halfspace.cli;

import dev.halfspace.Cancellation;
import java.io.PrintStream;

/** What one call of the command has of its surroundings. */
final class Console {
  /** For the answer. */
  final PrintStream out;

  /** For progress and errors. */
  final PrintStream err;

  /** Set by Ctrl-C. */
  final Cancellation cancellation = new Cancellation();

  /** Whether a solve has begun, so that Ctrl-C has an answer to wait for. */
  volatile boolean solving;

  Console(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }
}
