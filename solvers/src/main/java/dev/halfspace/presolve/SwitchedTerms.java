package dev.halfspace.presolve;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Terms;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites each term {@code on * f(x)}, where {@code on} is a binary or its complement and f is
 * bounded, as a column under big-M rows. The product is never convex, but the rows are when f is.
 */
public final class SwitchedTerms {
  /** A switch is looked for only so deep in a product. */
  private static final int DEEPEST = 4;

  /** The product {@code on * function}. */
  private record Switched(Node on, Node function) {}

  private final Program program;
  private final Draft draft;
  private final double[] lower;
  private final double[] upper;
  private final Map<Switched, Node> ceilings = new HashMap<>();
  private final ArrayDeque<Node> pending = new ArrayDeque<>();
  private boolean propagated;

  private SwitchedTerms(Program program) {
    this.program = program;
    draft = program.draft();
    lower = program.lowerBounds();
    upper = program.upperBounds();
  }

  /** Returns the extended program, unless no term qualifies, or over so many for each column do. */
  public static Optional<Program> rewrite(Program minimisation, double mostPerColumn) {
    SwitchedTerms terms = new SwitchedTerms(minimisation);
    terms.run();
    int count = terms.ceilings.size();
    return count == 0 || count > mostPerColumn * minimisation.variableCount()
        ? Optional.empty()
        : Optional.of(terms.draft.build());
  }

  private void run() {
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      if (!row.isLinear() && Double.isFinite(row.lower()) != Double.isFinite(row.upper())) {
        Node body = bounded(row.body(), Double.isFinite(row.upper()) ? 1 : -1);
        draft.rows().set(i, body.equals(row.body()) ? row : row.withBody(body));
      }
    }
    Node objective = bounded(program.objective().body(), 1);
    if (!objective.equals(program.objective().body())) {
      draft.setObjective(program.objective().withBody(objective));
    }
    // A function may have a second switch in it.
    for (Node excess = pending.poll(); excess != null; excess = pending.poll()) {
      draft.add(Row.atMost("switched", bounded(excess, 1), 0));
    }
  }

  /** Returns a function that is at least the body if {@code side} is 1, and at most if it is -1. */
  private Node bounded(Node body, int side) {
    boolean sum = body.op() == Op.SUM;
    Terms terms = new Terms().add(sum ? body.value() : 0);
    for (int k = 0; k < (sum ? body.size() : 1); k++) {
      Node term = sum ? body.argument(k) : body;
      double weight = sum ? body.weight(k) : 1;
      Switched found = term.holdsOracle() ? null : split(term, DEEPEST);
      Node ceiling =
          found == null
              ? null
              : ceiling(new Switched(found.on, Nodes.scale(side * weight, found.function)));
      terms.add(ceiling == null ? weight : side, ceiling == null ? term : ceiling);
    }
    return terms.sum();
  }

  private @Nullable Switched split(Node product, int depth) {
    boolean quotient = product.op() == Op.DIVIDE;
    if (depth == 0 || !(quotient || product.op() == Op.MULTIPLY)) {
      return null;
    }
    for (int k = 0; k < (quotient ? 1 : 2); k++) {
      Switched inner = asSwitch(product.argument(k));
      inner = inner == null ? split(product.argument(k), depth - 1) : inner;
      if (inner != null) {
        Node other = product.argument(1 - k);
        return new Switched(
            inner.on,
            quotient ? Nodes.divide(inner.function, other) : Nodes.multiply(inner.function, other));
      }
    }
    return null;
  }

  /** Reads a factor that is zero in one state of a binary as a switch times a constant. */
  private @Nullable Switched asSwitch(Node factor) {
    if (factor.isVariable()) {
      return isBinary(factor) ? new Switched(factor, Nodes.ONE) : null;
    }
    boolean complement =
        factor.op() == Op.SUM
            && factor.size() == 1
            && isBinary(factor.argument(0))
            && factor.value() == -factor.weight(0);
    return complement
        ? new Switched(Nodes.affine(-1, factor.argument(0), 1), Nodes.constant(factor.value()))
        : null;
  }

  private boolean isBinary(Node node) {
    return node.isVariable() && draft.columns().get(node.column()).isBinary();
  }

  /** Returns a column that is at least the product, or null if the function is too large. */
  private @Nullable Node ceiling(Switched product) {
    Node known = ceilings.get(product);
    if (known != null) {
      return known;
    }
    Interval range = rangeOf(product.function);
    if (range.isEmpty() || !(range.magnitude() <= BinaryProducts.LARGEST_M)) {
      return null;
    }
    double least = Math.min(0, range.lower());
    Node column = draft.add(Column.continuous("switched", least, Math.max(0, range.upper())));
    ceilings.put(product, column);
    if (range.lower() != 0) {
      Node floor = new Terms().add(range.lower(), product.on).add(-1, column).sum();
      draft.add(Row.atMost("switched", floor, 0));
    }
    Terms excess = new Terms().add(1, product.function).add(-1, column);
    pending.add(excess.add(range.upper(), product.on).add(-range.upper()).sum());
    return column;
  }

  private Interval rangeOf(Node function) {
    if (!propagated) {
      propagated = true;
      double[] low = lower.clone();
      double[] high = upper.clone();
      if (Propagation.of(program).tighten(low, high)) {
        Arrays.setAll(lower, j -> low[j]);
        Arrays.setAll(upper, j -> high[j]);
      }
    }
    return Intervals.of(function, lower, upper);
  }
}
