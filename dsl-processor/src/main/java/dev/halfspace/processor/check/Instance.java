package dev.halfspace.processor.check;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.BlackBox;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Terms as nodes of the runtime's graph, so that its analysis can judge them. Unknown data is
 * either {@linkplain Guesses guessed}, or left free so that a range holds for all data.
 */
final class Instance {
  private static final BlackBox CONVEX_BOX = new BlackBox((x, gradient) -> 0, true, Source.NONE);
  private static final BlackBox SMOOTH_BOX = new BlackBox((x, gradient) -> 0, false, Source.NONE);

  private final Bounds bounds;
  private final @Nullable Guesses guesses;
  private final Draft draft = new Draft("instance");
  private final Map<Object, Node> nodes = new HashMap<>();
  private final Map<Element, Interval> boxes = new HashMap<>();
  private final Map<List<Integer>, Double> firstOffsets = new HashMap<>();
  private boolean exact = true;
  private boolean faithful = true;

  /** Makes an instance with guess number {@code guess}. */
  Instance(Bounds bounds, int guess) {
    this(bounds, new Guesses(guess));
  }

  private Instance(Bounds bounds, @Nullable Guesses guesses) {
    this.bounds = bounds;
    this.guesses = guesses;
  }

  /** Returns an instance whose ranges hold whatever the data is. */
  static Instance forAllData() {
    return new Instance(Bounds.DECLARED, null);
  }

  /** Returns whether the nodes are the terms themselves, with nothing guessed or left out. */
  boolean isExact() {
    return exact;
  }

  /** Returns whether a failure under every guess says something about the terms. */
  boolean isConclusive() {
    return guesses == null || guesses.made() <= Guesses.MOST_UNKNOWNS;
  }

  /** Returns whether each part kept its range, where others only kept their curvature. */
  boolean keepsRanges() {
    return faithful;
  }

  Draft draft() {
    return draft;
  }

  Interval range(Node node) {
    Program program = draft.build();
    return Intervals.of(node, program.lowerBounds(), program.upperBounds());
  }

  Curvature curvature(Node node) {
    Program program = draft.build();
    return new Curvatures(program.lowerBounds(), program.upperBounds()).of(node);
  }

  /** Returns the row of a comparison. Both sides of {@code !=} are needed, as for an equality. */
  Row row(Requirements.Comparison comparison) {
    Term term = comparison.term();
    Node excess = Nodes.subtract(node(term.part(0)), node(term.part(1)));
    if (term.form() == Form.EQUAL) {
      exact &= !comparison.negated();
      return new Row("", excess, 0, 0);
    }
    return comparison.negated() ? Row.atLeast("", excess, 1) : Row.atMost("", excess, 0);
  }

  Node node(Term term) {
    if (term.isKnown()) {
      return Nodes.constant(term.value());
    }
    if (term.form() == Form.DECLARED) {
      return node(term.part(0));
    }
    boolean merged = term.form() == Form.VARIABLE && guesses != null && guesses.onDiagonal();
    Object key = merged ? onDiagonal(term) : term.symbol();
    Node node = nodes.get(key);
    if (node == null) {
      node = make(term);
      nodes.put(key, node);
    }
    return node;
  }

  /** Returns a key that all elements of an array share, but for those that surely differ. */
  private Object onDiagonal(Term variable) {
    Term.Subscript at = variable.subscript();
    if (at == null) {
      return Objects.requireNonNull(variable.variable());
    }
    return List.of(
        at.field(), at.offset() - firstOffsets.computeIfAbsent(at.base(), unused -> at.offset()));
  }

  private Node make(Term term) {
    return switch (term.form()) {
      case VARIABLE -> variable(term);
      case ADD -> Nodes.add(part(term, 0), part(term, 1));
      case SUBTRACT -> Nodes.subtract(part(term, 0), part(term, 1));
      case NEGATE -> Nodes.negate(part(term, 0));
      case MULTIPLY, ANGLE -> Nodes.multiply(part(term, 0), part(term, 1));
      case DIVIDE -> Nodes.divide(part(term, 0), part(term, 1));
      case POWER -> Nodes.pow(part(term, 0), part(term, 1));
      case CURVE -> Nodes.apply(term.curve(), part(term, 0));
      case ABS -> Nodes.abs(part(term, 0));
      case MIN -> Nodes.min(parts(term));
      case MAX -> Nodes.max(parts(term));
      case NORM -> Nodes.norm(List.of(parts(term)));
      case ATAN2 -> {
        Node run = Nodes.add(Nodes.norm(List.of(parts(term))), part(term, 1));
        yield Nodes.scale(2, Nodes.apply(Curve.ATAN, Nodes.divide(part(term, 0), run)));
      }
      case CONVEX_ORACLE -> Nodes.oracle(CONVEX_BOX, parts(term));
      case SMOOTH_ORACLE -> Nodes.oracle(SMOOTH_BOX, parts(term));
      default -> {
        exact = false;
        yield guesses == null
            ? free(term)
            : term.varies() ? standIn(term, guesses) : data(term, guesses);
      }
    };
  }

  private Node variable(Term term) {
    Element field = Objects.requireNonNull(term.variable());
    Bounds.Range range = bounds.of(field);
    exact &= !range.lowerMoves() && !range.upperMoves();
    Interval box =
        guesses == null
            ? range.known()
            : boxes.computeIfAbsent(field, unused -> guesses.narrow(range));
    return draft.add(
        new Column("", box.lower(), box.upper(), term.sort() != Sort.REAL, Double.NaN));
  }

  private Node free(Term term) {
    return switch (term.form()) {
      case SUM_OVER -> Nodes.multiply(column(Interval.NONNEGATIVE), part(term, 0));
      case COUNT -> column(Interval.NONNEGATIVE);
      case CHOICE -> column(range(part(term, 1)).hull(range(part(term, 2))));
      default -> column(Interval.ALL);
    };
  }

  private static Node data(Term term, Guesses guesses) {
    Term start = term;
    while (start.form() == Form.CARRIED) {
      start = start.part(1);
    }
    return Nodes.constant(
        start.isKnown() && guesses.onDiagonal() ? start.value() : guesses.value(term.sort()));
  }

  /** Returns a node that bends as the term does under some data. */
  private Node standIn(Term term, Guesses guesses) {
    if (term.form() == Form.SUM_OVER) {
      double turns = guesses.isUniform() ? 1 : Math.abs(guesses.value(Sort.INTEGER));
      return Nodes.scale(turns, part(term, 0));
    }
    if (term.form() == Form.COUNT) {
      return column(Interval.NONNEGATIVE);
    }
    if (term.form() == Form.CHOICE && !term.part(1).varies() && !term.part(2).varies()) {
      Node chosen = draft.add(Column.binary(""));
      return Nodes.choice(chosen, part(term, 1), part(term, 2));
    }
    faithful &= term.form() == Form.ONE_OF && term.parts().size() == 1;
    List<Term> options = Pieces.alternatives(term);
    if (term.form() == Form.PRODUCT_OVER) {
      return part(term, 0);
    }
    return options.isEmpty() ? column(new Interval(1, 2)) : node(guesses.pick(options));
  }

  private Node column(Interval range) {
    Interval box = range.isEmpty() ? Interval.ALL : range;
    return draft.add(Column.continuous("", box.lower(), box.upper()));
  }

  private Node part(Term term, int k) {
    return node(term.part(k));
  }

  private Node[] parts(Term term) {
    return term.parts().stream().map(this::node).toArray(Node[]::new);
  }
}
