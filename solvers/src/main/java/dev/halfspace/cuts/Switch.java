package dev.halfspace.cuts;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.presolve.Implications;
import dev.halfspace.presolve.Implications.Implication;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A binary whose "off" state confines a row's columns to a smaller box. A cut that is slack all
 * over that box can be tilted along the binary until it touches. For a term that is switched off
 * this is the perspective cut of Frangioni and Gentile, "Perspective cuts for a class of convex 0-1
 * mixed integer programs"; for a big-M row it is the smallest M that the cut needs.
 */
final class Switch {
  private static final int MOST_PER_ROW = 3;
  private static final double LEAST_TILT = 1e-7;
  private static final double LEAST_SHARE = 1e-6;

  private static final double SMOOTHING = 1e-4;

  private final ConvexRow row;
  private final int binary;
  private final int offState;
  private final double[] lower;
  private final double[] upper;
  private final double[] offPoint;
  private double offValue = Double.NaN;
  private int confined;

  private Switch(ConvexRow row, Program program, int binary, int offState) {
    this.row = row;
    this.binary = binary;
    this.offState = offState;
    lower = new double[row.columns().length];
    upper = new double[lower.length];
    offPoint = new double[row.curvedColumns().length];
    for (int k = 0; k < lower.length; k++) {
      Column column = program.column(row.columns()[k]);
      lower[k] = row.columns()[k] == binary ? offState : column.lower();
      upper[k] = row.columns()[k] == binary ? offState : column.upper();
    }
  }

  /** Returns the switches that confine a row most. */
  static List<Switch> of(ConvexRow row, Program program, Implications implications) {
    Map<Integer, Switch> switches = new LinkedHashMap<>();
    for (int k = 0; k < row.columns().length; k++) {
      int j = row.columns()[k];
      if (program.column(j).isBinary() && Arrays.binarySearch(row.curvedColumns(), j) < 0) {
        switches.computeIfAbsent(2 * j, key -> new Switch(row, program, j, 0));
        switches.computeIfAbsent(2 * j + 1, key -> new Switch(row, program, j, 1));
      }
      for (Implication implied : implications.of(j)) {
        Switch found =
            switches.computeIfAbsent(
                2 * implied.binary() + implied.state(),
                key -> new Switch(row, program, implied.binary(), implied.state()));
        found.lower[k] = implied.lower();
        found.upper[k] = implied.upper();
        found.confined += implied.upper() - implied.lower() <= LEAST_TILT ? 1 : 0;
      }
    }
    List<Switch> best = new ArrayList<>();
    for (Switch candidate : switches.values()) {
      if (candidate.confined > 0 || candidate.relaxesRow()) {
        candidate.findOffPoint();
        best.add(candidate);
      }
    }
    best.sort((a, b) -> b.rank() - a.rank());
    return List.copyOf(best.subList(0, Math.min(MOST_PER_ROW, best.size())));
  }

  /** Returns whether the binary stands in the row, and is off in the state that relaxes it. */
  private boolean relaxesRow() {
    int place = Arrays.binarySearch(row.columns(), binary);
    return place >= 0 && (row.linearWeight(place) > 0) == (offState == 0);
  }

  private int rank() {
    return 2 * confined + (relaxesRow() ? 3 : 0);
  }

  private void findOffPoint() {
    boolean fixed = true;
    for (int k = 0; k < offPoint.length; k++) {
      int place = Arrays.binarySearch(row.columns(), row.curvedColumns()[k]);
      offPoint[k] = Math.max(lower[place], Math.min(upper[place], 0));
      fixed &= lower[place] == upper[place];
    }
    offValue = fixed ? row.curvedValue(offPoint) : Double.NaN;
  }

  /**
   * Turns a local point into the "on" point that, mixed with the off point in the binary's
   * proportion, gives it. Returns false if that is no other point.
   */
  boolean stretch(double[] point, double[] x) {
    double on = onShare(x);
    if (confined == 0 || on < LEAST_SHARE || on > 1 - LEAST_SHARE) {
      return false;
    }
    stretchBy(point, on);
    return true;
  }

  private double onShare(double[] x) {
    return offState == 0 ? x[binary] : 1 - x[binary];
  }

  private double[] stretchBy(double[] point, double on) {
    for (int k = 0; k < point.length; k++) {
      point[k] = offPoint[k] + (point[k] - offPoint[k]) / on;
    }
    return point;
  }

  /** Returns the tilted form of a tangent or chord of the row. */
  LinearRow tilt(LinearRow cut) {
    double room = cut.upper();
    for (int k = 0; k < lower.length; k++) {
      double weight = cut.weights()[k];
      room -= weight == 0 ? 0 : weight * (weight > 0 ? upper[k] : lower[k]);
    }
    if (Double.isFinite(offValue)) {
      room = Math.max(room, row.excessOver(cut, offPoint, offValue));
    }
    if (!(room > LEAST_TILT && Double.isFinite(room))) {
      return cut;
    }
    int place = Arrays.binarySearch(cut.columns(), binary);
    int size = cut.columns().length + (place < 0 ? 1 : 0);
    int[] columns = Arrays.copyOf(cut.columns(), size);
    double[] weights = Arrays.copyOf(cut.weights(), size);
    place = place < 0 ? size - 1 : place;
    columns[place] = binary;
    weights[place] += offState == 0 ? -room : room;
    return LinearRow.atMost(columns, weights, offState == 0 ? cut.upper() - room : cut.upper());
  }

  int binary() {
    return binary;
  }

  /**
   * Returns whether the binary, from outside the row, pins the whole curved part when it is off.
   */
  boolean pins() {
    return Double.isFinite(offValue) && Arrays.binarySearch(row.columns(), binary) < 0;
  }

  /** Returns the row's function with the perspective of its curved part, kept off its pole. */
  Node perspective() {
    Node on =
        Nodes.affine(
            offState == 0 ? 1 - SMOOTHING : SMOOTHING - 1,
            Nodes.variable(binary),
            offState == 0 ? SMOOTHING : 1);
    Node stretched =
        Tape.of(Affine.restOf(row.function()))
            .substitute(
                j -> {
                  double off = offPoint[Arrays.binarySearch(row.curvedColumns(), j)];
                  return Nodes.affine(
                      1, Nodes.divide(Nodes.affine(1, Nodes.variable(j), -off), on), off);
                })
            .get(0);
    Node curved = Nodes.multiply(on, Nodes.affine(1, stretched, -offValue));
    return new Terms()
        .add(1, Affine.partOf(row.function()).node())
        .add(offValue)
        .add(1, curved)
        .sum();
  }

  /** Like {@link #stretch}, for a point of the {@link #perspective}. */
  double[] stretchSmoothed(double[] x) {
    return stretchBy(row.localOf(x), SMOOTHING + (1 - SMOOTHING) * onShare(x));
  }
}
