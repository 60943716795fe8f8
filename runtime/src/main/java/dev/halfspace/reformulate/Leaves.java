package dev.halfspace.reformulate;

import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The nonlinear part of a comparison as a function of its affine arguments, its leaves. Bounds on
 * leaves can keep a function within its domain where bounds on variables cannot.
 *
 * @param shape the nonlinear part, in which column {@code k} stands for leaf {@code k}
 * @param ranges where the leaves lie if the comparison's term is chosen
 * @param base values within the ranges at which the shape is defined
 */
record Leaves(List<Node> leaves, Node shape, Interval[] ranges, double[] base) {
  private static final int BASE_TRIALS = 200;

  /** A base point is taken at once if the function is no larger than this there. */
  private static final double MODEST_VALUE = 1e4;

  /** Returns nothing if the comparison cannot hold in the box. */
  static Optional<Leaves> of(Term.Comparison comparison, Box box, Workspace workspace) {
    Map<Node, Node> columns = new LinkedHashMap<>();
    Node shape = shapeOf(Affine.restOf(comparison.body()), columns);
    List<Node> leaves = List.copyOf(columns.keySet());
    Draft draft = new Draft("leaves");
    for (Node leaf : leaves) {
      Interval range = box.range(leaf, workspace);
      draft.add(Column.continuous("", range.lower(), range.upper()));
    }
    Interval room = box.range(Affine.partOf(comparison.body()).node(), workspace).negate();
    double lower = comparison.equality() ? room.lower() : Double.NEGATIVE_INFINITY;
    // A row without bounds would not even confine the leaves to the domain.
    draft.add(new Row("", shape, lower, Math.min(room.upper(), Double.MAX_VALUE)));
    Interval[] ranges = Box.implied(draft.build()).orElse(null);
    if (ranges == null) {
      return Optional.empty();
    }
    double[] base = base(shape, ranges);
    if (base != null) {
      return Optional.of(new Leaves(leaves, shape, ranges, base));
    }
    if (box.columns().length > 0) {
      // Rows that contradict each other can drive a term's bounds to where functions overflow.
      return of(comparison, Box.UNCHANGED, workspace);
    }
    Origin origin = comparison.origin();
    throw new ModelException(
        origin.source().prefix()
            + "No point was found at which a term of '"
            + origin.name()
            + "' is defined. Bound its variables to where it is, or remove the term.");
  }

  private static Node shapeOf(Node function, Map<Node, Node> columns) {
    Tape tape = Tape.of(function);
    Node[] shapes = new Node[tape.size()];
    for (int position = 0; position < shapes.length; position++) {
      Node node = tape.node(position);
      Node[] arguments = new Node[node.isAffine() ? 0 : node.size()];
      for (int k = 0; k < arguments.length; k++) {
        Node argument = node.argument(k);
        arguments[k] =
            argument.isAffine() && !argument.isConstant()
                ? columns.computeIfAbsent(argument, unused -> Nodes.variable(columns.size()))
                : shapes[tape.argument(position, k)];
      }
      shapes[position] = node.isAffine() ? node : Nodes.rebuild(node, arguments);
    }
    return shapes[tape.root(0)];
  }

  /** Tries the middle of the ranges, then other points inside them. */
  private static double @Nullable [] base(Node shape, Interval[] ranges) {
    Tape tape = Tape.of(shape);
    Random random = new Random(0);
    double[] best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < BASE_TRIALS && least > MODEST_VALUE; trial++) {
      double[] point = new double[ranges.length];
      double reach = trial == 0 ? 2 : Math.pow(10, trial % 7 - 1);
      for (int k = 0; k < point.length; k++) {
        double near = ranges[k].clamp(0);
        boolean whole = ranges[k].magnitude() <= Workspace.LARGEST_M && trial % 2 == 0;
        Interval range =
            whole ? ranges[k] : ranges[k].intersect(new Interval(near - reach, near + reach));
        point[k] = range.lower() + (trial == 0 ? 0.5 : random.nextDouble()) * range.width();
      }
      double size = Math.abs(tape.rootValues(point, 0)[0]);
      if (size < least) {
        least = size;
        best = point;
      }
    }
    return best;
  }

  /** Returns whether the shape is provably convex over the ranges. */
  boolean isConvex() {
    return curvatures().of(shape).isConvex();
  }

  /** Splits a convex shape into its terms if each is convex, so that each can be cut on its own. */
  List<Leaves> pieces() {
    Curvatures curvatures = curvatures();
    List<Leaves> pieces = new ArrayList<>();
    for (Map.Entry<Node, Double> term : Branches.termsOf(shape).entrySet()) {
      Node piece = Nodes.scale(term.getValue(), term.getKey());
      if (!curvatures.of(piece).isConvex()) {
        return List.of(this);
      }
      pieces.add(new Leaves(leaves, piece, ranges, base));
    }
    return pieces;
  }

  private Curvatures curvatures() {
    double[] lower = new double[ranges.length];
    double[] upper = new double[ranges.length];
    for (int k = 0; k < ranges.length; k++) {
      lower[k] = ranges[k].lower();
      upper[k] = ranges[k].upper();
    }
    return new Curvatures(lower, upper);
  }

  /** Returns the shape's value at the base point. */
  double valueAtBase() {
    return Tape.of(shape).rootValues(base, 0)[0];
  }
}
