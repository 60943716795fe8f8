package dev.halfspace.samples.papers;

import dev.halfspace.Options;
import dev.halfspace.Statistics;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Linear against scaled quadratic cuts, from chapter 5 of Bernal Neira's thesis. */
final class QuadraticCutComparison implements Comparison {

  @Override
  public void run(List<Path> files, Options options, PrintStream out) {

    new Contest(options)
        .variant("OA", "method=oa")
        .variant("QCUT", "method=oa", "cuts=quadratic")
        .variant("MQCUT", "method=oa", "cuts=quadratic", "master_points=5")
        .variant("HCUT", "method=oa", "cuts=hybrid")
        .variant("PSC", "method=psc")
        .variant("PSC-QCUT", "method=psc", "cuts=quadratic")
        .variant("GBD", "method=gbd")
        .count("iterations", Statistics::iterations)
        .runOn(files, out);
  }
}
