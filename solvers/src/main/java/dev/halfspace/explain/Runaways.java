package dev.halfspace.explain;

import dev.halfspace.Cause;
import dev.halfspace.Explanation;
import dev.halfspace.Status;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.kernel.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * Finds variables that must all be free to run off for a model to be unbounded: a bound on any one,
 * with the others that are not named held near a feasible point, makes it bounded. Member {@code
 * 2j} is that column {@code j} may fall, and {@code 2j + 1} that it may rise.
 */
final class Runaways {
  /** How far a held variable may stray from the point, besides its own size. */
  private static final double LEEWAY = 1e3;

  private final Program program;
  private final double[] point;

  Runaways(Program program, double[] point) {
    this.program = program;
    this.point = point;
  }

  Explanation find(Function<Program, DeletionFilter.Answer> isUnbounded, Budget budget) {
    int size = 2 * program.variableCount();
    DeletionFilter filter = new DeletionFilter(size, free -> isUnbounded.apply(held(free)), budget);
    for (int member = 0; member < size; member++) {
      Column column = program.column(member / 2);
      if (Double.isFinite(member % 2 == 0 ? column.lower() : column.upper())) {
        filter.drop(member);
      }
    }
    filter.shrink(0, size);
    List<Cause> causes = filter.kept().stream().mapToObj(this::cause).toList();
    return new Explanation(Status.UNBOUNDED, causes, filter.isIrreducible());
  }

  private Program held(BitSet free) {
    Draft draft = program.draft();
    for (int j = 0; j < point.length; j++) {
      Column column = program.column(j);
      double reach = Math.ceil(LEEWAY + Math.abs(point[j]));
      boolean mayFall = free.get(2 * j) || Double.isFinite(column.lower());
      boolean mayRise = free.get(2 * j + 1) || Double.isFinite(column.upper());
      draft
          .columns()
          .set(
              j,
              column.withBounds(
                  mayFall ? column.lower() : point[j] - reach,
                  mayRise ? column.upper() : point[j] + reach));
    }
    return draft.build();
  }

  private Cause cause(int member) {
    String name = program.column(member / 2).name();
    return member % 2 == 0
        ? new Cause(Cause.Kind.FALLS, name, name + " falls", "", 0)
        : new Cause(Cause.Kind.RISES, name, name + " rises", "", 0);
  }
}
