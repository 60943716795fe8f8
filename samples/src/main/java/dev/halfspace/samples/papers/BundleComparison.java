package dev.halfspace.samples.papers;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Statistics;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Table 1 of de Oliveira: cutting planes against level methods, on smooth models. */
final class BundleComparison implements Comparison {

  @Override
  public void run(List<Path> files, Options options, PrintStream out) {

    Contest contest =
        new Contest(options.with(Option.METHOD, Method.LEVEL_BUNDLE).with(Option.REL_GAP, 1e-4))
            .variant("cutting planes", "stability=none")
            .variant("ℓ₁", "stability=l1", "stability_center=current")
            .variant("ℓ∞", "stability=linf", "stability_center=current")
            .count("oracle calls", Statistics::oracleCalls);
    out.println("All inequalities in one oracle, as in the paper's Table 1.");
    contest.runOn(files, LargestViolation::hidingInequalities, out);
    out.println("The linear rows in the master.");
    contest.runOn(files, out);
  }
}
