package dev.halfspace.processor.check;

import dev.halfspace.analysis.Interval;
import dev.halfspace.dsl.Var;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;

/** What the source tells of the variables' bounds, and which of them data may tighten. */
final class Bounds {
  /** The bounds of one field, and the ends that can move inwards when the model is built. */
  record Range(Interval known, boolean lowerMoves, boolean upperMoves) {
    private Range moving(boolean lower, boolean upper) {
      return new Range(known, lowerMoves || lower, upperMoves || upper);
    }
  }

  /** The bounds in the annotations alone. */
  static final Bounds DECLARED = new Bounds(false);

  /** Bounds that anything may tighten, as for a block whose parent is not known. */
  static final Bounds OPEN = new Bounds(true);

  private final Map<Element, Range> ranges = new HashMap<>();
  private final boolean open;

  private Bounds(boolean open) {
    this.open = open;
  }

  /**
   * Reads the rows that always hold.
   *
   * @param propagated whether the linear terms of rows over several variables count too
   */
  static Bounds of(List<Requirements.Comparison> comparisons, boolean propagated) {
    Bounds bounds = new Bounds(false);
    for (Requirements.Comparison comparison : comparisons) {
      if (!comparison.optional()) {
        bounds.read(comparison, propagated);
      }
    }
    return bounds;
  }

  static Interval declared(Element field) {
    Var bounds = field.getAnnotation(Var.class);
    if (bounds == null) {
      return Interval.ALL;
    }
    double lower = bounds.min();
    double upper = bounds.max();
    Sort sort = Sort.ofElements(field.asType());
    if (sort != Sort.REAL) {
      lower = Math.ceil(sort == Sort.BOOLEAN ? Math.max(0, lower) : lower);
      upper = Math.floor(sort == Sort.BOOLEAN ? Math.min(1, upper) : upper);
    }
    boolean any =
        lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
    return any ? new Interval(lower, upper) : Interval.EMPTY;
  }

  Range of(Element field) {
    Range range = ranges.get(field);
    return range != null ? range : new Range(declared(field), open, open);
  }

  private void read(Requirements.Comparison comparison, boolean propagated) {
    Term term = comparison.term();
    List<Term> variables =
        term.subterms().stream().filter(part -> part.form() == Form.VARIABLE).toList();
    if (variables.stream().map(Term::symbol).distinct().count() > 1) {
      if (propagated) {
        for (Pieces.Piece piece : Pieces.of(comparison.excess(1))) {
          if (new Instance(DECLARED, 0).node(piece.term()).isAffine()) {
            piece
                .term()
                .variables()
                .forEach(field -> ranges.put(field, of(field).moving(true, true)));
          }
        }
      }
      return;
    }
    Element field = Objects.requireNonNull(term.variable());
    Instance instance = new Instance(DECLARED, 0);
    Row row = instance.row(comparison);
    boolean linear = row.isLinear() && row.body().op() != Op.CONSTANT;
    if (!linear && !(propagated && new Shapes(DECLARED).culprit(comparison.excess(1)).isEmpty())) {
      return;
    }
    boolean bare = term.part(0).form() == Form.VARIABLE || term.part(1).form() == Form.VARIABLE;
    if (!linear || !(instance.isExact() || bare)) {
      ranges.put(field, of(field).moving(true, true));
      return;
    }
    Node body = row.body();
    double weight = body.isVariable() ? 1 : body.weight(0);
    double limit =
        ((row.upper() < Double.POSITIVE_INFINITY ? row.upper() : row.lower()) - body.value())
            / weight;
    boolean capped =
        weight > 0
            ? row.upper() < Double.POSITIVE_INFINITY
            : row.lower() > Double.NEGATIVE_INFINITY;
    boolean floored = !capped || term.form() == Form.EQUAL;
    Range range = of(field);
    Interval allowed =
        range.known.intersect(
            new Interval(
                floored ? limit : Double.NEGATIVE_INFINITY,
                capped ? limit : Double.POSITIVE_INFINITY));
    boolean settled =
        instance.isExact() && !allowed.isEmpty() && !(field.asType() instanceof ArrayType);
    ranges.put(
        field,
        settled
            ? new Range(allowed, range.lowerMoves, range.upperMoves)
            : range.moving(floored, capped));
  }
}
