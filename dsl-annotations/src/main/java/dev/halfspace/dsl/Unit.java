package dev.halfspace.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a physical unit, so that dimensions and scales are checked at compile time. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.FIELD,
  ElementType.PARAMETER,
  ElementType.RECORD_COMPONENT,
  ElementType.METHOD,
  ElementType.LOCAL_VARIABLE
})
public @interface Unit {
  /** Returns the unit, such as {@code "kJ/(kg*K)"}. */
  String value();
}
