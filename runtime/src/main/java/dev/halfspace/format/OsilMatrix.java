package dev.halfspace.format;

import dev.halfspace.graph.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Reads OSiL's linear coefficients: a sparse matrix by rows or by columns, in runs. */
final class OsilMatrix {
  private OsilMatrix() {}

  /** Adds each coefficient to its row; no array may expand beyond {@code limit} entries. */
  static void read(XmlCursor xml, List<Terms> rows, int columns, int limit) {
    int entries = xml.index("numberOfValues", 0, limit);
    Map<String, double[]> arrays = new HashMap<>();
    while (xml.enter()) {
      String name = xml.name();
      if (!List.of("start", "rowIdx", "colIdx", "value").contains(name)
          || arrays.containsKey(name)) {
        throw xml.unsupported();
      }
      int longest = name.equals("start") ? Math.max(rows.size(), columns) + 1 : entries;
      arrays.put(name, runs(xml, longest));
    }
    boolean byRows = arrays.containsKey("colIdx");
    double[] start = arrays.getOrDefault("start", new double[] {0});
    double[] indices = arrays.getOrDefault(byRows ? "colIdx" : "rowIdx", new double[0]);
    double[] values = arrays.getOrDefault("value", new double[0]);
    int lines = byRows ? rows.size() : columns;
    if (indices.length != entries || values.length != entries) {
      throw xml.error("the indices and the values must each have numberOfValues entries.");
    }
    if (entries == 0) {
      return;
    }
    if (start.length != lines + 1 || start[0] != 0 || start[lines] != entries) {
      throw xml.error("<start> needs " + (lines + 1) + " entries, from 0 to " + entries + ".");
    }
    for (int line = 0, k = 0; line < lines; line++) {
      for (int end = xml.whole(start[line + 1], "a start", k, entries + 1); k < end; k++) {
        int other = xml.whole(indices[k], "an index", 0, byRows ? columns : rows.size());
        rows.get(byRows ? line : other).add(values[k], byRows ? other : line);
      }
    }
  }

  private static double[] runs(XmlCursor xml, int longest) {
    DoubleStream.Builder array = DoubleStream.builder();
    int size = 0;
    while (xml.enter("el")) {
      xml.allow("mult", "incr");
      double repeats = xml.number("mult", 1);
      if (repeats > longest - size) {
        throw xml.error("an array has more than the " + longest + " entries that it should.");
      }
      int count = xml.whole(repeats, "mult", 1, Integer.MAX_VALUE);
      double step = xml.number("incr", 0);
      double first = xml.content();
      for (int k = 0; k < count; k++) {
        array.add(first + k * step);
      }
      size += count;
    }
    return array.build().toArray();
  }
}
