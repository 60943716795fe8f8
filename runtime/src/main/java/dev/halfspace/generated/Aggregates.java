package dev.halfspace.generated;

import dev.halfspace.dsl.Algebra;
import dev.halfspace.dsl.Oracle;
import dev.halfspace.graph.BlackBox;
import dev.halfspace.graph.Breakpoints;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Terms;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Algebra}, on terms. */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Aggregates {
  private final Stage stage;
  private final IdentityHashMap<Oracle, BlackBox> convexBoxes = new IdentityHashMap<>();
  private final IdentityHashMap<Oracle, BlackBox> smoothBoxes = new IdentityHashMap<>();

  Aggregates(Stage stage) {
    this.stage = stage;
  }

  /** Applies {@code sum}, {@code product}, {@code forAll}, {@code exists} or {@code count}. */
  public Term range(String aggregate, int from, int to, IntFunction<Term> body) {
    if (aggregate.equals("forAll") || aggregate.equals("exists")) {
      return quantify(aggregate.equals("forAll"), from, to, body);
    }
    if (aggregate.equals("product")) {
      Term product = Term.of(1.0);
      for (int i = from; i < to; i++) {
        product = product.times(body.apply(i));
      }
      return product;
    }
    boolean counts = aggregate.equals("count");
    Terms variables = null;
    double data = 0;
    for (int i = from; i < to; i++) {
      Term term = body.apply(i);
      term = counts ? Choice.of(term, Datum.TRUE, Datum.FALSE, false) : term;
      if (term instanceof Datum datum) {
        data += datum.real;
      } else {
        variables = (variables == null ? new Terms() : variables).add(1, term.node());
      }
    }
    Term constant = counts ? Term.of((long) data) : Term.of(data);
    return variables == null ? constant : new Expression(variables.add(1, constant.node()).sum());
  }

  private Term quantify(boolean all, int from, int to, IntFunction<Term> body) {
    Term result = Term.of(all);
    stage.enterLoop();
    try {
      for (int i = from; i < to && !Chain.isDecided(result, all); i++) {
        stage.round(i);
        Term next = body.apply(i);
        result = all ? Chain.and(result, next) : Chain.or(result, next);
      }
    } finally {
      stage.leaveLoop();
    }
    return result;
  }

  /** Does the same over an array or an iterable; primitive elements arrive as terms. */
  public Term over(String aggregate, Object elements, Function<@Nullable Object, Term> body) {
    if (elements instanceof Iterable<?> iterable) {
      List<@Nullable Object> list = new ArrayList<>();
      for (Object element : iterable) {
        list.add(element);
      }
      return range(aggregate, 0, list.size(), i -> body.apply(list.get(i)));
    }
    if (elements instanceof Object[] array) {
      return range(aggregate, 0, array.length, i -> body.apply(array[i]));
    }
    int length = Array.getLength(elements);
    return range(aggregate, 0, length, i -> body.apply(stage.memory.get(elements, i)));
  }

  /** Returns the sum of an array of numbers, or the count of an array of truth values. */
  public Term total(Object values) {
    Term total = over(values instanceof boolean[] ? "count" : "sum", values, Term::from);
    return values instanceof int[] && total instanceof Datum datum
        ? Term.of(datum.whole).cast("int")
        : total;
  }

  /** Returns the Euclidean length. */
  public Term norm(Term... components) {
    double[] data = data(components);
    return data != null
        ? Term.of(Algebra.norm(data))
        : new Expression(Functions.norm(nodes(components)));
  }

  /** Returns a piecewise linear function. */
  public Term piecewise(Term x, double[] xs, double[] ys) {
    return x instanceof Datum datum
        ? Term.of(Algebra.piecewise(datum.real, xs, ys))
        : new Expression(
            Arithmetic.finite(
                Nodes.piecewise(Arithmetic.finite(x.node()), new Breakpoints(xs, ys))));
  }

  /** Returns a special ordered set of width 1 or 2. */
  public Term orderedSet(int width, Term... members) {
    double[] data = data(members);
    if (data != null) {
      return Term.of(width == 1 ? Algebra.sos1(data) : Algebra.sos2(data));
    }
    return members.length <= width ? Datum.TRUE : new SpecialSet(width, nodes(members));
  }

  /** Returns a black box, convex or else smooth. */
  public Term oracle(boolean convex, int line, Oracle oracle, Term... arguments) {
    Objects.requireNonNull(oracle, "the oracle is null");
    double[] data = data(arguments);
    if (data != null) {
      return Term.of(Algebra.smooth(oracle, data));
    }
    Source source = new Source(stage.companion.file(), line);
    BlackBox box =
        (convex ? convexBoxes : smoothBoxes)
            .computeIfAbsent(oracle, unused -> new BlackBox(oracle, convex, source));
    return new Expression(Nodes.oracle(box, nodes(arguments).toArray(new Node[0])));
  }

  private static double @Nullable [] data(Term[] terms) {
    double[] data = new double[terms.length];
    for (int k = 0; k < data.length; k++) {
      if (!(terms[k] instanceof Datum datum)) {
        return null;
      }
      data[k] = datum.real;
    }
    return data;
  }

  private static List<Node> nodes(Term[] terms) {
    List<Node> nodes = new ArrayList<>(terms.length);
    for (Term term : terms) {
      nodes.add(Arithmetic.finite(term.node()));
    }
    return nodes;
  }
}
