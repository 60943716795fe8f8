package dev.halfspace.qubo.encoding;

import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Tape;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Multiplies a graph out into polynomials over bits. A comparison used as a value may become a new
 * bit with one row that ties it, which brings logic, {@code abs}, {@code min} and {@code max}
 * along.
 */
final class Expansion {
  private static final long MOST_TERMS = 5_000_000;

  /** In a product with more terms than this, a nonlinear factor becomes an integer of its own. */
  private static final int MOST_PLAIN_TERMS = 256;

  /** A conjunction with more terms than this gets a bit of its own. */
  private static final int MOST_CONJUNCTION_TERMS = 8;

  private static final int HIGHEST_POWER = 64;

  private final Tape tape;
  private final List<IntegerCode> codes;
  private final Definitions definitions;
  private final List<Polynomial> expanded = new ArrayList<>();
  private final Map<Polynomial, Polynomial> compressed = new HashMap<>();
  private String owner = "";

  Expansion(Tape tape, List<IntegerCode> codes, Definitions definitions) {
    this.tape = tape;
    this.codes = codes;
    this.definitions = definitions;
  }

  /** Returns a root's polynomial. Ask in the roots' order, so that an error names the right one. */
  Polynomial root(int r, String name) {
    owner = name;
    while (expanded.size() <= tape.root(r)) {
      expanded.add(expand(expanded.size()));
    }
    return expanded.get(tape.root(r));
  }

  private Polynomial expand(int position) {
    Node node = tape.node(position);
    List<Polynomial> arguments = new ArrayList<>(node.size());
    for (int k = 0; k < node.size(); k++) {
      arguments.add(expanded.get(tape.argument(position, k)));
    }
    if (!isExpandable(node)) {
      throw new ModelException(
          owner
              + " cannot be part of a QUBO: it holds "
              + describe(node)
              + ", which is no polynomial.");
    }
    return switch (node.op()) {
      case CONSTANT -> Polynomial.of(node.value());
      case VARIABLE -> codes.get(node.column()).polynomial();
      case SUM -> {
        Polynomial sum = Polynomial.of(node.value());
        for (int k = 0; k < node.size(); k++) {
          sum.add(node.weight(k), arguments.get(k));
        }
        yield sum;
      }
      case MULTIPLY -> times(arguments.get(0), arguments.get(1));
      case CURVE -> power(arguments.get(0), (int) node.value());
      case NOT -> arguments.get(0).not();
      case AND -> all(arguments);
      case OR -> all(arguments.stream().map(Polynomial::not).toList()).not();
      case CHOICE -> choice(arguments.get(0), arguments.get(1), arguments.get(2));
      case AT_MOST_ZERO -> atMostZero(arguments.get(0));
      case IS_ZERO -> times(atMostZero(arguments.get(0)), atMostZero(negated(arguments.get(0))));
      case ABS -> extreme(List.of(arguments.get(0), negated(arguments.get(0))), true);
      default -> extreme(arguments, node.op() == Op.MAX);
    };
  }

  /** Returns whether a node is a polynomial over bits when its arguments are. */
  static boolean isExpandable(Node node) {
    return switch (node.op()) {
      case CURVE ->
          node.is(Curve.POW)
              && node.value() == Math.rint(node.value())
              && node.value() > 0
              && node.value() <= HIGHEST_POWER;
      case DIVIDE, ORACLE, POWER, PIECEWISE, PATTERN, DEFERRED -> false;
      default -> true;
    };
  }

  private static String describe(Node node) {
    return switch (node.op()) {
      case CURVE ->
          node.is(Curve.POW)
              ? "a power with the exponent " + node.value()
              : node.curve().name().toLowerCase(Locale.ROOT);
      case DIVIDE -> "a division by a variable";
      case ORACLE -> "an oracle";
      case POWER -> "a variable exponent";
      default -> node.op().name().toLowerCase(Locale.ROOT);
    };
  }

  private Polynomial times(Polynomial left, Polynomial right) {
    boolean large = (long) left.terms().size() * right.terms().size() > MOST_PLAIN_TERMS;
    Polynomial a = large ? compressed(left) : left;
    Polynomial b = large ? compressed(right) : right;
    if ((long) a.terms().size() * b.terms().size() > MOST_TERMS) {
      throw new ModelException(
          owner + " is too large for a QUBO: a product in it has over " + MOST_TERMS + " terms.");
    }
    return a.times(b);
  }

  /** A linear factor stays as it is, so that a quadratic objective needs no new bits. */
  private Polynomial compressed(Polynomial factor) {
    return factor.terms().keySet().stream().allMatch(term -> term.degree() == 1)
        ? factor
        : compressed.computeIfAbsent(factor, value -> definitions.compressed(owner, value));
  }

  private Polynomial power(Polynomial base, int exponent) {
    Polynomial power = base;
    for (int k = 1; k < exponent; k++) {
      power = times(power, base);
    }
    return power;
  }

  private static Polynomial negated(Polynomial a) {
    return new Polynomial().add(-1, a);
  }

  private Polynomial choice(Polynomial condition, Polynomial then, Polynomial otherwise) {
    return times(condition, negated(otherwise).add(1, then)).add(1, otherwise);
  }

  private Polynomial extreme(List<Polynomial> arguments, boolean greatest) {
    Polynomial best = arguments.get(0);
    for (Polynomial next : arguments.subList(1, arguments.size())) {
      Polynomial below = atMostZero(negated(next).add(1, best));
      best = greatest ? choice(below, next, best) : choice(below, best, next);
    }
    return best;
  }

  private Polynomial all(List<Polynomial> conditions) {
    double terms = 1;
    Polynomial failures = new Polynomial();
    for (Polynomial condition : conditions) {
      terms *= condition.terms().size() + (condition.constant() == 0 ? 0 : 1);
      failures.add(1, condition.not());
    }
    return terms > MOST_CONJUNCTION_TERMS
        ? atMostZero(failures)
        : conditions.stream().reduce(Polynomial.of(1), this::times);
  }

  private Polynomial atMostZero(Polynomial value) {
    return definitions.atMostZero(owner, value);
  }
}
