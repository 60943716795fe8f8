package dev.halfspace.processor.check;

import javax.lang.model.element.ExecutableElement;

/**
 * A constraint or the objective, interpreted.
 *
 * @param convex whether {@code @Convex} covers it
 */
record Root(ExecutableElement method, Role role, Term term, boolean convex) {
  enum Role {
    CONSTRAINT,
    MINIMIZE,
    MAXIMIZE
  }

  /** Returns "the constraint 'balance'", or the like. */
  String describe() {
    return (role == Role.CONSTRAINT ? "the constraint '" : "the objective '")
        + method.getSimpleName()
        + "'";
  }
}
