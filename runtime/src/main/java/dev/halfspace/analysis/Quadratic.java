package dev.halfspace.analysis;

import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The function {@code affine + Σ weights[k] * x[first[k]] * x[second[k]]}. Each pair of columns
 * stands once, with {@code first[k] <= second[k]}, in ascending order.
 */
public record Quadratic(int[] first, int[] second, double[] weights, Affine affine) {
  /** Stands for the number 1 in a homogeneous form; it sorts after every real column. */
  static final int UNIT = Integer.MAX_VALUE;

  private static final Affine NOTHING = Affine.partOf(Nodes.ZERO);

  /** Expands a polynomial of degree two or less, unless that takes millions of extra terms. */
  public static Optional<Quadratic> of(Node function) {
    return Expansion.of(function.plain());
  }

  /** Returns whether a node is the square of an affine function or the product of two. */
  public static boolean isTerm(Node node) {
    return (node.isPower(2) || (node.op() == Op.MULTIPLY && node.argument(1).isAffine()))
        && node.argument(0).isAffine();
  }

  /** Returns the number of second-order terms. */
  public int size() {
    return weights.length;
  }

  /** Returns the columns of the second-order terms, ascending. */
  public int[] columns() {
    int[] all = Arrays.copyOf(first, 2 * size());
    System.arraycopy(second, 0, all, size(), size());
    Arrays.sort(all);
    int count = 0;
    for (int column : all) {
      if (count == 0 || all[count - 1] != column) {
        all[count++] = column;
      }
    }
    return Arrays.copyOf(all, count);
  }

  public double value(double[] x) {
    double sum = affine.value(x);
    for (int k = 0; k < size(); k++) {
      sum += weights[k] * x[first[k]] * x[second[k]];
    }
    return sum;
  }

  public Node node() {
    Terms terms = new Terms().add(1, affine.node());
    for (int k = 0; k < size(); k++) {
      terms.add(weights[k], Nodes.multiply(Nodes.variable(first[k]), Nodes.variable(second[k])));
    }
    return terms.sum();
  }

  public Quadratic negate() {
    Affine opposite = new Affine(affine.columns(), negated(affine.weights()), -affine.constant());
    return new Quadratic(first, second, negated(weights), opposite);
  }

  private static double[] negated(double[] values) {
    double[] negated = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      negated[k] = -values[k];
    }
    return negated;
  }

  /** Splits the second-order terms into forms that share no column, without the affine part. */
  public List<Quadratic> blocks() {
    int[] columns = columns();
    DisjointSets linked = new DisjointSets(columns.length);
    for (int k = 0; k < size(); k++) {
      linked.join(Arrays.binarySearch(columns, first[k]), Arrays.binarySearch(columns, second[k]));
    }
    int[] owner = new int[size()];
    int[] count = new int[columns.length];
    for (int k = 0; k < size(); k++) {
      owner[k] = linked.leader(Arrays.binarySearch(columns, first[k]));
      count[owner[k]]++;
    }
    Quadratic[] owned = new Quadratic[columns.length];
    List<Quadratic> blocks = new ArrayList<>();
    for (int i = 0; i < owned.length; i++) {
      if (count[i] > 0) {
        owned[i] =
            new Quadratic(new int[count[i]], new int[count[i]], new double[count[i]], NOTHING);
        blocks.add(owned[i]);
      }
    }
    for (int k = size() - 1; k >= 0; k--) {
      int place = --count[owner[k]];
      owned[owner[k]].first[place] = first[k];
      owned[owner[k]].second[place] = second[k];
      owned[owner[k]].weights[place] = weights[k];
    }
    return blocks;
  }

  public Curvature curvature() {
    if (size() == 0) {
      return Curvature.AFFINE;
    }
    if (weights[0] < 0) {
      return negate().curvature().times(-1);
    }
    return isDominant() || squares().isPresent() ? Curvature.CONVEX : Curvature.UNKNOWN;
  }

  /** Diagonal dominance settles large sparse forms, such as a grid's, without their fill-in. */
  private boolean isDominant() {
    int[] columns = columns();
    double[] surplus = new double[columns.length];
    for (int k = 0; k < size(); k++) {
      double share = (first[k] == second[k] ? weights[k] : -Math.abs(weights[k])) / 2;
      surplus[Arrays.binarySearch(columns, first[k])] += share;
      surplus[Arrays.binarySearch(columns, second[k])] += share;
    }
    for (double left : surplus) {
      if (!(left >= 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Factors the second-order terms, when they are semidefinite, into as many squares as their rank.
   * The weights are all positive or all negative, and the bases hold no constant.
   */
  public Optional<List<Square>> squares() {
    boolean concave = size() > 0 && weights[0] < 0;
    List<Square> squares = new ArrayList<>();
    for (Quadratic block : blocks()) {
      Elimination elimination = new Elimination(concave ? block.negate() : block);
      if (!elimination.factor(Elimination.SEMIDEFINITE)) {
        return Optional.empty();
      }
      for (Square square : elimination.squares()) {
        squares.add(concave ? square.negate() : square);
      }
    }
    return Optional.of(squares);
  }

  /** Returns whether the whole function, with its affine part, is a sum of squares. */
  boolean isSumOfSquares() {
    Quadratic form = homogeneous();
    return form.size() == 0 || (form.weights[0] > 0 && form.squares().isPresent());
  }

  /** Returns the same function as a pure form, in which {@link #UNIT} carries the affine part. */
  Quadratic homogeneous() {
    Expansion terms = new Expansion();
    for (int k = 0; k < size(); k++) {
      terms.add(first[k], second[k], weights[k]);
    }
    for (int k = 0; k < affine.size(); k++) {
      terms.add(affine.columns()[k], UNIT, affine.weights()[k]);
    }
    terms.add(UNIT, UNIT, affine.constant());
    return terms.merged(NOTHING);
  }
}
