package dev.halfspace.samples.papers;

import dev.halfspace.Options;
import dev.halfspace.Statistics;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Outer approximation against Level OA, Quadratic OA and the largest-difference regulariser. */
final class RegularizationComparison implements Comparison {

  @Override
  public void run(List<Path> files, Options options, PrintStream out) {

    new Contest(options)
        .variant("OA", "method=oa")
        .variant("Level OA", "method=roa", "regularizer=l2")
        .variant("Quadratic OA", "method=roa", "regularizer=lagrangian-quadratic")
        .variant("ROA ℓ∞", "method=roa", "regularizer=linf")
        .count("iterations", Statistics::iterations)
        .count("infeasible NLPs", Statistics::infeasibleNlps)
        .runOn(files, out);
  }
}
