package dev.halfspace.generated;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;

/** A hash of all that one constraint or the objective has added to a draft. */
record Fingerprint(String name, Source source, long hash) {

  /** How much a draft held before a part was added. */
  record Mark(int rows, int clauses, int orderedSets) {
    Mark(Draft draft) {
      this(draft.rows().size(), draft.clauses().size(), draft.orderedSets().size());
    }
  }

  static Fingerprint since(Mark mark, Draft draft, String name, Source source) {
    long hash = 0;
    for (Row row : draft.rows().subList(mark.rows, draft.rows().size())) {
      hash = mix(mix(hash, row.written().hashCode()), Double.doubleToLongBits(row.lower()));
      hash = mix(hash, Double.doubleToLongBits(row.upper()));
    }
    for (Clause clause : draft.clauses().subList(mark.clauses, draft.clauses().size())) {
      hash = mix(hash, clause.condition().hashCode());
    }
    for (OrderedSet set :
        draft.orderedSets().subList(mark.orderedSets, draft.orderedSets().size())) {
      hash = mix(hash, set.members().hashCode());
    }
    return new Fingerprint(name, source, hash);
  }

  private static long mix(long hash, long next) {
    return 31 * hash + Long.hashCode(next);
  }
}
