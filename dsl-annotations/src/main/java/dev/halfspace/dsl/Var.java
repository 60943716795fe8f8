package dev.halfspace.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field as a variable: a {@code double} is continuous, an {@code int} is integer and a
 * {@code boolean} is binary. An array of them, of any rank and ragged too, holds one variable for
 * each element. The value of the field is the start point; a solve writes a feasible point back.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Var {
  /** Returns the lower bound. A bound that comes from data is written as a constraint. */
  double min() default Double.NEGATIVE_INFINITY;

  /** Returns the upper bound. */
  double max() default Double.POSITIVE_INFINITY;
}
