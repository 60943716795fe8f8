package dev.halfspace.processor.check;

import com.sun.source.util.TreePath;
import dev.halfspace.graph.Curve;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the model with its locals and helper methods spelled out, and its data left
 * unknown. Terms are made by a {@link TermLog}, and compared by identity.
 */
final class Term implements Value {
  /** Where an element stands: two with the same {@code base} and other offsets are never one. */
  record Subscript(Element field, List<Integer> base, double offset) {}

  record Components(Map<String, Value> byName) {}

  private final Form form;
  private final Sort sort;
  private final List<Term> parts;
  private final TreePath where;
  private final @Nullable Object detail;
  private final double value;
  private final int symbol;
  private final @Nullable Element variable;

  Term(
      Form form,
      Sort sort,
      List<Term> parts,
      TreePath where,
      @Nullable Object detail,
      double value,
      int symbol) {
    this.form = form;
    this.sort = sort;
    this.parts = parts;
    this.where = where;
    this.detail = detail;
    this.value = value;
    this.symbol = symbol;
    Element first = form == Form.VARIABLE ? declaration() : null;
    for (Term part : parts) {
      first = first == null ? part.variable : first;
    }
    variable = first;
  }

  Form form() {
    return form;
  }

  Sort sort() {
    return sort;
  }

  List<Term> parts() {
    return parts;
  }

  Term part(int k) {
    return parts.get(k);
  }

  TreePath where() {
    return where;
  }

  /** Returns the field, parameter, local or method that gives the term its unit and bounds. */
  @Nullable Element declaration() {
    return detail instanceof Subscript at ? at.field : detail instanceof Element own ? own : null;
  }

  @Nullable Subscript subscript() {
    return detail instanceof Subscript at ? at : null;
  }

  /** Returns the values in a record, by the names of its components. */
  Map<String, Value> components() {
    return ((Components) Objects.requireNonNull(detail)).byName;
  }

  Curve curve() {
    return (Curve) Objects.requireNonNull(detail);
  }

  /** Returns the value if the source alone decides it, with 1 for true; else NaN. */
  double value() {
    return value;
  }

  boolean isKnown() {
    return !Double.isNaN(value);
  }

  /** Returns a number that two terms share only if they have the same value. */
  int symbol() {
    return symbol;
  }

  @Override
  public @Nullable Element variable() {
    return variable;
  }

  /** Returns the parts that depend on a variable. */
  List<Term> varyingParts() {
    return parts.stream().filter(Term::varies).toList();
  }

  /** Returns this term and all that it is made of, each once. */
  Set<Term> subterms() {
    Set<Term> found = new LinkedHashSet<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Term next = pending.remove();
      if (found.add(next)) {
        pending.addAll(next.parts);
      }
    }
    return found;
  }

  /** Returns the declarations of the variables in this term. */
  Set<Element> variables() {
    Set<Element> fields = new LinkedHashSet<>();
    for (Term term : subterms()) {
      if (term.form == Form.VARIABLE && term.variable != null) {
        fields.add(term.variable);
      }
    }
    return fields;
  }
}
