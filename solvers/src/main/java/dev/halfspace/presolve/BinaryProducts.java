package dev.halfspace.presolve;

import dev.halfspace.analysis.Quadratic;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Makes a quadratic linear, exactly, when each of its products has a binary factor and a bounded
 * one. A product gets a column, held from the side on which some row or the objective presses.
 */
public final class BinaryProducts {
  /** A larger bound is a big-M that the engines' integrality tolerance leaks through. */
  static final double LARGEST_M = 1e5;

  private static final class Product {
    final int binary;
    final int other;
    final Node column;
    boolean heldFromBelow;
    boolean heldFromAbove;

    Product(int binary, int other, Node column) {
      this.binary = binary;
      this.other = other;
      this.column = column;
    }
  }

  private final Program program;
  private final Draft draft;
  private final double mostPerColumn;
  private final Map<Long, Product> products = new LinkedHashMap<>();
  private boolean changed;

  private BinaryProducts(Program program, double mostPerColumn) {
    this.program = program;
    this.mostPerColumn = mostPerColumn;
    draft = program.draft();
  }

  /**
   * Returns the extended program, or nothing if no function qualifies.
   *
   * @param mostPerColumn a quadratic with more products than this for each column stays as it is
   */
  public static Optional<Program> linearize(Program minimisation, double mostPerColumn) {
    return new BinaryProducts(minimisation, mostPerColumn).run();
  }

  private Optional<Program> run() {
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      Node linear = linear(row.body(), Double.isFinite(row.upper()), Double.isFinite(row.lower()));
      if (linear.isAffine() && !row.isLinear()) {
        draft.rows().set(i, row.withBody(linear));
      }
    }
    Node objective = linear(program.objective().body(), true, false);
    if (objective.isAffine()) {
      draft.setObjective(program.objective().withBody(objective));
    }
    products.values().forEach(this::hold);
    return changed ? Optional.of(draft.build()) : Optional.empty();
  }

  private Node linear(Node body, boolean pressedDown, boolean pressedUp) {
    Quadratic form =
        body.isAffine() || !startsWithBinary(body) ? null : Quadratic.of(body).orElse(null);
    if (form == null || form.size() > mostPerColumn * form.columns().length) {
      return body;
    }
    for (int k = 0; k < form.size(); k++) {
      Column a = program.column(form.first()[k]);
      Column b = program.column(form.second()[k]);
      if (!(a.isBinary() || b.isBinary()) || !isModest(a) || !isModest(b)) {
        return body;
      }
    }
    Affine affine = form.affine();
    Terms sum = new Terms().add(1, affine.node());
    for (int k = 0; k < form.size(); k++) {
      double weight = form.weights()[k];
      if (form.first()[k] == form.second()[k]) {
        sum.add(weight, form.first()[k]);
      } else {
        Product product = productOf(form.first()[k], form.second()[k]);
        product.heldFromBelow |= weight > 0 ? pressedDown : pressedUp;
        product.heldFromAbove |= weight > 0 ? pressedUp : pressedDown;
        sum.add(weight, product.column);
      }
    }
    changed = true;
    return sum.sum();
  }

  /** A quick look at the first curved term spares expanding the quadratics that cannot qualify. */
  private boolean startsWithBinary(Node body) {
    Node term = body.op() == Op.SUM ? body.argument(body.linearSize()) : body;
    for (int j : Tape.of(term).columns()) {
      if (program.column(j).isBinary()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isModest(Column column) {
    return Math.max(-column.lower(), column.upper()) <= LARGEST_M;
  }

  private Product productOf(int first, int second) {
    return products.computeIfAbsent(
        (long) first << 32 | second,
        key -> {
          int binary = program.column(first).isBinary() ? first : second;
          Column other = program.column(first + second - binary);
          Column column =
              Column.continuous("product", Math.min(0, other.lower()), Math.max(0, other.upper()));
          return new Product(binary, first + second - binary, draft.add(column));
        });
  }

  private void hold(Product product) {
    Column other = program.column(product.other);
    if (product.heldFromBelow) {
      bound(product, -1, other.lower(), other.upper());
    }
    if (product.heldFromAbove) {
      bound(product, 1, other.upper(), other.lower());
    }
  }

  /** Adds McCormick's two rows of one side, which are exact at both values of the binary. */
  private void bound(Product product, int side, double near, double far) {
    if (near != 0) {
      draft.add(
          Row.atMost(
              "product",
              new Terms().add(side, product.column).add(-side * near, product.binary).sum(),
              0));
    }
    Terms gap = new Terms().add(side, product.column).add(-side, Nodes.variable(product.other));
    draft.add(Row.atMost("product", gap.add(-side * far, product.binary).sum(), -side * far));
  }
}
