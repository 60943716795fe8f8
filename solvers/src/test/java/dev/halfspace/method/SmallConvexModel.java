package dev.halfspace.method;

import dev.halfspace.Options;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Budget;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.nlp.NlpSolver;
import java.util.Random;

/** A random convex model in two integers, a binary and two reals; some have no point. */
final class SmallConvexModel {
  private static final int COLUMNS = 5;

  private final Random random;
  final Program program;

  SmallConvexModel(long seed) {
    random = new Random(seed * 104_729 + 7);
    Draft draft = new Draft("random");
    draft.add(new Column("m", -2, 2, true, Double.NaN));
    draft.add(new Column("n", 0, 3, true, Double.NaN));
    draft.add(Column.binary("b"));
    draft.add(Column.continuous("x", -3, 4));
    draft.add(Column.continuous("y", 0, 5));
    draft.add(Row.atMost("convex", convex(), random.nextDouble(0, 4)));
    draft.add(Row.atLeast("concave", Nodes.negate(convex()), -random.nextDouble(0, 4)));
    double limit = random.nextDouble();
    draft.add(new Row("linear", affine(), random.nextBoolean() ? limit : -3, limit));
    boolean maximize = random.nextBoolean();
    Node cost = random.nextInt(3) == 0 ? affine() : convex();
    draft.setObjective(
        new Objective("cost", Nodes.scale(maximize ? -1 : 1, cost), maximize, Source.NONE));
    program = draft.build();
  }

  private Node affine() {
    Terms terms = new Terms().add(random.nextDouble(-1, 1));
    for (int j = 0; j < COLUMNS; j++) {
      terms.add(random.nextDouble(-0.6, 0.6), j);
    }
    return terms.sum();
  }

  private Node convex() {
    Terms terms = new Terms().add(1, affine());
    for (int k = 0; k < 2; k++) {
      Node positive = Nodes.affine(1, Nodes.variable(random.nextBoolean() ? 1 : 4), 0.5);
      terms.add(
          random.nextDouble(0.3, 2),
          switch (random.nextInt(6)) {
            case 0 -> Nodes.apply(Curve.EXP, affine());
            case 1 -> Nodes.negate(Nodes.apply(Curve.LOG, positive));
            case 2 -> Nodes.pow(affine(), 4);
            case 3 -> Nodes.pow(positive, -1);
            default -> Nodes.pow(affine(), 2);
          });
    }
    return terms.sum();
  }

  /** Returns the optimum by one NLP for each assignment, or NaN if there is no point. */
  double enumerate() {
    NlpSolver solver = NlpSolver.of(program, Options.defaults());
    double best = Double.POSITIVE_INFINITY;
    for (int code = 0; code < 40; code++) {
      double[] lower = {code % 5 - 2, Math.floorDiv(code, 5) % 4, Math.floorDiv(code, 20), -3, 0};
      double[] upper = {lower[0], lower[1], lower[2], 4, 5};
      NlpResult result = solver.solve(lower, upper, lower, Budget.unlimited());
      best = result.isOptimal() ? Math.min(best, result.objective()) : best;
    }
    return Double.isFinite(best) ? program.objective().sign() * best : Double.NaN;
  }
}
