package dev.halfspace.qubo.encoding;

import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.problem.ModelException;
import dev.halfspace.qubo.Qubo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A {@link BitProgram} as a QUBO. Each row, and each bit that stands for a product, adds a function
 * that is 0 where it holds and at least 1 elsewhere, whatever the other bits are. So a weight above
 * the objective's whole range makes every minimiser feasible.
 */
public final class Penalized {
  private static final long MOST_TERMS = 30_000_000;

  /** The share of the objective that the penalty's margin keeps clear of rounding. */
  private static final double MARGIN = 1.0 / 1024;

  private final Qubo.Builder builder = Qubo.builder(0);
  private final List<String> names;
  private final Map<Monomial, Integer> products = new HashMap<>();
  private final double range;
  private final double finest;
  private final double penalty;
  private final Qubo qubo;
  private int registered;
  private long terms;

  private Penalized(BitProgram program, Options options) {
    names = new ArrayList<>(program.names());
    Polynomial objective = program.objective();
    range = objective.greatest() - objective.least();
    finest = objective.terms().values().stream().mapToDouble(Math::abs).min().orElse(1);
    double chosen = options.get(Option.PENALTY);
    penalty = chosen > 0 ? chosen : range + Math.max(finest, MARGIN * range);
    add(1, reduced(objective, 2));
    for (IntegerRow row : program.rows()) {
      addRow(row, options.get(Option.SLACK_BITS));
    }
    qubo = builder.build();
  }

  public static Penalized of(BitProgram program, Options options) {
    return new Penalized(program, options);
  }

  public Qubo qubo() {
    return qubo;
  }

  public double penalty() {
    return penalty;
  }

  /** Returns whether the proof holds when energies are off by {@code roundoff}. */
  public boolean isExact(double roundoff) {
    return (penalty > range || (terms == 0 && products.isEmpty())) && roundoff < MARGIN * finest;
  }

  private void addRow(IntegerRow row, boolean alwaysSlack) {
    Polynomial body = row.body();
    boolean equality = row.lower() == row.upper();
    if (row.isPinned()) {
      // The distance from that end is never negative, so it need not be squared.
      double sign = row.upper() == body.least() ? 1 : -1;
      reserve(row, body.terms().size());
      add(sign * penalty, reduced(Polynomial.of(-row.upper()).add(1, body), 2));
      return;
    }
    long size = body.terms().size();
    reserve(row, size * size / 2);
    Polynomial linear = reduced(body, 1);
    Optional<Polynomial> clashes =
        equality || alwaysSlack
            ? Optional.empty()
            : row.lower() == body.least()
                ? Conflicts.count(linear, 1, row.upper())
                : row.upper() == body.greatest()
                    ? Conflicts.count(linear, -1, -row.lower())
                    : Optional.empty();
    Polynomial excess = Polynomial.of(-row.upper()).add(1, linear);
    long width = (long) (row.upper() - row.lower());
    if (clashes.isPresent()) {
      add(penalty, clashes.get());
    } else if (width == 1 && !alwaysSlack) {
      // d (d + 1) / 2 is zero at the two values that the row allows.
      addSquare(penalty / 2, excess);
      add(penalty / 2, excess);
    } else {
      IntegerCode slack = IntegerCode.append("slack@" + names.size(), 0, width, names);
      addSquare(penalty, excess.add(1, slack.polynomial()));
    }
  }

  private void reserve(IntegerRow row, long more) {
    terms += Math.max(1, more);
    if (terms > MOST_TERMS) {
      throw new ModelException(
          row.name()
              + " makes the QUBO too large: over "
              + MOST_TERMS
              + " couplings. A row of n"
              + " terms couples all of their n²/2 pairs.");
    }
  }

  /** Returns the polynomial with bits standing for products, until no term is above a degree. */
  private Polynomial reduced(Polynomial given, int degree) {
    Polynomial reduced = Polynomial.of(given.constant());
    given
        .terms()
        .forEach(
            (term, weight) -> {
              int[] bits = term.bits();
              int head = bits[0];
              int next = 1;
              for (; bits.length - next >= degree; next++) {
                head = product(head, bits[next]);
              }
              Monomial tail = new Monomial(Arrays.copyOfRange(bits, next, bits.length));
              reduced.add(weight, new Monomial(head).times(tail));
            });
    return reduced;
  }

  /** Returns the bit that Rosenberg's penalty, ab - 2ay - 2by + 3y, ties to a product. */
  private int product(int a, int b) {
    return products.computeIfAbsent(
        new Monomial(Math.min(a, b), Math.max(a, b)),
        pair -> {
          int y = names.size();
          names.add("product@" + y);
          register();
          builder.add(penalty, a, b).add(-2 * penalty, a, y).add(-2 * penalty, b, y);
          builder.add(3 * penalty, y);
          return y;
        });
  }

  private void register() {
    for (; registered < names.size(); registered++) {
      builder.addBit(names.get(registered));
    }
  }

  private void add(double factor, Polynomial quadratic) {
    register();
    builder.add(factor * quadratic.constant());
    quadratic
        .terms()
        .forEach(
            (term, weight) ->
                builder.add(factor * weight, term.bits()[0], term.bits()[term.degree() - 1]));
  }

  private void addSquare(double factor, Polynomial linear) {
    register();
    int[] bits = linear.terms().keySet().stream().mapToInt(term -> term.bits()[0]).toArray();
    double[] weights = linear.terms().values().stream().mapToDouble(w -> w).toArray();
    double constant = linear.constant();
    builder.add(factor * (constant * constant));
    for (int a = 0; a < bits.length; a++) {
      builder.add(factor * (weights[a] * (weights[a] + 2 * constant)), bits[a]);
      for (int b = 0; b < a; b++) {
        builder.add(factor * (2 * weights[a] * weights[b]), bits[a], bits[b]);
      }
    }
  }
}
