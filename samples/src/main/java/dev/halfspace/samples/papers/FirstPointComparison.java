package dev.halfspace.samples.papers;

import dev.halfspace.Options;
import dev.halfspace.Statistics;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** How often center-cut and the feasibility pump find a point, from chapter 4 of the thesis. */
final class FirstPointComparison implements Comparison {
  @Override
  public void run(List<Path> files, Options options, PrintStream out) {
    new Contest(options)
        .variant("center-cut", "method=center-cut")
        .variant("pump", "method=pump")
        .untilFirstPoint()
        .count("iterations", Statistics::iterations)
        .runOn(files, out);
  }
}
