package dev.halfspace.generated;

import dev.halfspace.graph.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A number or a truth value that may depend on variables. Whether it does is known only while the
 * model is built: a term made of data alone computes exactly as Java does, and can be data again.
 */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public abstract class Term {
  Term() {}

  /** Returns the graph, which may be a sum that is not settled yet. */
  abstract Node node();

  /** Returns real data as a term. */
  public static Term of(double value) {
    return new Datum(value);
  }

  /** Returns integer data as a term. */
  public static Term of(long value) {
    return new Datum(value);
  }

  /** Returns a truth value as a term. */
  public static Term of(boolean value) {
    return value ? Datum.TRUE : Datum.FALSE;
  }

  /** Returns what a call gave, a term or a boxed primitive, as a term. */
  public static Term from(@Nullable Object value) {
    if (value instanceof Term term) {
      return term;
    }
    if (value instanceof Boolean truth) {
      return of(truth);
    }
    if (value instanceof Character character) {
      return of((long) character);
    }
    Number number = (Number) Objects.requireNonNull(value, "a number is null");
    boolean real = value instanceof Double || value instanceof Float;
    return real ? of(number.doubleValue()) : of(number.longValue());
  }

  /** Does the same for a boxed value, which may be null. */
  public static @Nullable Term fromNullable(@Nullable Object value) {
    return value == null ? null : from(value);
  }

  /** Adds real terms from left to right. */
  public static Term sum(Term... terms) {
    Term sum = terms[0];
    for (int k = 1; k < terms.length; k++) {
      sum = sum.plus(terms[k]);
    }
    return sum;
  }

  /** Returns the real sum. */
  public final Term plus(Term other) {
    return Arithmetic.add(this, 1, other);
  }

  /** Returns the real difference. */
  public final Term minus(Term other) {
    return Arithmetic.add(this, -1, other);
  }

  /** Returns the real product. */
  public final Term times(Term other) {
    return Arithmetic.multiply(this, other);
  }

  /** Returns the real quotient. */
  public final Term over(Term other) {
    return Arithmetic.divide(this, other);
  }

  /** Returns the real negative. */
  public final Term negate() {
    return Arithmetic.multiply(new Datum(-1.0), this);
  }

  /** Applies a binary operator of Java whose result has the given primitive type. */
  public final Term operate(String type, String operator, Term other) {
    return Arithmetic.operate(type, this, operator, other);
  }

  /** Returns the new value of a compound assignment, whose operands Java promotes to one type. */
  public final Term update(String type, String promoted, String operator, Term operand) {
    if (type.equals("boolean")) {
      return Conditions.connect(this, operator, operand);
    }
    Term value = operate(promoted, operator, operand);
    boolean rounds = Arithmetic.isReal(promoted) && !Arithmetic.isReal(type);
    return rounds ? value.cast(type) : value.wrap(type);
  }

  /** Rounds to an integer type, which only data can be. */
  public final Term cast(String type) {
    return datum().convert(type);
  }

  /** Converts data to another type; what depends on variables never overflows. */
  public final Term wrap(String type) {
    return this instanceof Datum datum ? datum.convert(type) : this;
  }

  /** Applies a function of {@link Math} of one argument, or {@code square}. */
  public final Term apply(String function) {
    return Functions.apply(function, this);
  }

  /** Applies a function of {@link Math} of two arguments. */
  public final Term apply(String function, Term second) {
    return Functions.apply(function, this, second);
  }

  /** Returns the logical negation. */
  public final Term not() {
    if (this instanceof Datum datum) {
      return of(!datum.truth());
    }
    return this instanceof Negation negation ? negation.operand : new Negation(this);
  }

  /** Returns the data that this term has to be. */
  public final double doubleValue() {
    return datum().real;
  }

  /** Returns the data that this term has to be. */
  public final long longValue() {
    return datum().whole;
  }

  /** Returns the data that this term has to be. */
  public final int intValue() {
    return (int) datum().whole;
  }

  /** Returns the data that this term has to be. */
  public final boolean booleanValue() {
    return datum().truth();
  }

  final Datum datum() {
    if (this instanceof Datum datum) {
      return datum;
    }
    throw Fault.variableAsData();
  }
}
