package dev.halfspace;

import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A result's rows. Their duals may take one more NLP, so they are worked out when first read. */
final class Rows implements Serializable {
  private static final long serialVersionUID = 1;

  private transient @Nullable Supplier<RowValue[]> source;
  private RowValue[] rows = {};
  private Names names = new Names("row", new String[0]);

  /** Takes each row's body at the best point, and the multipliers of the minimisation. */
  Rows(Program program, double[] bodies, Supplier<double[]> multipliers) {
    source = bodies.length == 0 ? null : () -> valuesOf(program, bodies, multipliers.get());
  }

  private static RowValue[] valuesOf(Program program, double[] bodies, double[] multipliers) {
    RowValue[] values = new RowValue[bodies.length];
    for (int i = 0; i < values.length; i++) {
      Row row = program.row(i);
      double room = Math.min(bodies[i] - row.lower(), row.upper() - bodies[i]);
      double value = bodies[i] - (row.body().op() == Op.SUM ? row.body().value() : 0);
      double dual =
          i < multipliers.length ? 0 - program.objective().sign() * multipliers[i] : Double.NaN;
      values[i] = new RowValue(row.name(), value, Math.max(0, room), Math.max(0, -room), dual);
    }
    return values;
  }

  synchronized List<RowValue> all() {
    if (source != null) {
      rows = source.get();
      names = new Names("row", Arrays.stream(rows).map(RowValue::name).toArray(String[]::new));
      source = null;
    }
    return Collections.unmodifiableList(Arrays.asList(rows));
  }

  synchronized RowValue named(String name) {
    return all().get(names.placeOf(name));
  }

  private synchronized void writeObject(ObjectOutputStream out) throws IOException {
    all();
    out.defaultWriteObject();
  }
}
