package dev.halfspace.problem;

import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Notation;
import dev.halfspace.graph.Program;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A model with some variables fixed and some constraints switched off. Pass it to {@code
 * Halfspace.solve} in place of the model: each solve reads the model's present data, starts from
 * the values in its fields, and writes its point back.
 *
 * <p>A name selects what is called so, and all under it: {@code on} selects {@code on[0]} and
 * {@code on[1]}, and {@code plants[0]} all that belongs to that block. Where calls overlap, the
 * later one holds. A name that selects nothing is a {@link ModelException} when the problem is
 * built.
 */
public final class Scenario {
  /** Stands for the value that the variable's own field holds. */
  private static final double PRESENT_VALUE = Double.NaN;

  private final Object model;
  private final Selection<Double> fixed = new Selection<>("variable");
  private final Selection<Boolean> disabled = new Selection<>("constraint");

  private Scenario(Object model) {
    this.model = model;
  }

  /** Returns a scenario, with no change yet, of a {@code @Model} object or a {@link Problem}. */
  public static Scenario of(Object model) {
    return new Scenario(Objects.requireNonNull(model));
  }

  /** Returns the model that this scenario changes. */
  public Object model() {
    return model;
  }

  /** Fixes variables at the values that their fields hold when the problem is built. */
  public Scenario fix(String variables) {
    fixed.put(variables, PRESENT_VALUE);
    return this;
  }

  /** Fixes variables at a value, which must lie within their bounds. */
  public Scenario fix(String variables, double value) {
    if (!Double.isFinite(value)) {
      throw new ModelException("'" + variables + "' cannot be fixed at " + value + ".");
    }
    fixed.put(variables, value);
    return this;
  }

  /** Fixes binary variables. */
  public Scenario fix(String variables, boolean value) {
    return fix(variables, value ? 1 : 0);
  }

  /** Lets variables move within their bounds again. */
  public Scenario free(String variables) {
    fixed.put(variables, null);
    return this;
  }

  /**
   * Switches constraints off: a whole method such as {@code ramp}, or a row such as {@code
   * ramp[3]}.
   */
  public Scenario disable(String constraints) {
    disabled.put(constraints, true);
    return this;
  }

  /** Switches constraints on again. */
  public Scenario enable(String constraints) {
    disabled.put(constraints, null);
    return this;
  }

  /**
   * Returns a problem with this scenario's changes; {@link Problem#of} applies them to its own
   * model.
   */
  public Problem applyTo(Problem problem) {
    Draft draft = ((Program) problem).draft();
    Selection<Double>.Pass values = fixed.pass();
    draft.columns().replaceAll(column -> fix(column, values.get(column.name())));
    values.finish();
    Selection<Boolean>.Pass off = disabled.pass();
    draft.rows().removeIf(row -> off.get(row.name()) != null);
    draft.clauses().removeIf(clause -> off.get(clause.name()) != null);
    draft.orderedSets().removeIf(set -> off.get(set.name()) != null);
    off.finish();
    return draft.build();
  }

  private static Column fix(Column column, @Nullable Double given) {
    if (given == null) {
      return column;
    }
    double value = given.isNaN() ? column.start() : given;
    if (!(value >= column.lower() && value <= column.upper())
        || (column.integer() && value != Math.rint(value))) {
      throw new ModelException(
          "'%s' cannot be fixed at %s: it is %s from %s to %s."
              .formatted(
                  column.name(),
                  Notation.number(value),
                  column.integer() ? "an integer" : "a number",
                  Notation.number(column.lower()),
                  Notation.number(column.upper())));
    }
    return column.withBounds(value, value).withStart(value);
  }
}
