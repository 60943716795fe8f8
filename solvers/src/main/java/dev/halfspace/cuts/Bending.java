package dev.halfspace.cuts;

import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.analysis.Quadratic;
import dev.halfspace.analysis.Square;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * The squares that may be added to a convex function's tangent, within a box, without rising above
 * the function. Its quadratic terms keep their whole curvature, and each curve of an affine
 * argument gets a scale of its own; other terms add nothing.
 */
final class Bending {
  private final List<Square> exact = new ArrayList<>();
  private final List<Affine> arguments = new ArrayList<>();
  private final List<CurveScale> scales = new ArrayList<>();
  private boolean quadratic;

  Bending(Node convex, double[] lower, double[] upper) {
    Curvatures curvatures = new Curvatures(lower, upper);
    Terms secondOrder = new Terms();
    Terms others = new Terms();
    Node curved = Affine.restOf(convex);
    boolean sum = curved.op() == Op.SUM;
    for (int k = 0; k < (sum ? curved.size() : 1); k++) {
      Node term = sum ? curved.argument(k) : curved;
      double weight = sum ? curved.weight(k) : 1;
      if (Quadratic.isTerm(term)) {
        secondOrder.add(weight, term);
      } else if (term.op() == Op.CURVE
          && term.argument(0).isAffine()
          && curvatures.of(term).times(weight).isConvex()) {
        addCurve(weight, term, lower, upper);
      } else {
        others.add(weight, term);
      }
    }
    Node rest = others.sum();
    Quadratic form = Quadratic.of(secondOrder.sum()).orElseThrow();
    if (curvatures.of(rest).isConvex() && form.curvature().isConvex()) {
      form.squares().ifPresent(exact::addAll);
      quadratic = rest.isConstant() && scales.isEmpty();
    } else {
      // The function is convex only as a whole, so no term's curvature is its own to give.
      arguments.clear();
      scales.clear();
    }
  }

  private void addCurve(double weight, Node term, double[] lower, double[] upper) {
    Interval domain = new Interval(term.curve().domainLow(term.value()), term.curve().domainHigh());
    Interval range = Intervals.of(term.argument(0), lower, upper).intersect(domain);
    arguments.add(Affine.partOf(term.argument(0)));
    scales.add(new CurveScale(Nodes.scale(weight, Nodes.rebuild(term, Nodes.variable(0))), range));
  }

  /** Returns whether the function is quadratic, so that the cut at any point is the function. */
  boolean isExact() {
    return quadratic;
  }

  /** Returns the squares for the tangent at {@code x}; each base is zero there. */
  List<Square> at(double[] x) {
    List<Square> squares = new ArrayList<>();
    for (Square square : exact) {
      squares.add(new Square(square.weight(), square.base().zeroAt(x)));
    }
    for (int k = 0; k < scales.size(); k++) {
      double scale = scales.get(k).at(arguments.get(k).value(x));
      if (scale > 0) {
        squares.add(new Square(scale, arguments.get(k).zeroAt(x)));
      }
    }
    return squares;
  }
}
