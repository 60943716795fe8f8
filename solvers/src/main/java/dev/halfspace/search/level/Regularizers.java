package dev.halfspace.search.level;

import dev.halfspace.Regularizer;
import dev.halfspace.analysis.Quadratic;
import dev.halfspace.analysis.Square;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Terms;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.search.Lagrangian;
import java.util.ArrayList;
import java.util.List;

/**
 * The seven distances from an incumbent in Bernal, Peng, Kronqvist and Grossmann, "Alternative
 * regularizations for outer-approximation algorithms for convex MINLP".
 */
final class Regularizers {
  /** The Lagrangian is measured in this share of the objective. */
  private static final double UNIT = 1e-2;

  /** A slope below this, in those units, is an interior point's noise. */
  private static final double NOISE = 1e-6;

  private final Program program;
  private final Lagrangian lagrangian;

  Regularizers(Program program) {
    this.program = program;
    lagrangian = new Lagrangian(program);
  }

  /** Returns a distance from the solution of a fixed NLP. */
  Distance around(NlpResult incumbent, Regularizer kind) {
    double[] x = incumbent.x();
    return switch (kind) {
      case L1 -> Distance.l1(x);
      case L2 -> Distance.l2(x);
      case LINF -> Distance.linf(x);
      case LAGRANGIAN_LINEAR -> expansion(gradient(incumbent), List.of(), incumbent);
      case LAGRANGIAN_QUADRATIC -> expansion(gradient(incumbent), hessian(incumbent), incumbent);
      case LAGRANGIAN_HESSIAN -> expansion(new double[x.length], hessian(incumbent), incumbent);
      case LAGRANGIAN_PROXIMAL -> Distance.l2(shiftedCenter(incumbent));
    };
  }

  /** With the bounds' multipliers, a stationary point has a slope in its integers alone. */
  private double[] gradient(NlpResult incumbent) {
    double[] gradient = new double[incumbent.x().length];
    double[] slope = lagrangian.firstOrder(incumbent, 1).slope();
    for (int j = 0; j < slope.length; j++) {
      gradient[j] = program.column(j).integer() && Double.isFinite(slope[j]) ? slope[j] : 0;
    }
    return gradient;
  }

  /** The paper's scale for the proximal term moves the centre one unit down the gradient. */
  private double[] shiftedCenter(NlpResult incumbent) {
    double[] gradient = gradient(incumbent);
    double length = 0;
    for (double slope : gradient) {
      length = Math.hypot(length, slope);
    }
    double[] center = incumbent.x().clone();
    for (int j = 0; j < center.length && length > 0; j++) {
      center[j] -= gradient[j] / length;
    }
    return center;
  }

  /** Returns half the Hessian's quadratic form as squares, block by block. */
  private List<Square> hessian(NlpResult incumbent) {
    List<Square> squares = new ArrayList<>();
    for (Quadratic block : lagrangian.secondOrder(incumbent).blocks()) {
      List<Square> factored = block.squares().orElse(List.of());
      squares.addAll(
          factored.isEmpty() || factored.get(0).weight() < 0 ? shifted(block) : factored);
    }
    return squares;
  }

  /** Factors an indefinite block after adding the least power of ten that makes it convex. */
  private static List<Square> shifted(Quadratic block) {
    double total = 0;
    for (double weight : block.weights()) {
      total += Math.abs(weight);
    }
    for (double shift = NOISE * total; shift > 0 && shift < 100 * total; shift *= 10) {
      Terms terms = new Terms().add(1, block.node());
      for (int j : block.columns()) {
        terms.add(shift, Nodes.pow(Nodes.variable(j), 2));
      }
      List<Square> squares =
          Quadratic.of(terms.sum()).flatMap(Quadratic::squares).orElse(List.of());
      if (!squares.isEmpty() && squares.get(0).weight() > 0) {
        return squares;
      }
    }
    return List.of();
  }

  /** Centres an expansion at the incumbent, in units that an engine's tolerances leave intact. */
  private static Distance expansion(double[] gradient, List<Square> squares, NlpResult incumbent) {
    double[] x = incumbent.x();
    double unit = UNIT * Math.max(1, Math.abs(incumbent.objective()));
    Terms linear = new Terms();
    for (int j = 0; j < x.length; j++) {
      if (Math.abs(gradient[j]) > NOISE * unit) {
        linear.add(gradient[j] / unit, j).add(-gradient[j] / unit * x[j]);
      }
    }
    List<Square> centred = new ArrayList<>();
    for (Square square : squares) {
      if (square.weight() > NOISE * NOISE * unit) {
        centred.add(new Square(square.weight() / unit, square.base().zeroAt(x)));
      }
    }
    return Distance.smooth(linear.sum(), centred);
  }
}
