package dev.halfspace.problem;

import dev.halfspace.dsl.Oracle;
import dev.halfspace.graph.BlackBox;
import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.OrderedSet;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Problem} whose structure is known only at run time. It is not thread-safe.
 *
 * <pre>{@code
 * ProblemBuilder builder = new ProblemBuilder("plant");
 * Variable flow = builder.real("flow", 0, 10);
 * Variable open = builder.binary("open");
 * builder.require("minimumFlow", open.isTrue().choose(flow.atLeast(5), flow.equalTo(0)));
 * builder.minimize(flow.minus(3).squared().plus(open));
 * Problem problem = builder.build();
 * }</pre>
 */
public final class ProblemBuilder {
  private final Draft draft;
  private final Set<String> variableNames = new HashSet<>();
  private final Set<String> constraintNames = new HashSet<>();
  private final IdentityHashMap<Oracle, BlackBox> convexBoxes = new IdentityHashMap<>();
  private final IdentityHashMap<Oracle, BlackBox> smoothBoxes = new IdentityHashMap<>();

  /** Starts an empty problem, whose name appears in files and reports. */
  public ProblemBuilder(String name) {
    draft = new Draft(name);
  }

  /** Adds a continuous variable without bounds. */
  public Variable real(String name) {
    return real(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Adds a continuous variable. A bound may be infinite. */
  public Variable real(String name, double min, double max) {
    return add(Column.continuous(name, min, max));
  }

  /** Adds an integer variable. A bound may be infinite. */
  public Variable integer(String name, double min, double max) {
    return add(new Column(name, min, max, true, Double.NaN));
  }

  /** Adds a variable that is 0 or 1. */
  public Variable binary(String name) {
    return add(Column.binary(name));
  }

  /** Sets the value at which the search starts a variable. */
  public ProblemBuilder start(Variable variable, double value) {
    int j = own(variable).column();
    if (!Double.isFinite(value)) {
      throw new ModelException("'" + variable + "' cannot start at " + value + ".");
    }
    draft.columns().set(j, draft.columns().get(j).withStart(value));
    return this;
  }

  /**
   * Sets the objective, in place of any earlier one. Without one, any feasible point is optimal.
   */
  public ProblemBuilder minimize(Expression objective) {
    draft.setObjective(new Objective("objective", own(objective), false, Source.NONE));
    return this;
  }

  /** Sets the objective, in place of any earlier one. */
  public ProblemBuilder maximize(Expression objective) {
    draft.setObjective(new Objective("objective", own(objective), true, Source.NONE));
    return this;
  }

  /**
   * Adds a constraint. A comparison becomes a row of this name. The parts of a conjunction are
   * named {@code name#1}, {@code name#2} and so on.
   */
  public ProblemBuilder require(String name, Condition condition) {
    common(this, condition.owner);
    claim(constraintNames, "constraints", name);
    List<Condition> parts = condition.conjuncts();
    for (int k = 0; k < parts.size(); k++) {
      String partName = parts.size() == 1 ? name : name + "#" + (k + 1);
      Condition.Range range = parts.get(k).range;
      if (range == null) {
        draft.clauses().add(new Clause(partName, parts.get(k).node(), Source.NONE));
      } else {
        double shift = range.body().op() == Op.SUM ? range.body().value() : 0;
        Node body = shift == 0 ? range.body() : Nodes.affine(1, range.body(), -shift);
        draft.add(new Row(partName, body, range.lower() - shift, range.upper() - shift));
      }
    }
    return this;
  }

  /** Requires that at most one of the members is nonzero. */
  public ProblemBuilder sos1(String name, Expression... members) {
    return addOrderedSet(name, 1, members);
  }

  /** Requires that at most two of the members are nonzero, and that they are neighbours. */
  public ProblemBuilder sos2(String name, Expression... members) {
    return addOrderedSet(name, 2, members);
  }

  /** Returns the problem as it stands. The builder can go on, and leaves this problem unchanged. */
  public Problem build() {
    return draft.build();
  }

  /** Returns the one box of an oracle, so that all its uses share what it has answered. */
  BlackBox box(Oracle oracle, boolean convex) {
    return (convex ? convexBoxes : smoothBoxes)
        .computeIfAbsent(oracle, unused -> new BlackBox(oracle, convex, Source.NONE));
  }

  private Variable add(Column column) {
    if (!(column.lower() <= column.upper())
        || column.lower() == Double.POSITIVE_INFINITY
        || column.upper() == Double.NEGATIVE_INFINITY) {
      throw new ModelException(
          "'%s' has no value between its min %s and its max %s."
              .formatted(column.name(), column.lower(), column.upper()));
    }
    claim(variableNames, "variables", column.name());
    return new Variable(draft.add(column), this, column);
  }

  private ProblemBuilder addOrderedSet(String name, int width, Expression[] members) {
    List<Node> nodes = new ArrayList<>();
    for (Expression member : members) {
      nodes.add(own(member));
    }
    claim(constraintNames, "constraints", name);
    draft.orderedSets().add(new OrderedSet(name, width, nodes, Source.NONE));
    return this;
  }

  private Node own(Expression expression) {
    common(this, expression.owner);
    return expression.node;
  }

  private static void claim(Set<String> taken, String kind, String name) {
    if (name.isBlank()) {
      throw new ModelException("All " + kind + " need a name, but one is blank.");
    }
    if (!taken.add(name)) {
      throw new ModelException("Two " + kind + " are named '" + name + "'. Rename one.");
    }
  }

  /** Returns the builder that two operands belong to; a constant belongs to none. */
  @SuppressWarnings("ReferenceEquality") // A builder is its identity.
  static @Nullable ProblemBuilder common(@Nullable ProblemBuilder a, @Nullable ProblemBuilder b) {
    if (a != null && b != null && a != b) {
      throw new ModelException("Variables of different builders cannot be mixed.");
    }
    return a == null ? b : a;
  }
}
