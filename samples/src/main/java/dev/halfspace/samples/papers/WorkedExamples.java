package dev.halfspace.samples.papers;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Regularizer;
import dev.halfspace.Statistics;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The iterations that each method takes on the papers' small examples, from the papers' starts. */
final class WorkedExamples implements Comparison {

  @Override
  public void run(List<Path> files, Options options, PrintStream out) {

    Map<String, Supplier<Object>> models = new LinkedHashMap<>();
    models.put("RegularizationExample", RegularizationExample::new);
    models.put("LevelExample", LevelExample::new);
    models.put("ThreeDiscs", ThreeDiscs::new);
    models.put("QuadraticCutExample", QuadraticCutExample::new);
    Contest contest =
        new Contest(options.with(Option.RELAX_FIRST, false))
            .variant("ecp", "method=ecp")
            .variant("oa", "method=oa");
    for (Regularizer regularizer : Regularizer.values()) {
      String name = Option.REGULARIZER.format(regularizer);
      contest.variant(name, "method=roa", "regularizer=" + name);
    }
    contest.count("iterations", Statistics::iterations).run(models, out);
  }
}
