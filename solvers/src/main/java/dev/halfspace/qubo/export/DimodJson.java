package dev.halfspace.qubo.export;

import dev.halfspace.format.Output;
import dev.halfspace.qubo.Coupling;
import dev.halfspace.qubo.Qubo;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;

/** Writes what dimod's {@code BinaryQuadraticModel.from_serializable} reads, in schema 3.0.0. */
final class DimodJson {
  private DimodJson() {}

  static void write(Qubo qubo, List<String> notes, Output out) {
    List<Coupling> pairs = qubo.couplings();
    out.add("{\"type\": \"BinaryQuadraticModel\", \"version\": {\"bqm_schema\": \"3.0.0\"},\n");
    out.add(" \"use_bytes\": false, \"index_type\": \"int32\", \"bias_type\": \"float64\",\n");
    out.add(" \"num_variables\": " + qubo.size() + ", \"num_interactions\": " + pairs.size());
    out.add(", \"variable_type\": \"BINARY\", \"offset\": " + qubo.offset());
    Set<String> taken = new HashSet<>();
    list(",\n \"variable_labels\"", qubo.size(), i -> out.add(label(qubo.name(i), taken)), out);
    list(",\n \"linear_biases\"", qubo.size(), i -> out.add(Double.toString(qubo.linear(i))), out);
    list(",\n \"quadratic_head\"", pairs.size(), k -> out.add(pairs.get(k).first()), out);
    list(",\n \"quadratic_tail\"", pairs.size(), k -> out.add(pairs.get(k).second()), out);
    list(
        ",\n \"quadratic_biases\"",
        pairs.size(),
        k -> out.add(Double.toString(pairs.get(k).weight())),
        out);
    list(",\n \"info\": {\"notes\"", notes.size(), k -> out.add(quoted(notes.get(k))), out);
    out.add("}}\n");
  }

  private static void list(String key, int size, IntConsumer item, Output out) {
    out.add(key).add(": [");
    for (int k = 0; k < size; k++) {
      out.add(k == 0 ? "" : ", ");
      item.accept(k);
    }
    out.add("]");
  }

  /** Labels must differ, and hardware knows its qubits by number. */
  private static String label(String name, Set<String> taken) {
    String label = name;
    for (int copy = 2; !taken.add(label); copy++) {
      label = name + "~" + copy;
    }
    return label.matches("0|[1-9][0-9]{0,8}") ? label : quoted(label);
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      boolean plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
      json.append(plain ? String.valueOf(c) : "\\u" + HexFormat.of().toHexDigits(c));
    }
    return json.append('"').toString();
  }
}
