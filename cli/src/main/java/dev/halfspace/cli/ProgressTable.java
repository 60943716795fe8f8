package dev.halfspace.cli;

import dev.halfspace.Progress;
import java.io.PrintStream;

/** The table of time, incumbent, bound and gap. It prints a few lines a second at most. */
final class ProgressTable {
  private static final double PAUSE_SECONDS = 0.25;
  private static final double HEARTBEAT_SECONDS = 10;

  private final PrintStream out;
  private Progress latest = new Progress(0, Double.NaN, Double.NaN);
  private double printedAt;
  private boolean unprinted;
  private boolean started;
  private boolean finished;

  ProgressTable(PrintStream out) {
    this.out = out;
  }

  synchronized void update(Progress progress) {
    boolean firstPoint = Double.isNaN(latest.incumbent()) && !Double.isNaN(progress.incumbent());
    latest = progress;
    unprinted = true;
    if (firstPoint) {
      print(progress);
    }
  }

  synchronized void tick(double seconds) {
    if (seconds - printedAt >= (unprinted ? PAUSE_SECONDS : HEARTBEAT_SECONDS)) {
      print(new Progress(seconds, latest.incumbent(), latest.bound()));
    }
  }

  synchronized void note(String text) {
    if (!finished) {
      out.println(text);
    }
  }

  synchronized void finish(Progress last) {
    print(last);
    finished = true;
  }

  private void print(Progress now) {
    if (finished) {
      return;
    }
    if (!started) {
      line("time", "incumbent", "bound", "gap");
    }
    String gap = now.gap() < 100 ? Figures.fixed(100 * now.gap()) + "%" : "-";
    line(
        Figures.fixed(now.seconds()),
        Figures.brief(now.incumbent()),
        Figures.brief(now.bound()),
        gap);
    started = true;
    unprinted = false;
    printedAt = now.seconds();
  }

  private void line(String time, String incumbent, String bound, String gap) {
    out.println(
        Figures.right(time, 8)
            + Figures.right(incumbent, 18)
            + Figures.right(bound, 18)
            + Figures.right(gap, 10));
  }
}
