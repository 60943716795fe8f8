package dev.halfspace.generated;

import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.WholeValues;
import dev.halfspace.problem.ModelException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Splits the condition of one constraint into named rows, clauses and ordered sets. */
final class Rows {
  /** A condition that has to be true, or else false. */
  private record Item(Term condition, boolean holds, Place place) {}

  private final Draft draft;

  Rows(Draft draft) {
    this.draft = draft;
  }

  void add(String name, Term condition, Site root) {
    List<Item> items = conjuncts(condition, root);
    Map<Site, Place> latest = new HashMap<>();
    boolean ascending = true;
    for (Item item : items) {
      Place before = latest.put(item.place.site(), item.place);
      ascending &= before == null || item.place.follows(before);
    }
    Set<Site> sites = latest.keySet();
    Map<Site, Integer> numbers = root.number(sites);
    Map<String, Integer> uses = new HashMap<>();
    for (Item item : items) {
      String label = name + item.place.subscripts();
      label = sites.size() > 1 ? label + "#" + numbers.get(item.place.site()) : label;
      // Ascending indices cannot repeat, which spares a table of a million names.
      int use = ascending ? 1 : uses.merge(label, 1, Integer::sum);
      add(use == 1 ? label : label + "~" + use, item);
    }
  }

  private static List<Item> conjuncts(Term whole, Site root) {
    List<Item> items = new ArrayList<>();
    ArrayDeque<Item> pending = new ArrayDeque<>();
    Place method = new Place(root, null);
    for (Item item = new Item(whole, true, method); item != null; item = pending.poll()) {
      Term term = item.condition;
      if (term instanceof Placed placed) {
        pending.push(new Item(placed.condition, item.holds, placed.place));
      } else if (term instanceof Negation negation) {
        pending.push(new Item(negation.operand, !item.holds, item.place));
      } else if (term instanceof Chain chain && (chain.op == Op.AND) == item.holds) {
        List<Term> parts = chain.parts();
        for (int k = parts.size() - 1; k >= 0; k--) {
          pending.push(new Item(parts.get(k), item.holds, item.place));
        }
      } else if (term instanceof Comparison || item.place.equals(method)) {
        if (!(term instanceof Datum datum && datum.truth())) {
          items.add(new Item(term, item.holds, firstPlace(term, item.place)));
        }
      } else {
        items.add(item);
      }
    }
    return items;
  }

  /** A disjunction that statements made is named after its first condition. */
  private static Place firstPlace(Term condition, Place otherwise) {
    Term term = condition;
    while (term instanceof Composite composite && !(term instanceof Placed)) {
      term = composite.parts().get(0);
    }
    if (term instanceof Placed placed) {
      return placed.place;
    }
    return term instanceof Comparison comparison ? comparison.place : otherwise;
  }

  private void add(String name, Item item) {
    Term term = item.condition;
    Source source = item.place.site().source;
    if (term instanceof Comparison row && item.holds) {
      draft.add(new Row(name, row.body, row.lower, row.upper, source));
    } else if (term instanceof Comparison row && !row.isEquality()) {
      draft.add(strict(name, row, source));
    } else if (term instanceof SpecialSet set && item.holds) {
      draft.orderedSets().add(new OrderedSet(name, set.width, set.members, source));
    } else if (term instanceof Expression || term instanceof Datum) {
      double value = item.holds ? 1 : 0;
      draft.add(new Row(name, term.node(), value, value, source));
    } else {
      draft
          .clauses()
          .add(new Clause(name, item.holds ? term.node() : Nodes.not(term.node()), source));
    }
  }

  /** Returns the row for the negation of an inequality, which is closed only over integers. */
  private Row strict(String name, Comparison row, Source source) {
    double constant = Arithmetic.constantOf(row.body.plain());
    if (!WholeValues.movesInWholeSteps(row.body.plain(), j -> draft.columns().get(j).integer())) {
      throw new ModelException(
          source.prefix()
              + "'"
              + name
              + "' is a strict inequality, and its sides are not whole numbers with this data. Write <= or >=, with the margin that you need.");
    }
    double infinity = Double.POSITIVE_INFINITY;
    return row.upper == infinity
        ? new Row(name, row.body, -infinity, Math.ceil(row.lower - constant) - 1 + constant, source)
        : new Row(
            name, row.body, Math.floor(row.upper - constant) + 1 + constant, infinity, source);
  }
}
