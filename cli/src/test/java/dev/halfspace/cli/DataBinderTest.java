package dev.halfspace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.halfspace.problem.ModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataBinderTest {
  private static final String SOURCE =
      """
      import dev.halfspace.dsl.*;
      import java.util.*;
      @Model class Grid {
        enum Fuel { GAS, COAL }
        record Plant(String name, double cost, int units, Fuel fuel, boolean on) {}
        static class Wrapped { final Plant p; Wrapped(Plant data) { p = data; } public String toString() { return "" + p; } }
        final double fixed = 1;
        double reserve = 5;
        String shown = "defaults";
        @Var double x;
        Grid() {}
        Grid(Plant[] plants, double[][] flow, Map<Integer, List<Long>> links) {
          shown = Arrays.toString(plants) + Arrays.deepToString(flow) + links;
        }
        public String toString() { return shown + reserve; }
      }
      """;
  private static final String PLANT =
      "{'name': 'a', 'cost': 1e1, 'units': 2.0, 'fuel': 'GAS', 'on': true}";
  private static final String DATA =
      "{'flow': [[1, '-Infinity'], [Infinity]],\n'plants': ["
          + PLANT
          + "],\n'links': {'7': [8]}, 'reserve': 0.5}";

  @TempDir static Path folder;
  private static Class<?> grid;

  @BeforeAll
  static void compile() throws IOException {
    grid = JavaModel.compile(Files.writeString(folder.resolve("Grid.java"), SOURCE), warning -> {});
  }

  private static String make(Class<?> type, String json) throws IOException {
    Files.deleteIfExists(folder.resolve("d.json"));
    return new DataBinder(Files.writeString(folder.resolve("d.json"), json.replace('\'', '"')))
        .make(type)
        .toString();
  }

  @Test
  void keysNameParametersAndThenFields() throws IOException {
    assertThat(make(grid, DATA))
        .isEqualTo(
            "[Plant[name=a, cost=10.0, units=2, fuel=GAS, on=true]][[1.0, -Infinity], [Infinity]]{7=[8]}0.5");
    assertThat(make(grid, "{'reserve': 2}")).isEqualTo("defaults2.0");
  }

  @Test
  void aLoneRecordNeedsNoKey() throws IOException {
    Class<?> wrapped =
        Arrays.stream(grid.getDeclaredClasses())
            .filter(c -> c.getSimpleName().equals("Wrapped"))
            .findAny()
            .orElseThrow();
    assertThat(make(wrapped, PLANT))
        .startsWith("Plant[name=a")
        .isEqualTo(make(wrapped, "{'data': " + PLANT + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "1e1 | '1,5' | d.json:2: plants[0].cost: expected a number, but found the text \"1,5\".",
        "1e1 | null | plants[0].cost: expected a number, but found null.",
        "1e1 | NaN | d.json:2: plants[0].cost: expected a number, but found NaN",
        "1e1 | 1e999 | plants[0].cost: expected a smaller number",
        "2.0 | 2.5 | plants[0].units: expected a whole number",
        "2.0 | 3000000000 | plants[0].units: expected a whole number",
        "'GAS' | 'OIL' | plants[0].fuel: expected one of GAS, COAL",
        "true | 1 | plants[0].on: expected true or false",
        "'cost': 1e1, | ~~ | plants[0].cost: this field is missing.",
        "'cost' | 'cots' | plants[0].cots: Plant has no such parameter or field",
        "'reserve' | 'fixed' | d.json:3: fixed: this field is final",
        "'reserve' | 'flow' | Duplicate field 'flow'",
        "[8] | 8 | links[7]: expected an array",
        "'7' | 'x' | links[x]: expected a whole number",
        "0.5} | 0.5}{} | more after the closing brace",
      })
  void anErrorNamesTheField(String right, String wrong, String message) {
    assertThatThrownBy(() -> make(grid, DATA.replace(right, wrong)))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> make(grid, "{'flow': " + "[".repeat(100_000)))
        .hasMessageContaining("nesting depth")
        .hasMessageContaining("100");
  }

  @Test
  void mutatedDataIsTakenOrRefusedWithItsLine() throws IOException {
    Random random = new Random(5);
    String characters = "{}[]',:-.e019 \n\\tn";
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      int at = random.nextInt(DATA.length());
      String rest =
          round % 10 == 0 ? "" : DATA.substring(Math.min(DATA.length(), at + random.nextInt(3)));
      try {
        make(
            grid,
            DATA.substring(0, at) + characters.charAt(random.nextInt(characters.length())) + rest);
      } catch (ModelException e) {
        assertThat(e.getMessage())
            .containsPattern("d\\.json:\\d+: ")
            .doesNotContain("Exception", "Feature", "Source:", "`");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(500);
  }
}
