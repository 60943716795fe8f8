package dev.halfspace.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.Halfspace;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.Regularizer;
import dev.halfspace.Result;
import dev.halfspace.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConvexMethodsTest {
  /** Models for each variant; the property {@code halfspace.models} asks for a longer hunt. */
  private static final int MODELS = Integer.getInteger("halfspace.models", 2);

  private static final Map<Integer, Double> OPTIMA = new HashMap<>();

  static List<String> variants() {
    List<String> variants = new ArrayList<>();
    for (String method : "auto oa lp-nlp nlp-bb ecp esh gbd psc".split(" ", -1)) {
      variants.add("method=" + method);
    }
    variants.add("method=center-cut");
    variants.add("method=pump");
    variants.add("method=pump pump_decrease=0.5");
    variants.add("method=pump pump_exact=true");
    for (String method : List.of("oa", "psc")) {
      for (String cuts : List.of("quadratic", "hybrid", "quadratic master_points=3")) {
        variants.add("method=" + method + " cuts=" + cuts);
      }
    }
    for (Regularizer regularizer : Regularizer.values()) {
      variants.add("method=roa regularizer=" + Option.REGULARIZER.format(regularizer));
      variants.add("method=rlp-nlp regularizer=" + Option.REGULARIZER.format(regularizer));
    }
    for (String rest :
        List.of(
            "none",
            "l1 stability_center=incumbent bundle_size=2",
            "l1 stability_center=fixed",
            "l2 stability_center=serious",
            "linf stability_center=current")) {
      variants.add("method=level-bundle stability=" + rest);
    }
    return variants;
  }

  @ParameterizedTest
  @MethodSource("variants")
  void agreesWithEnumeration(String variant) {
    Options options = Options.defaults();
    for (String setting : variant.split(" ", -1)) {
      options = options.with(setting.split("=", -1)[0], setting.split("=", -1)[1]);
    }
    for (int k = 0; k < MODELS; k++) {
      int seed = variants().indexOf(variant) + k;
      SmallConvexModel model = new SmallConvexModel(seed);
      double optimum = OPTIMA.computeIfAbsent(seed, unused -> model.enumerate());
      Result result = Halfspace.solve(model.program, options.with(Option.PRESOLVE, k % 2 == 1));
      assertThat(result.status())
          .as("model %d, presolve %b: %s", seed, k % 2 == 1, result.message())
          .isEqualTo(Double.isNaN(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
      if (result.hasSolution()) {
        assertThat(result.objective())
            .as("model %d", seed)
            .isCloseTo(optimum, within(2e-5 + 1e-4 * Math.abs(optimum)));
      }
    }
  }
}
