package dev.halfspace.relax;

import dev.halfspace.analysis.Interval;
import dev.halfspace.analysis.Intervals;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.List;
import java.util.Optional;

/**
 * The convex and concave relaxations of a function over a box, with their subgradients (Mitsos,
 * Chachuat and Barton, "McCormick-based relaxations of algorithms"). A pass up the tape picks, for
 * each node and side, the plane that is highest at the point; a pass down composes the planes. Each
 * plane holds all over the box, so the result is valid however they were picked.
 */
public final class McCormick {
  private final Tape tape;
  private final Interval[] ranges;
  private final double[] lower;
  private final double[] upper;

  /** By {@link #slot}: the plane picked for {@code side * node}, and its relaxation's value. */
  private final Plane[] planes;

  private final double[] heights;

  public McCormick(Node function, double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    tape = Envelopes.factorable(List.of(function.plain()));
    ranges = Intervals.of(tape, lower, upper);
    planes = new Plane[2 * tape.size()];
    heights = new double[planes.length];
  }

  private static int slot(int position, double side) {
    return 2 * position + (side > 0 ? 0 : 1);
  }

  /**
   * Returns an affine function that is at most {@code side * function} all over the box, and
   * touches its convex relaxation at {@code x}. A missing bound may leave none.
   */
  public Optional<Affine> below(int side, double[] x) {
    for (int position = 0; position < tape.size(); position++) {
      relax(position, 1, x);
      relax(position, -1, x);
    }
    return Double.isFinite(heights[slot(tape.root(0), side)])
        ? Optional.of(compose(side))
        : Optional.empty();
  }

  private void relax(int position, int side, double[] x) {
    Node node = tape.node(position);
    int slot = slot(position, side);
    if (node.isVariable()) {
      int j = node.column();
      heights[slot] = side * Math.max(lower[j], Math.min(upper[j], x[j]));
      return;
    }
    heights[slot] = Double.NEGATIVE_INFINITY;
    if (node.op() == Op.SUM) {
      double[] weights = new double[node.size()];
      for (int k = 0; k < weights.length; k++) {
        weights[k] = side * node.weight(k);
      }
      consider(position, slot, new Plane(side * node.value(), weights));
    } else {
      Interval[] arguments = new Interval[node.size()];
      double[] low = new double[node.size()];
      double[] high = new double[node.size()];
      boolean apart = false;
      for (int k = 0; k < arguments.length; k++) {
        int argument = tape.argument(position, k);
        arguments[k] = ranges[argument];
        low[k] = finite(heights[slot(argument, 1)], arguments[k]);
        high[k] = finite(-heights[slot(argument, -1)], arguments[k]);
        apart |= node.op() != Op.MULTIPLY && low[k] != high[k];
      }
      for (double[] at : apart ? List.of(low, high) : List.of(low)) {
        for (Plane plane : Envelopes.below(node, side, arguments, at)) {
          consider(position, slot, plane);
        }
      }
    }
    if (!ranges[position].isEmpty()) {
      consider(position, slot, new Plane(ranges[position].times(side).lower()));
    }
  }

  private static double finite(double value, Interval range) {
    double inside = range.clamp(Double.isFinite(value) ? value : 0);
    return Double.isFinite(inside) ? inside : 0;
  }

  private void consider(int position, int slot, Plane plane) {
    double height = plane.constant();
    for (int k = 0; k < plane.weights().length; k++) {
      double weight = plane.weights()[k];
      if (weight != 0) {
        height += Math.abs(weight) * heights[slot(tape.argument(position, k), weight)];
      }
    }
    if (height > heights[slot]) {
      heights[slot] = height;
      planes[slot] = plane;
    }
  }

  private Affine compose(int side) {
    double[] shares = new double[planes.length];
    shares[slot(tape.root(0), side)] = 1;
    Terms terms = new Terms();
    for (int slot = shares.length - 1; slot >= 0; slot--) {
      int position = slot / 2;
      double share = shares[slot];
      if (share == 0) {
        continue;
      }
      if (tape.node(position).isVariable()) {
        terms.add(slot % 2 == 0 ? share : -share, tape.node(position));
        continue;
      }
      Plane plane = planes[slot];
      terms.add(share * (plane.constant() - Plane.MARGIN * Math.abs(plane.constant())));
      for (int k = 0; k < plane.weights().length; k++) {
        double weight = plane.weights()[k];
        shares[slot(tape.argument(position, k), weight)] += share * Math.abs(weight);
      }
    }
    return Affine.partOf(terms.sum());
  }
}
