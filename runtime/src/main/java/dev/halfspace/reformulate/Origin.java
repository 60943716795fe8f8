package dev.halfspace.reformulate;

import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;

/** The user's constraint or objective that a new column or row serves, and is named after. */
record Origin(String name, Source source) {
  static Origin of(Row row) {
    return new Origin(row.name(), row.source());
  }
}
