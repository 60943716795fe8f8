package dev.halfspace.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.binding.ModelBinding;
import dev.halfspace.derivative.Evaluator;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.graph.Clause;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.PointCheck;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;

/**
 * Holds a model's graph against its own Java at random points: the objective, each constraint's
 * truth, and for a row named {@code c} the gap between methods {@code cLeft} and {@code cRight}.
 */
final class Agreement {
  private static final int POINTS = 25;
  private static final double RELATIVE_ERROR = 1e-9;

  private final Object model;
  private final ModelBinding binding;
  private final Program program;

  private Agreement(Object model) {
    this.model = model;
    binding = ModelBinding.of(model);
    program = binding.program();
  }

  static void check(Object model) throws Exception {
    Agreement agreement = new Agreement(model);
    Random random = new Random(1);
    for (int k = 0; k < POINTS; k++) {
      agreement.checkAt(agreement.point(random));
    }
  }

  private double[] point(Random random) {
    double[] x = new double[program.variableCount()];
    for (int j = 0; j < x.length; j++) {
      Column column = program.column(j);
      double low = Math.max(column.lower(), -4);
      double high = Math.min(column.upper(), low + 8);
      x[j] =
          column.integer()
              ? low + random.nextInt((int) (high - low) + 1)
              : random.nextDouble(low, high);
    }
    return x;
  }

  private void checkAt(double[] x) throws Exception {
    binding.writeBack(x);
    Method objective = method(program.objective().name());
    if (objective != null) {
      double java = ((Number) objective.invoke(model)).doubleValue();
      assertValue(objective.getName(), program.objective().written(), x, 0, java, java);
    }
    for (Class<?> type = model.getClass(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.isAnnotationPresent(Constraint.class)) {
          method.setAccessible(true);
          assertThat(holds(method.getName(), x))
              .as("%s.%s", type.getName(), method.getName())
              .isEqualTo(method.invoke(model));
        }
      }
    }
    for (Row row : program.rows()) {
      Method left = method(row.name() + "Left");
      if (left != null && !row.body().isConstant()) {
        double a = (double) left.invoke(model);
        double b = (double) method(row.name() + "Right").invoke(model);
        double bound = Double.isFinite(row.upper()) ? row.upper() : row.lower();
        // The methods are written as left <= right; a row with a lower bound has its sides swapped.
        double gap = Double.isFinite(row.upper()) ? a - b : b - a;
        assertValue(row.name(), row.written(), x, bound, gap, Math.abs(a) + Math.abs(b));
      }
    }
  }

  /** Checks the plain graph, and the compiled kernels where the function is smooth. */
  private void assertValue(
      String name, Node written, double[] x, double shift, double java, double size) {
    var tolerance = within(RELATIVE_ERROR * (1 + Math.abs(size)));
    String where = model.getClass().getName() + "." + name;
    assertThat(Tape.of(written.plain()).rootValues(x, 0)[0] - shift)
        .as(where)
        .isCloseTo(java, tolerance);
    if (written.isSmooth()) {
      double[] compiled = new double[1];
      Evaluator.of(x.length, List.of(written)).values(x, compiled);
      assertThat(compiled[0] - shift).as(where + ", compiled").isCloseTo(java, tolerance);
    }
  }

  private boolean holds(String constraint, double[] x) {
    Draft draft = program.draft();
    draft.setObjective(dev.halfspace.graph.Objective.NONE);
    draft.rows().removeIf((Row row) -> !belongs(row.name(), constraint));
    draft.clauses().removeIf((Clause clause) -> !belongs(clause.name(), constraint));
    draft.orderedSets().removeIf(set -> !belongs(set.name(), constraint));
    PointCheck check = new PointCheck(draft.build(), 0);
    return check.accepts(check.check(x));
  }

  private static boolean belongs(String name, String constraint) {
    return name.startsWith(constraint)
        && (name.equals(constraint) || "[#~".indexOf(name.charAt(constraint.length())) >= 0);
  }

  private Method method(String name) {
    for (Class<?> type = model.getClass(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name) && method.getParameterCount() == 0) {
          method.setAccessible(true);
          return method;
        }
      }
    }
    return null;
  }
}
