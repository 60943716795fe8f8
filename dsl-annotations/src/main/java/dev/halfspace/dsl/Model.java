package dev.halfspace.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a top-level or static nested class as an optimisation model. Its {@link Var} fields are the
 * variables, and all its other fields are data. A subclass is a model too: it inherits, and may
 * override, the constraints and the objective.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Model {}
