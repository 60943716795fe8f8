package dev.halfspace.samples.papers;

import dev.halfspace.Options;
import dev.halfspace.Statistics;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Table 1 of Peng et al., "Enhanced outer-approximation methods for MINLP via convexification and
 * bound tightening": each method plain, with propagation, and with cuts and all the tightening.
 */
record ConvexificationComparison(List<String> methods) implements Comparison {
  @Override
  public void run(List<Path> files, Options options, PrintStream out) {
    Contest contest = new Contest(options);
    for (String name : methods) {
      String method = "method=" + name;
      contest
          .variant(name, method)
          .variant(name + " FBBT", method, "bound_tightening=feasibility")
          .variant("C-" + name + " (r)", method, "bound_tightening=full", "convexification=reduced")
          .variant(
              "C-" + name + " (c)", method, "bound_tightening=full", "convexification=complete");
    }
    contest
        .count("iterations", Statistics::iterations)
        .count("NLPs", Statistics::nlpSolves)
        .runOn(files, out);
  }
}
