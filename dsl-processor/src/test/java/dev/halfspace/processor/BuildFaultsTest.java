package dev.halfspace.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.halfspace.binding.ModelBinding;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.Problem;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the data shows is reported when the model is built, at the user's line. */
class BuildFaultsTest {
  private static final String SOURCE =
      """
      @Model class Base { @Var(min = 0) double x; double[] c = {1, Double.NaN, 0}; @Constraint boolean used() { return x <= 9; } }
      class Nan extends Base { @Minimize double cost() { return
          sum(2, i ->
              c[i] * x * x); } }
      class NanBound extends Base { @Constraint boolean cap() { return x <= c[1]; } }
      class NullArray extends Base { @Var double[][] y = new double[2][]; @Minimize double cost() { return y[0][0]; } }
      class Outside extends Base { @Constraint boolean cap() {
          double limit = 1;
          return x <= limit + c[c.length]; } }
      class Thrower extends Base { @Minimize double cost() { return price() * x; }
          private double price() { throw new IllegalStateException("no price"); } }
      class ByZero extends Base { @Minimize double cost() { return x / c[2]; } }
      class NullBlock extends Base { @Block Base part; }
      class Unjoined extends Base { Base other = new Base(); @Minimize double cost() { return other.x; } }
      class Alias extends Base { @Var double[] y = c; @Minimize double cost() { return y[0]; } }
      class Corners extends Base { @Minimize double cost() { return piecewise(x, new double[] {c[0], c[2]}, new double[2]); } }
      class Endless extends Base { double level(int t) { return t == c.length ? 0 : level(t - 1) + x; } @Minimize double cost() { return level(1); } }
      class Setter extends Base { java.util.function.DoubleSupplier rule; void set() { rule = () -> 2 * x; } { set(); }
          @Minimize double cost() { return x + rule.getAsDouble(); } }
      class Boxed extends Base { @Var boolean[] on = new boolean[1]; List<boolean[]> all = List.of(on);
          @Constraint boolean cap() { return all.get(0)[0] || x <= 1; } }
      class Grows extends Base { @Var boolean on; void put(List<Double> into) { into.add(x); }
          @Minimize double cost() { List<Double> all = new ArrayList<>(); if (on) put(all); return sum(all, v -> v); } }
      class Sorted extends Base { @Block List<Ranked> all = List.of(new Ranked(1), new Ranked(2));
          @Minimize double cost() { return Collections.min(all).price * x; } }
      class Ranked extends Base implements Comparable<Ranked> { final int price; Ranked(int price) { this.price = price; }
          @Override public int compareTo(Ranked other) { return Double.compare(x, other.x); } }
      class Kept extends Base { Object box; @Constraint boolean cap() { double[] parts = new double[1]; box = parts;
          parts[0] = x; return ((double[]) box)[0] <= x; } }
      class Drawn extends Base { Random random = new Random(1); java.util.function.DoubleSupplier noise = () -> random.nextDouble();
          Drawn() { x = 0.25; } @Minimize double cost() { return x * noise.getAsDouble(); } }
      """;

  private static Compilation compiled;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    compiled = Compilation.of(folder, "Faults", SOURCE).clean();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Nan       | Faults.java:4: in 'cost', data that is NaN meets a variable
          NanBound  | Faults.java:5: in 'cap', data that is NaN meets a variable
          NullArray | Faults.java:6: the variable array 'y[0]' is null
          Outside   | Faults.java:9: in 'cap', the model's code threw java.lang.ArrayIndexOutOfBoundsException
          Thrower   | Faults.java:11: in 'cost', the model's code threw java.lang.IllegalStateException: no price
          ByZero    | Faults.java:12: in 'cost', an expression of variables is divided by data that is zero
          NullBlock | Faults.java:13: the block 'part' is null
          Unjoined  | Faults.java:14: in 'cost', 'x' is a variable of an object that is not part of this model
          Alias     | Faults.java: the data field 'c' holds the array of the variable 'y'
          Corners   | Faults.java:16: in 'cost', piecewise needs finite, strictly rising breakpoints
          Endless   | Faults.java:17: in 'cost', the calls go too deep
          Setter    | Faults.java:19: in 'cost', code that cannot be seen reads a variable
          Boxed     | Faults.java:21: in 'cap', code that cannot be seen reads a variable
          Grows     | Faults.java:22: in 'cost', this changes a collection under a condition that depends on a variable
          Sorted    | Faults.java:25: in 'cost', code that cannot be seen reads a variable
          Kept      | Faults.java:29: in 'cap', an expression of variables is stored in an array that was handed on
          """)
  void namesThePlaceAndTheCause(String model, String message) throws Exception {
    Object object = compiled.create(model);
    assertThatThrownBy(() -> Problem.of(object))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void unseenCodeThatMayReachAVariableIsNoConstant(@TempDir Path folder) throws Exception {
    String priced =
        "interface Priced { double price(); default double taxed() { return 2 * price(); } }";
    String shop =
        "@Model class Shop implements Priced { @Var double x; @Override public double price() { return x; }"
            + " @Minimize double cost() { return x + taxed(); } }";
    Object model =
        new Compilation(folder, Map.of("Priced", priced, "Shop", Compilation.IMPORTS + shop))
            .clean()
            .create("Shop");
    assertThatThrownBy(() -> Problem.of(model))
        .hasMessageStartingWith("Shop.java:1: in 'cost', 'taxed' may call 'price'");
  }

  @Test
  void dataThatChangesFromBuildToBuildIsNoFaultAndTheStartIsKept() throws Exception {
    Object model = compiled.create("Drawn");
    assertThat(ModelBinding.of(model).program().column(0).start()).isEqualTo(0.25);
    assertThat(ModelBinding.of(model).program().column(0).start()).isEqualTo(0.25);
  }

  @Test
  void aModelInTheHandsOfUnseenCodeIsNoConstant(@TempDir Path folder) throws Exception {
    String costing = "record Costing(Shop shop) { double total() { return 2 * shop.x; } }";
    String shop =
        "@Model class Shop { @Var double x; @Minimize double cost() { return x + new Costing(this).total(); } }";
    Map<String, String> files = Map.of("Costing", costing, "Shop", Compilation.IMPORTS + shop);
    Object model = new Compilation(folder, files).clean().create("Shop");
    assertThatThrownBy(() -> Problem.of(model))
        .hasMessageStartingWith("Shop.java:1: in 'cost', code that cannot be seen reads a variable")
        .hasMessageContaining("'Costing' is given an object that leads to variables");
  }

  @Test
  void aRecordOfVariablesStaysInItsFile(@TempDir Path folder) throws Exception {

    String crane =
        "@Model class Crane { record Load(double value) {} @Var double x;"
            + " @Constraint boolean safe() { return Limits.holds(new Load(x)); } }";
    String limits =
        "class Limits { @Formula static boolean holds(Crane.Load load) { return load.value() <= 3; } }";
    Map<String, String> files =
        Map.of("Crane", Compilation.IMPORTS + crane, "Limits", Compilation.IMPORTS + limits);
    Object model = new Compilation(folder, files).clean().create("Crane");
    assertThatThrownBy(() -> Problem.of(model))
        .hasMessageStartingWith(
            "Crane.java:1: in 'safe', a record that holds variables passes between two files");
  }

  @Test
  void aMissingGeneratedClassNamesTheFix(@TempDir Path folder) throws Exception {
    Map<String, String> source =
        Map.of("Bare", Compilation.IMPORTS + "@Model class Bare { @Var double x; }");
    Object model = new Compilation(folder, source, "-proc:none").clean().create("Bare");
    assertThatThrownBy(() -> Problem.of(model))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("processor path");
    assertThatThrownBy(() -> Problem.of(new Object()))
        .hasMessageStartingWith("java.lang.Object is not a model");
  }
}
