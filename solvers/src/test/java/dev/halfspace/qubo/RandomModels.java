package dev.halfspace.qubo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Small random integer models and QUBOs, and their optima by enumeration. */
public final class RandomModels {
  private final Random random;
  private final Draft draft = new Draft("random");
  private final double[] planted;

  private RandomModels(long seed, int columns, int widest) {
    random = new Random(seed * 7919 + 1);
    planted = new double[columns];
    for (int j = 0; j < columns; j++) {
      int range = random.nextBoolean() ? 1 : 1 + random.nextInt(widest);
      int lower = range == 1 ? 0 : -random.nextInt(range);
      draft.add(new Column("x" + j, lower, lower + range, true, Double.NaN));
      planted[j] = lower + random.nextInt(range + 1);
    }
  }

  /** Returns a feasible model with fractions for coefficients, up to the third degree. */
  static Program model(long seed, int columns, int widest, int rows, boolean logic) {
    return new RandomModels(seed, columns, widest).build(rows, logic);
  }

  private Program build(int rows, boolean logic) {
    for (int i = 0; i < rows; i++) {
      Node body = logic && i == 0 ? kinked() : polynomial(random.nextInt(3) == 0 ? 3 : 1);
      double value = valueOf(body);
      int kind = random.nextInt(5);
      double lower =
          kind == 0 ? value : kind < 3 ? NEGATIVE_INFINITY : value - random.nextInt(3) / 2.0;
      double upper =
          kind == 0 ? value : kind == 3 ? POSITIVE_INFINITY : value + random.nextInt(3) / 2.0;
      draft.add(new Row("r" + i, body, lower, upper));
    }
    if (logic) {
      Node either = Nodes.or(List.of(comparison(), Nodes.and(List.of(comparison(), comparison()))));
      draft
          .clauses()
          .add(new Clause("c", valueOf(either) == 1 ? either : Nodes.not(either), Source.NONE));
      if (planted[0] * planted[1] == 0) {
        List<Node> members = List.of(Nodes.variable(0), Nodes.variable(1));
        draft.orderedSets().add(new OrderedSet("s", 1, members, Source.NONE));
      }
    }
    draft.setObjective(new Objective("cost", polynomial(3), random.nextBoolean(), Source.NONE));
    return draft.build();
  }

  private double valueOf(Node node) {
    return Tape.of(node).rootValues(planted, 1e-9)[0];
  }

  private Node variable() {
    return Nodes.variable(random.nextInt(planted.length));
  }

  private Node comparison() {
    Node side = Nodes.affine(1, variable(), -random.nextInt(2));
    return random.nextInt(4) == 0 ? Nodes.isZero(side) : Nodes.atMostZero(side);
  }

  private Node kinked() {
    return switch (random.nextInt(4)) {
      case 0 -> Nodes.abs(Nodes.subtract(variable(), variable()));
      case 1 -> Nodes.max(variable(), variable());
      case 2 -> Nodes.min(variable(), variable());
      default -> Nodes.choice(comparison(), variable(), Nodes.constant(2));
    };
  }

  private Node polynomial(int degree) {
    Terms sum = new Terms().add(random.nextInt(3) / 10.0);
    double denominator = List.of(1, 1, 3, 10).get(random.nextInt(4));
    for (int k = 0; k < planted.length; k++) {
      Node term = variable();
      for (int d = random.nextInt(degree); d > 0 && k % 2 == 0; d--) {
        term = Nodes.multiply(term, variable());
      }
      sum.add((random.nextInt(9) - 4) / denominator, term);
    }
    return sum.sum();
  }

  /** The least value of a program, as a minimisation, and the points that have it. */
  record Optima(double value, Set<List<Double>> points) {}

  static Optima optima(Program program) {
    PointCheck check = new PointCheck(program, 1e-6);
    Optima best = new Optima(POSITIVE_INFINITY, Set.of());
    double[] x = program.lowerBounds();
    for (int carry = 0; carry < x.length; ) {
      PointCheck.Verdict verdict = check.check(x);
      double value = program.objective().sign() * verdict.objective();
      if (check.accepts(verdict) && value < best.value + 1e-6) {
        best = value < best.value - 1e-6 ? new Optima(value, new HashSet<>()) : best;
        best.points.add(Arrays.stream(verdict.point()).boxed().toList());
      }
      for (carry = 0; carry < x.length && ++x[carry] > program.column(carry).upper(); carry++) {
        x[carry] = program.column(carry).lower();
      }
    }
    return best;
  }

  public static Qubo qubo(long seed, int size) {
    Random random = new Random(seed);
    Qubo.Builder qubo = Qubo.builder(size).add(random.nextGaussian());
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        qubo.add(i == j || random.nextInt(3) > 0 ? random.nextGaussian() : 0, i, j);
      }
    }
    return qubo.build();
  }

  public static boolean[] bits(int state, int size) {
    boolean[] bits = new boolean[size];
    for (int i = 0; i < size; i++) {
      bits[i] = (state >> i & 1) == 1;
    }
    return bits;
  }

  static List<boolean[]> minimisers(Qubo qubo) {
    List<boolean[]> minimisers = new ArrayList<>();
    double least = POSITIVE_INFINITY;
    for (int state = 0; state < 1 << qubo.size(); state++) {
      boolean[] bits = bits(state, qubo.size());
      double energy = qubo.energy(bits);
      if (energy < least - 1e-6) {
        least = energy;
        minimisers.clear();
      }
      if (energy < least + 1e-6) {
        minimisers.add(bits);
      }
    }
    return minimisers;
  }

  static double minimum(Qubo qubo) {
    return qubo.energy(minimisers(qubo).get(0));
  }
}
