package dev.halfspace.generated;

import dev.halfspace.generated.Pipeline.Item;
import dev.halfspace.graph.Terms;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations that end a {@link Pipeline}. On data they give just what Java gives. */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Terminal {
  private final Stage stage;
  private final Stream<Item> items;

  Terminal(Stage stage, Stream<Item> items) {
    this.stage = stage;
    this.items = items;
  }

  /** Adds the elements that are present, in a primitive type. */
  public Term sum(String type) {
    return sum(
        items.map(item -> Choice.of(item.present(), item.term(), Term.of(0), false)).toList(),
        type);
  }

  private static Term sum(List<Term> terms, String type) {
    Terms variables = null;
    List<Datum> data = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Datum datum) {
        data.add(datum);
      } else {
        variables = (variables == null ? new Terms() : variables).add(1, term.node());
      }
    }
    Term constant =
        Arithmetic.isReal(type)
            ? Term.of(data.stream().mapToDouble(datum -> datum.real).sum())
            : Term.of(data.stream().mapToLong(datum -> datum.whole).sum()).wrap(type);
    return variables == null ? constant : new Expression(variables.add(1, constant.node()).sum());
  }

  /** Counts the elements that are present. */
  public Term count() {
    return sum(
        items.map(item -> Choice.of(item.present(), Term.of(1), Term.of(0), false)).toList(),
        "long");
  }

  /** Returns whether all elements that are present pass a test, or else whether any does. */
  public Term match(boolean all, Calls.Body test) {
    Term result = Term.of(all);
    stage.enterLoop();
    try {
      for (Iterator<Item> rest = items.iterator();
          !Chain.isDecided(result, all) && rest.hasNext(); ) {
        Item item = rest.next();
        stage.round(item.index());
        Term passes = Term.from(Pipeline.apply(test, item.value()));
        result =
            all
                ? Chain.and(result, Chain.or(item.present().not(), passes))
                : Chain.or(result, Chain.and(item.present(), passes));
      }
    } finally {
      stage.leaveLoop();
    }
    return result;
  }

  /** Folds the elements from the left, in the given type. */
  public Term reduce(Term identity, Calls.Body operator, Class<?> type) {
    Object result = Datum.boxedIfData(identity, type);
    for (Item item : certain()) {
      result = Datum.boxedIfData(Pipeline.apply(operator, result, item.value()), type);
    }
    return Term.from(result);
  }

  /** Returns the {@code min}, {@code max} or {@code average}, or none of an empty stream. */
  public Optional<Term> statistic(String name) {
    List<Term> terms = certain().stream().map(Item::term).toList();
    if (terms.isEmpty() || !name.equals("average")) {
      return terms.stream().reduce((a, b) -> a.apply(name, b));
    }
    return Optional.of(sum(terms, "double").over(Term.of(terms.size())));
  }

  /** Returns an array of a primitive type. */
  public Object toArray(Class<?> type) {
    Term[] terms = certain().stream().map(Item::term).toArray(Term[]::new);
    return stage.memory.initialize(Array.newInstance(type, terms.length), terms);
  }

  /** Returns a list, whose values may be terms whatever its type says. */
  public List<@Nullable Object> toList() {
    List<@Nullable Object> list = new ArrayList<>();
    certain().forEach(item -> list.add(stage.containers.contained(item.value(), Object.class)));
    return stage.containers.made(list);
  }

  /** Runs an action on each element, or on the key and the value of each entry. */
  public void forEach(Calls.Body action, boolean onEntries) {
    items
        .map(Item::certain)
        .forEach(
            item -> {
              if (onEntries && item.value() instanceof Map.Entry<?, ?> entry) {
                Pipeline.apply(action, entry.getKey(), entry.getValue());
              } else {
                Pipeline.apply(action, item.value());
              }
            });
  }

  private List<Item> certain() {
    return items.map(Item::certain).toList();
  }
}
