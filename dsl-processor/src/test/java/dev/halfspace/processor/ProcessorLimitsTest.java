package dev.halfspace.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.halfspace.processor.check.ModelChecksTest;
import dev.halfspace.processor.check.Tag;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The diagnostics that the checks do not give. A tag with a case in neither test fails here. */
class ProcessorLimitsTest {
  private static final String SOUND =
      "\n@Model class Plant { @Var double x; @Minimize double cost() { return x; } }";

  @TempDir Path folder;

  static Stream<Tag> tagsOutsideTheChecks() {
    return Stream.of(Tag.values()).filter(tag -> !ModelChecksTest.hasCase(tag));
  }

  @ParameterizedTest
  @MethodSource("tagsOutsideTheChecks")
  void eachTagHasItsKindLineAndText(Tag tag) throws IOException {
    switch (tag) {
      case PRIVATE_TYPE ->
          assertOnly(
              Compilation.of(
                  folder,
                  "Plant",
                  """
              @Model class Plant { @Var double x; private interface Rule { double of(); }
                @Minimize double cost() { return x * new Rule() { public double of() { return 2; } }.of(); } }
              """),
              "Plant.java:2: error: [PrivateType] 'Rule' names a type that generated code cannot name here.");
      case UNSUPPORTED ->
          assertOnly(
              Compilation.of(
                  folder,
                  "Plant",
                  """
              @Model class Plant { @Var double x; class Rule { final int factor = 2; }
                @Minimize double cost() { return x * new Rule() {}.factor + new Rule() {}.hashCode(); } }
              """),
              "Plant.java:2: error: [Unsupported] An anonymous subclass of the inner class 'Rule' cannot be translated.");
      case NEEDS_JAVAC ->
          assertOnly(
              new Compilation(
                  folder, Map.of("Plant", Compilation.IMPORTS + SOUND), underAnotherCompiler()),
              "Plant.java:2: error: [NeedsJavac] Halfspace reads method bodies, which only javac shows to a processor.");
      case INTERNAL -> {
        Files.createDirectories(folder.resolve("generated/Plant$$Source.java/in-the-way"));
        assertOnly(
            Compilation.of(folder, "Plant", SOUND),
            "Plant.java:2: error: [Internal] Halfspace failed on this class: java.");
      }
      default -> fail("No test gives the diagnostic [%s].", tag.label());
    }
  }

  private static void assertOnly(Compilation compilation, String start) {
    assertThat(compilation.diagnostics)
        .singleElement()
        .asString()
        .startsWith(start)
        .hasLineCount(2);
  }

  /** Returns the processor, with an environment that is not javac's own class. */
  private static Processor underAnotherCompiler() {
    Processor processor = new ModelProcessor();
    return proxy(
        Processor.class,
        (proxy, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(
                    processor,
                    proxy(
                        ProcessingEnvironment.class,
                        (wrapper, call, given) -> call.invoke(arguments[0], given)))
                : method.invoke(processor, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
