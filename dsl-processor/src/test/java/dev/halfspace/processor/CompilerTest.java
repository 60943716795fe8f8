package dev.halfspace.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the processor behaves inside javac: with broken Java, and with several files. */
class CompilerTest {
  private static final String LIBRARY =
      "package heat; "
          + Compilation.IMPORTS
          + """
          public final class Laws {
            private Laws() {}
            private static double ratio(double a, double b) { return a / b; }
            @Formula public static double rate(double a, double t) { return a * exp(-ratio(a, t)); }
            @Formula public static double total(double[] parts) { return sum(parts); }
          }
          """;
  private static final String UNIT =
      "package heat; "
          + Compilation.IMPORTS
          + """
          @Model public abstract class Stove {
            @Var(min = 1, max = 3) protected double t;
            @Var(min = 0, max = 3) private double[] hidden = new double[2];
            protected final double size = Double.parseDouble("2");
            protected double extra() { return 0; }
            protected static double half(double v) { return v / 2; }
            public double duty() { return Laws.rate(size, t) + Laws.total(hidden) + extra(); }
            @Constraint protected boolean hot() { return t >= 2; }
          }
          """;
  private static final String PLANT =
      "package plant; "
          + Compilation.IMPORTS
          + """
          @Model class Plant extends heat.Stove {
            @Var(min = 0, max = 1) double y;
            @Override protected double extra() { return half(y) * t * size; }
            @Override protected boolean hot() { return super.hot() && y <= 0.5; }
            @Minimize double cost() { return duty() + heat.Laws.rate(y, t) + heat.Laws.total(new double[] {y, 1}); }
          }
          """;

  @TempDir Path folder;

  @Test
  void eachFileCanBeCompiledAlone() throws Exception {
    Map<String, String> all = Map.of("Laws", LIBRARY, "Stove", UNIT, "Plant", PLANT);
    Agreement.check(new Compilation(folder, all).clean().create("plant.Plant"));
    List<Map<String, String>> changes =
        List.of(
            Map.of("Laws", LIBRARY.replace("a / b", "a * b")),
            Map.of("Stove", UNIT.replace("+ extra()", "* extra()")),
            Map.of("Plant", PLANT.replace("duty() +", "duty() -")));
    for (Map<String, String> change : changes) {
      Agreement.check(new Compilation(folder, change).clean().create("plant.Plant"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return x + missing;",
        "return sum(3, i -> missing(i) * x);",
        "Missing m = null; return x;",
        "var m = missing(); return x * m;",
        "return \"text\";",
        "return sum(\"three\", i -> x);",
        "return x +;",
        "return x instanceof Double ? 1 : 0;",
        "return (x <= 1) * 3;",
        "int k = x; return k / 2;",
        "if (x) { return 1; } return 0;",
        "return new double[2][x];",
        "if (n > 0) { return x; }",
        "double a; return x * a;",
        "double a; if (n > 0) a = x; return sum(2, i -> a);",
        "return x; n++;",
        "while (true) { n++; } return x;",
        "for (int i = 0; i < n; i++) { n += count(2, j -> i > j); } return x;",
        "double a = x; double a = 2; return a;",
        "final double a = x; a = 2; return a;",
        "break; return x;",
        "Thread.sleep(1); return x;",
        "return sum(2, i -> { Thread.sleep(1); return x; });",
        "switch (n) { case 1: case 1: } return x;",
        "return switch (n) { case 1 -> x; };",
        "try { n++; } catch (java.io.IOException e) { n--; } return x;",
      })
  void aJavaErrorShowsAsItDoesWithoutTheProcessor(String body) throws Exception {
    String source =
        "@Model class Broken { @Var double x; int n;\n@Minimize double cost() { " + body + " } }";
    Map<String, String> file = Map.of("Broken", Compilation.IMPORTS + source);
    List<String> plain = new Compilation(folder, file, "-proc:none").diagnostics;
    assertThat(plain).isNotEmpty();
    assertThat(new Compilation(folder, file).diagnostics).isEqualTo(plain);
  }

  @Test
  void aFinallyBlockMayNotAssignAfterAJumpOnVariables() throws Exception {
    String source =
        """
        @Model class Tidy { @Var boolean on; @Minimize double cost() { double total = 0;
          for (int i = 0; i < 2; i++) { try { if (on) continue; total += 2; }
            finally { total++; } } return total; } }
        """;
    assertThat(Compilation.of(folder, "Tidy", source).diagnostics)
        .singleElement()
        .asString()
        .startsWith("Tidy.java:3: error: [Unsupported] This 'finally' block assigns");
  }

  @Test
  void theSourceOfTheLastRunMayBeGivenAgainUnlessItIsStale() throws Exception {
    Map<String, String> laws = Map.of("Laws", LIBRARY);
    new Compilation(folder, laws).clean();
    String generated = Files.readString(folder.resolve("generated/heat/Laws$$Source.java"));
    new Compilation(folder, Map.of("Laws", LIBRARY, "Old", generated)).clean();
    assertThat(
            new Compilation(
                    folder, Map.of("Laws", LIBRARY.replace("a / b", "a * b"), "Old", generated))
                .diagnostics)
        .singleElement()
        .asString()
        .contains("generated from an earlier version");
  }
}
