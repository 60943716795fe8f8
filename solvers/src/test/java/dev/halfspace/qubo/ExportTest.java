package dev.halfspace.qubo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.halfspace.Options;
import dev.halfspace.problem.ModelException;
import dev.halfspace.problem.ProblemBuilder;
import dev.halfspace.problem.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  @TempDir Path folder;

  /** Writes the QUBO of max n + 3 a n, where a has a name that needs escaping. */
  private String written(String name, Options options) throws IOException {
    ProblemBuilder builder = new ProblemBuilder("export");
    Variable a = builder.binary("a\"\né");
    Variable n = builder.integer("n", 1, 2);
    builder.maximize(n.plus(a.times(n).times(3)));
    QuboModel.of(builder.build()).write(folder.resolve(name), options);
    return Files.readString(folder.resolve(name));
  }

  @Test
  void qbsolvHasItsProgramLineThenNodesThenCouplers() throws IOException {
    assertThat(written("a.qubo", Options.defaults()))
        .isEqualTo(
            """
            c energy = the value of this QUBO + -1
            c objective = -energy
            c penalty = 8.0
            c a"?? = b0
            c n = 1 + b1
            p qubo 0 2 2 1
            0 0 -3
            1 1 -1
            0 1 -3
            """);
  }

  @Test
  void dimodGetsEveryKeyOfItsSchema() throws IOException {
    assertThat(written("a.JSON", Options.defaults()))
        .startsWith(
            """
            {"type": "BinaryQuadraticModel", "version": {"bqm_schema": "3.0.0"},
             "use_bytes": false, "index_type": "int32", "bias_type": "float64",
             "num_variables": 2, "num_interactions": 1, "variable_type": "BINARY", "offset": -1.0,
             "variable_labels": ["a\\u0022\\u000a\\u00e9", "n@0"],
             "linear_biases": [-3.0, -1.0],
             "quadratic_head": [0],
             "quadratic_tail": [1],
             "quadratic_biases": [-3.0],
             "info": {"notes": ["objective = -energy",""")
        .endsWith("\"n = 1 + b1\"]}}\n");
  }

  @Test
  void circuitsDeclareWhatTheyUse() throws IOException {
    assertThat(written("a.qasm", Options.defaults().with("layers", "2")))
        .startsWith("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n")
        .containsSubsequence(
            "input float[64] beta_1;", "qubit[2] q;", "bit[2] b;", "h q;", "rx(2.0 * beta_1) q;")
        .endsWith("b = measure q;\n");
    assertThat(written("b.qasm", Options.defaults().with("method", "vqe")))
        .containsSubsequence("input float[64] theta_3;", "cz q[0], q[1];", "ry(theta_3) q[1];");
  }

  @Test
  void anotherExtensionIsRefusedBeforeAnythingIsWritten() {
    assertThatThrownBy(() -> written("a.txt", Options.defaults()))
        .isInstanceOf(ModelException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
