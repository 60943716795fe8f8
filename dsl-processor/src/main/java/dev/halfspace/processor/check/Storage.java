package dev.halfspace.processor.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.util.TreePath;
import dev.halfspace.dsl.Var;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads and writes fields, locals and the elements of arrays, for the {@link Interpreter}. */
final class Storage {
  private final Interpreter in;
  private int widenings;

  Storage(Interpreter in) {
    this.in = in;
  }

  /** Counts the stores that gave a local array its first variable or its first real number. */
  int widenings() {
    return widenings;
  }

  Value field(Term owner, VariableElement field, TreePath where) {
    if (Records.isRecord(owner) && !field.getModifiers().contains(Modifier.STATIC)) {
      return in.records.component(owner, field, in.sortOf(where), where);
    }
    boolean variable = field.getAnnotation(Var.class) != null && in.mode != Interpreter.Mode.PLAIN;
    boolean shared = field.getModifiers().contains(Modifier.STATIC);
    Object constant = field.getConstantValue();
    Sort sort = in.sortOf(where);
    double value = Double.NaN;
    if (constant instanceof Number number) {
      value = number.doubleValue();
      sort = Sort.ofNumber(value);
      if (Intrinsics.isMath(Members.owner(field))) {
        return in.log.number(value, where);
      }
    } else if (constant instanceof Boolean truth) {
      value = truth ? 1 : 0;
    }
    List<Object> identity = List.of(shared ? 0 : owner.symbol(), field);
    return in.log.leaf(variable ? Form.VARIABLE : Form.DATA, sort, where, field, value, identity);
  }

  /** Returns any one element of an array or a collection. */
  Value anyElement(Value array, Sort sort, TreePath where) {
    return element(array, in.log.data(Sort.INTEGER, where), sort, where);
  }

  Value element(Value array, Term index, Sort sort, TreePath where) {
    if (array instanceof LocalArray local) {
      Value found = oneOf(local.candidates(index.value()), sort, where);
      // One term may stand for all the elements, and two of those must not cancel.
      return found instanceof Term any
              && any.sort().isNumber()
              && any.form() != Form.ONE_OF
              && local.hasUnknownIndices()
          ? in.log.opaque(Form.ONE_OF, any.sort(), where, List.of(any))
          : found;
    }
    Term whole = in.asTerm(array, where);
    Element declaration = whole.declaration();
    List<Term> elements = new ArrayList<>();
    for (Term part : whole.parts()) {
      boolean selector = whole.form() == Form.CHOICE && elements.isEmpty();
      elements.add(selector ? part : in.asTerm(element(part, index, sort, where), where));
    }
    if (whole.form() == Form.CHOICE) {
      return in.log.make(Form.CHOICE, where, elements);
    }
    if (whole.form() == Form.DECLARED && declaration != null) {
      return in.log.declared(declaration, whole.where(), elements.get(0));
    }
    if (whole.varies() && whole.form() != Form.VARIABLE) {
      return in.log.opaque(Form.ONE_OF, sort, where, elements);
    }
    if (whole.varies()) {
      return in.log.element(whole, index, sort, where);
    }
    List<Object> identity = List.of(whole.symbol(), index.symbol());
    return in.log.leaf(Form.DATA, sort, where, declaration, Double.NaN, identity);
  }

  LocalArray copy(Value array, TreePath where) {
    return LocalArray.ofAny(anyElement(array, sortOfScalars(array), where));
  }

  /** Notes that code which is not followed may have filled an array with any data. */
  void overwrite(LocalArray array, TreePath where) {
    for (Value held : array.candidates(Double.NaN)) {
      if (held instanceof LocalArray row) {
        overwrite(row, where);
      } else if (held instanceof Term term) {
        array.store(Double.NaN, in.log.data(term.sort(), where));
        return;
      }
    }
  }

  /** Returns the sort of what an array or a collection holds directly, as far as it is known. */
  static Sort sortOfElements(Value array) {
    boolean isVariable = array instanceof Term term && term.form() == Form.VARIABLE;
    return isVariable ? sortOfScalars(array) : Sort.OBJECT;
  }

  static Sort sortOfScalars(Value array) {
    Element field = array instanceof Term term ? term.declaration() : null;
    return field instanceof VariableElement ? Sort.ofElements(field.asType()) : Sort.REAL;
  }

  /** Returns a term for each value that an array of numbers may hold. */
  List<Term> contents(Value array, TreePath where) {
    List<Value> values =
        array instanceof LocalArray local
            ? local.candidates(Double.NaN)
            : List.of(anyElement(array, Sort.REAL, where));
    return values.stream().map(value -> in.asTerm(value, where)).toList();
  }

  Value oneOf(List<Value> candidates, Sort sort, TreePath where) {
    if (candidates.isEmpty()) {
      return in.log.data(sort, where);
    }
    Value first = candidates.get(0);
    // A constant may have been overwritten by a later turn of a loop, so it does not stay known.
    if (candidates.size() == 1 && !(first instanceof Term term && term.isKnown())) {
      return first;
    }
    if (candidates.stream().allMatch(Term.class::isInstance)) {
      List<Term> terms = candidates.stream().map(Term.class::cast).toList();
      return in.log.opaque(Form.ONE_OF, Sort.covering(terms), where, terms);
    }
    return merged(candidates, where);
  }

  /** Returns one array that stands for several, with the contents of them all. */
  Value merged(List<Value> arrays, TreePath where) {
    LocalArray merged = null;
    for (Value array : arrays) {
      merged = array instanceof LocalArray local ? local : merged;
    }
    if (merged == null) {
      return arrays.get(0);
    }
    for (Value array : arrays) {
      if (array instanceof LocalArray other && !other.equals(merged)) {
        List<Value> held = merged.candidates(Double.NaN);
        for (Value value : other.candidates(Double.NaN)) {
          if (!held.contains(value)) {
            merged.store(Double.NaN, value);
          }
        }
      } else if (array instanceof Term whole && whole.varies()) {
        merged.store(Double.NaN, anyElement(whole, sortOfScalars(whole), where));
      }
    }
    return merged;
  }

  /** Returns a value as it is once stored in a declaration, whose unit it must have. */
  Value declared(@Nullable Element declaration, Value value, TreePath where) {
    if (declaration == null || Members.unitText(declaration) == null) {
      return value;
    }
    if (value instanceof LocalArray array) {
      array.candidates(Double.NaN).forEach(cell -> declared(declaration, cell, where));
    }
    return value instanceof Term term ? in.log.declared(declaration, where, term) : value;
  }

  /** Interprets {@code target = value}, where {@code whole} is the assignment. */
  void assign(TreePath whole, TreePath target, Value value, Frame frame) {
    if (target.getLeaf() instanceof ParenthesizedTree parenthesized) {
      assign(whole, new TreePath(target, parenthesized.getExpression()), value, frame);
    } else if (target.getLeaf() instanceof ArrayAccessTree access) {
      Value array = in.evaluate(target, access.getExpression(), frame);
      Term index = in.expressions.index(new TreePath(target, access.getIndex()), frame);
      assignElement(whole, target, array, index, value);
    } else {
      Element element = in.trees.getElement(target);
      if (element == null || element.getKind() == ElementKind.FIELD) {
        assignOutside(whole, target, in.term(whole, target.getLeaf(), frame), value);
      } else {
        frame.locals.put(element, declared(element, value, whole));
      }
    }
  }

  void assignElement(TreePath whole, TreePath target, Value array, Term index, Value value) {
    if (array instanceof LocalArray local) {
      store(local, index, declared(local.declaration(), value, whole));
    } else {
      assignOutside(whole, target, in.asTerm(array, target), value);
    }
  }

  private void store(LocalArray array, Term index, Value value) {
    boolean novel = true;
    for (Value held : array.candidates(index.value())) {
      novel &= !Loops.covers(held, value);
    }
    widenings += novel ? 1 : 0;
    array.store(index.value(), value);
  }

  private void assignOutside(TreePath whole, TreePath target, Term old, Value value) {
    if (old.varies()) {
      in.reject(
          Tag.VARIABLE_ASSIGNMENT,
          whole,
          "%s assigns to the variable %s, whose value the solver chooses."
              .formatted(in.reporter.quote(whole), old.variable()),
          "Compare with '==' in a constraint, compute in a local, or set a start value in the"
              + " constructor.");
    } else if (value.varies()) {
      in.reject(
          Tag.VARIABLE_AS_DATA,
          whole,
          "%s is data, and cannot hold an expression of the variable %s."
              .formatted(in.reporter.quote(target), value.variable()),
          "Keep the expression in a local, or return it from a method.");
    } else {
      declared(old.declaration(), value, whole);
    }
  }
}
