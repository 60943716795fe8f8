package dev.halfspace.samples.papers;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Statistics;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Tables 3 to 8 of de Oliveira, on generated models of sizes that take minutes and not hours. */
final class NonsmoothComparison implements Comparison {

  @Override
  public void run(List<Path> files, Options options, PrintStream out) {

    long seed = options.get(Option.SEED);
    Map<String, Supplier<Object>> models = new LinkedHashMap<>();
    for (int size : List.of(10, 20)) {
      models.put("MaxQuad " + size, () -> new MaxQuad(size, seed));
      models.put("QR " + size, () -> new FarthestCenter(size, seed));
    }
    models.put("stochastic", () -> new TwoStagePlan(10, 100, seed));
    new Contest(options.with(Option.METHOD, Method.LEVEL_BUNDLE).with(Option.REL_GAP, 1e-4))
        .variant("cutting planes", "stability=none")
        .variant("ℓ₁", "stability=l1", "stability_center=incumbent")
        .count("oracle calls", Statistics::oracleCalls)
        .run(models, out);
  }
}
