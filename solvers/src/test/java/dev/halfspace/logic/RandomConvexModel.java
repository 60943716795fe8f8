package dev.halfspace.logic;

import dev.halfspace.graph.Clause;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Nested disjunctions of convex sets in three variables, with the conjunctions that they allow. */
final class RandomConvexModel {
  private static final int REALS = 3;

  /** A condition, and its disjunctive normal form as lists of functions that are at most zero. */
  private record Formula(Node condition, List<List<Node>> terms) {}

  private final Random random;
  private final Draft draft = new Draft("convex");
  private final Program unconstrained;
  private final Formula formula;
  final Program program;

  RandomConvexModel(long seed) {
    this(seed, true);
  }

  /**
   * Unless it is {@code bounded}, some bounds are missing, and the cost alone holds those sides.
   */
  RandomConvexModel(long seed, boolean bounded) {
    random = new Random(seed * 7919 + 2);
    for (int j = 0; j < REALS; j++) {
      draft.add(Column.continuous("x" + j, -4 * random.nextInt(2), 5));
    }
    draft.add(Column.binary("a"));
    draft.add(random.nextInt(4) == 0 ? Column.binary("b").withBounds(1, 1) : Column.binary("b"));
    Terms cost = new Terms();
    for (int j = 0; j < REALS + 2; j++) {
      cost.add(random.nextGaussian(), j);
    }
    cost.add(random.nextInt(2) * 0.2, Nodes.pow(affine(), 2));
    for (int j = 0; j < REALS && !bounded; j++) {
      double lower = j == 0 ? Double.NEGATIVE_INFINITY : draft.columns().get(j).lower();
      draft
          .columns()
          .set(j, Column.continuous("x" + j, lower, j < 2 ? Double.POSITIVE_INFINITY : 5));
      cost.add(0.1, square(j));
    }
    boolean maximize = seed % 2 == 1;
    draft.setObjective(
        new Objective("cost", Nodes.scale(maximize ? -1 : 1, cost.sum()), maximize, Source.NONE));
    unconstrained = draft.build();
    Formula first = or(formula(2), formula(1));
    Formula second = or(formula(1), formula(0));
    formula = and(first, second);
    draft.clauses().add(new Clause("first", first.condition(), Source.NONE));
    draft.clauses().add(new Clause("second", second.condition(), Source.NONE));
    program = draft.build();
  }

  /** Returns a program without logic for each way to choose the terms. */
  List<Program> choices() {
    List<Program> choices = new ArrayList<>();
    for (List<Node> term : formula.terms()) {
      Draft choice = unconstrained.draft();
      for (Node function : term) {
        choice.add(Row.atMost("row" + choice.rows().size(), function, 0));
      }
      choices.add(choice.build());
    }
    return choices;
  }

  private Formula formula(int depth) {
    Node flag = Nodes.variable(REALS + random.nextInt(2));
    Formula set = new Formula(flag, List.of(List.of(Nodes.affine(-1, flag, 1))));
    Formula clear = new Formula(Nodes.not(flag), List.of(List.of(flag)));
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> comparison();
      case 1, 2, 3 -> and(formula(depth - 1), formula(depth - 1));
      case 4 -> or(formula(depth - 1), formula(depth - 1));
      case 5 -> and(random.nextBoolean() ? set : clear, formula(depth - 1));
      default -> {
        Formula then = formula(depth - 1);
        Formula otherwise = formula(depth - 1);
        yield new Formula(
            Nodes.choice(flag, then.condition(), otherwise.condition()),
            or(and(set, then), and(clear, otherwise)).terms());
      }
    };
  }

  private Formula comparison() {
    Node x = Nodes.variable(random.nextInt(REALS));
    Node ball = Nodes.add(square(0), Nodes.add(square(1), square(2)));
    return switch (random.nextInt(12)) {
      case 0 -> atMostZero(affine());
      case 1 -> {
        Node plane = affine();
        yield new Formula(Nodes.isZero(plane), List.of(List.of(plane, Nodes.negate(plane))));
      }
      case 2 -> atMostZero(Nodes.affine(1, ball, -1 - 8 * random.nextDouble()));
      case 3 -> atMostZero(Nodes.add(Nodes.pow(affine(), 2), affine()));
      case 4 ->
          atMostZero(
              Nodes.subtract(
                  affine(), Nodes.apply(Curve.LOG, random.nextBoolean() ? x : affine())));
      case 5 ->
          and(
              atMostZero(Nodes.affine(-1, x, 0.2)),
              atMostZero(Nodes.add(Nodes.pow(x, -1), affine())));
      case 6 -> atMostZero(Nodes.add(Nodes.add(exp(), exp()), Nodes.affine(1, affine(), -3)));
      case 7 ->
          atMostZero(
              Nodes.add(Nodes.pow(Nodes.affine(1, ball, 0.1), 0.5), Nodes.affine(1, affine(), -2)));
      case 8 -> atMostZero(Nodes.add(Nodes.apply(Curve.LOG, Nodes.affine(1, exp(), 1)), affine()));
      case 9 -> atMostZero(Nodes.add(Nodes.pow(affine(), 4), Nodes.affine(1, affine(), -2)));
      case 10 ->
          atMostZero(
              Nodes.subtract(
                  Nodes.affine(1, affine(), 1), Nodes.pow(Nodes.affine(1, x, 4.5), 0.5)));
      default -> atMostZero(Nodes.affine(-1, x, random.nextBoolean() ? 6 : 3));
    };
  }

  private Node exp() {
    return Nodes.apply(Curve.EXP, affine());
  }

  private Node square(int column) {
    return Nodes.pow(Nodes.affine(1, Nodes.variable(column), -3 * random.nextDouble()), 2);
  }

  private Node affine() {
    int j = random.nextInt(REALS);
    return new Terms()
        .add(random.nextDouble(-1, 1), j)
        .add(random.nextDouble(-1, 1), (j + 1) % REALS)
        .add(random.nextDouble(-1, 1))
        .sum();
  }

  private static Formula atMostZero(Node function) {
    return new Formula(Nodes.atMostZero(function), List.of(List.of(function)));
  }

  private static Formula or(Formula a, Formula b) {
    List<List<Node>> terms = new ArrayList<>(a.terms());
    terms.addAll(b.terms());
    return new Formula(Nodes.or(List.of(a.condition(), b.condition())), terms);
  }

  private static Formula and(Formula a, Formula b) {
    List<List<Node>> terms = new ArrayList<>();
    for (List<Node> left : a.terms()) {
      for (List<Node> right : b.terms()) {
        List<Node> both = new ArrayList<>(left);
        both.addAll(right);
        terms.add(both);
      }
    }
    return new Formula(Nodes.and(List.of(a.condition(), b.condition())), terms);
  }
}
