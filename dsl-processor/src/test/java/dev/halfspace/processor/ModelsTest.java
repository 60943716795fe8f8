package dev.halfspace.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model means what the Java means, and the generated code passes every lint. */
class ModelsTest {

  private static final int RANDOM_CLASSES = 30;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"Statements, 6", "Data, 3", "Structure, 5", "Carriers, 5"})
  void writtenModelsAgreeWithTheirJava(String name, int count) throws Exception {
    assertAllAgree(new Compilation(folder, Map.of(name, Compilation.resource(name))), count);
  }

  @Test
  void randomModelsAgreeWithTheirJava() throws Exception {
    StringBuilder source = new StringBuilder();
    for (int seed = 0; seed < RANDOM_CLASSES; seed++) {
      source.append(new RandomModel(seed).source("Random" + seed));
    }
    assertAllAgree(Compilation.of(folder, "Models", source.toString()), RANDOM_CLASSES);
  }

  private static void assertAllAgree(Compilation compilation, int count) throws Exception {
    List<Object> models = compilation.clean().models();
    assertThat(models).hasSize(count);
    for (Object model : models) {
      Agreement.check(model);
    }
  }
}
