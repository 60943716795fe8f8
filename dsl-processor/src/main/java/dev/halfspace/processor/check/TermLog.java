package dev.halfspace.processor.check;

import com.sun.source.util.TreePath;
import dev.halfspace.graph.Curve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Makes terms, folds their constants, and keeps them in an order in which parts come first. */
final class TermLog {
  private final List<Term> terms = new ArrayList<>();
  private final Map<List<Object>, Integer> symbols = new HashMap<>();
  private int lastSymbol;

  List<Term> all() {
    return terms;
  }

  Term number(double value, TreePath where) {
    return leaf(Form.LITERAL, Sort.ofNumber(value), where, null, value, List.of(value));
  }

  Term truth(boolean value, TreePath where) {
    return leaf(Form.LITERAL, Sort.BOOLEAN, where, null, value ? 1 : 0, List.of(value));
  }

  /** Returns data that equals no other. */
  Term data(Sort sort, TreePath where) {
    return data(sort, where, null);
  }

  Term data(Sort sort, TreePath where, @Nullable Element declaration) {
    return log(new Term(Form.DATA, sort, List.of(), where, declaration, Double.NaN, ++lastSymbol));
  }

  /** Returns a term without parts, which equals every other with the same {@code identity}. */
  Term leaf(
      Form form,
      Sort sort,
      TreePath where,
      @Nullable Element declaration,
      double value,
      List<Object> identity) {
    return log(new Term(form, sort, List.of(), where, declaration, value, symbol(identity)));
  }

  /** Returns an element of an array of variables. */
  Term element(Term array, Term index, Sort sort, TreePath where) {
    Term base = index;
    double offset = index.isKnown() ? index.value() : 0;
    if ((index.form() == Form.ADD || index.form() == Form.SUBTRACT)
        && !index.isKnown()
        && index.part(1).isKnown()) {
      base = index.part(0);
      offset = (index.form() == Form.ADD ? 1 : -1) * index.part(1).value();
    }
    Element field = Objects.requireNonNull(array.variable());
    Term.Subscript at =
        new Term.Subscript(
            field, List.of(array.symbol(), base.isKnown() ? 0 : base.symbol()), offset);
    int symbol = symbol(List.of(array.symbol(), index.symbol()));
    return log(new Term(Form.VARIABLE, sort, List.of(), where, at, Double.NaN, symbol));
  }

  Term make(Form form, TreePath where, Term... parts) {
    return make(form, where, List.of(parts));
  }

  Term make(Form form, TreePath where, List<Term> parts) {
    double value = fold(form, parts);
    Sort sort = sort(form, parts);
    if (sort.isNumber() && !Double.isNaN(value)) {
      sort = Sort.ofNumber(value);
    }
    return compound(form, sort, parts, where, null, value);
  }

  Term curve(Curve curve, TreePath where, Term argument) {
    double value = curve.value(argument.value(), 0);
    return compound(Form.CURVE, Sort.REAL, List.of(argument), where, curve, value);
  }

  Term record(TreePath where, List<Term> parts, Map<String, Value> components) {
    return log(
        new Term(
            Form.RECORD,
            Sort.OBJECT,
            parts,
            where,
            new Term.Components(components),
            Double.NaN,
            ++lastSymbol));
  }

  Term declared(Element declaration, TreePath where, Term term) {
    return log(
        new Term(
            Form.DECLARED,
            term.sort(),
            List.of(term),
            where,
            declaration,
            term.value(),
            term.symbol()));
  }

  /** Returns a term that equals no other, and whose value is {@code value} or unknown. */
  Term opaque(
      Form form,
      Sort sort,
      TreePath where,
      List<Term> parts,
      @Nullable Element declaration,
      double value) {
    return log(new Term(form, sort, parts, where, declaration, value, ++lastSymbol));
  }

  Term opaque(Form form, Sort sort, TreePath where, List<Term> parts) {
    return opaque(form, sort, where, parts, null, Double.NaN);
  }

  /** Returns {@code condition ? then : otherwise}, as a connective if a branch is true or false. */
  Term choice(TreePath where, Term condition, Term then, Term otherwise) {
    if (condition.isKnown()) {
      return condition.value() != 0 ? then : otherwise;
    }
    if (then.sort() == Sort.BOOLEAN && (then.isKnown() || otherwise.isKnown())) {
      Term selector = then.isKnown() ? condition : make(Form.NOT, where, condition);
      Term rest = then.isKnown() ? otherwise : then;
      return (then.isKnown() ? then : otherwise).value() != 0
          ? make(Form.OR, where, selector, rest)
          : make(Form.AND, where, make(Form.NOT, where, selector), rest);
    }
    return make(Form.CHOICE, where, condition, then, otherwise);
  }

  private Term compound(
      Form form, Sort sort, List<Term> parts, TreePath where, @Nullable Curve curve, double value) {
    List<Object> identity = new ArrayList<>(List.of(curve == null ? form : curve));
    parts.forEach(part -> identity.add(part.symbol()));
    return log(new Term(form, sort, parts, where, curve, value, symbol(identity)));
  }

  private int symbol(List<Object> identity) {
    return symbols.computeIfAbsent(identity, unused -> ++lastSymbol);
  }

  private Term log(Term term) {
    terms.add(term);
    return term;
  }

  private static Sort sort(Form form, List<Term> parts) {
    return switch (form) {
      case AT_MOST, EQUAL, SAME, NOT, AND, OR, FOR_ALL, EXISTS, ORDERED_SET -> Sort.BOOLEAN;
      case COUNT -> Sort.INTEGER;
      case CHOICE -> Sort.covering(parts.subList(1, 3));
      case ADD, SUBTRACT, NEGATE, MULTIPLY, ABS, MIN, MAX, SUM_OVER, PRODUCT_OVER ->
          Sort.covering(parts);
      case POWER -> parts.get(1).value() >= 0 ? Sort.covering(parts) : Sort.REAL;
      default -> Sort.REAL;
    };
  }

  private static double fold(Form form, List<Term> parts) {
    if (parts.isEmpty() || !parts.stream().allMatch(Term::isKnown)) {
      return Double.NaN;
    }
    double a = parts.get(0).value();
    double b = parts.get(parts.size() - 1).value();
    return switch (form) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case NEGATE -> -a;
      case MULTIPLY, ANGLE -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case ABS -> Math.abs(a);
      case MIN, AND -> Math.min(a, b);
      case MAX, OR -> Math.max(a, b);
      case NOT -> 1 - a;
      case AT_MOST -> a <= b ? 1 : 0;
      case EQUAL, SAME -> a == b ? 1 : 0;
      default -> Double.NaN;
    };
  }
}
