package dev.halfspace.analysis;

import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Reformulation;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Whether a program is convex once integrality is dropped, and the form that shows it. */
public final class Convexity {
  private final Program form;
  private final String reason;
  private final int refusedRow;
  private final UnaryOperator<double[]> back;

  private Convexity(Program form, String reason, int refusedRow, UnaryOperator<double[]> back) {
    this.form = form;
    this.reason = reason;
    this.refusedRow = refusedRow;
    this.back = back;
  }

  /**
   * Seeks a proof over the columns' bounds, then over the bounds that propagation finds. Logic must
   * have been lowered.
   *
   * @param assume whether to trust a function whose curvature is unknown; one that provably bends
   *     the wrong way, or an equality that cannot be relaxed, is still refused
   */
  public static Convexity of(Program program, boolean assume) {
    if (!program.clauses().isEmpty() || !program.orderedSets().isEmpty()) {
      return refused(program, -1, Source.NONE, "the model holds disjunctions");
    }
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    Convexity proof = overTightened(program, lower, upper);
    if (!proof.isConvex()) {
      proof = restated(program, proof, lower, upper).orElse(proof);
    }
    if (!proof.isConvex() && assume) {
      proof = over(program, lower, upper, true);
      if (!proof.isConvex()) {
        proof = over(program, program.lowerBounds(), program.upperBounds(), true);
      }
    }
    return proof;
  }

  private static Convexity overTightened(Program program, double[] lower, double[] upper) {
    Convexity proof = over(program, lower, upper, false);
    return !proof.isConvex() && Propagation.of(program).tighten(lower, upper)
        ? over(program, lower, upper, false)
        : proof;
  }

  /** Seeks a proof for another program with the same optimum, made for the function that failed. */
  private static Optional<Convexity> restated(
      Program program, Convexity refusal, double[] lower, double[] upper) {
    Row row = refusal.refusedRow < 0 ? null : program.row(refusal.refusedRow);
    Optional<Program> restated =
        NamedSums.of(program, row == null ? program.objective().body() : row.body(), lower, upper);
    if (restated.isEmpty()
        && row != null
        && !ConvexRows.isTwoSided(row)
        && Cones.isDouble(ConvexRows.excess(row))) {
      restated = TightRows.of(program, lower, upper);
    }
    int columns = program.variableCount();
    return restated
        .map(other -> overTightened(other, other.lowerBounds(), other.upperBounds()))
        .filter(Convexity::isConvex)
        .map(
            proof ->
                new Convexity(
                    proof.form, "", -1, x -> Arrays.copyOf(proof.back.apply(x), columns)));
  }

  public boolean isConvex() {
    return reason.isEmpty();
  }

  /** Returns which row is not provably convex and why; nothing for a convex program. */
  public String reason() {
    return reason;
  }

  /** Returns the index of the row that {@link #reason} names, or -1 if it names none. */
  public int refusedRow() {
    return refusedRow;
  }

  /**
   * Returns a program with the same optimum, which keeps the columns and rows in place, and in
   * which each nonlinear row is one-sided and its tangents are valid within the columns' bounds.
   * Without a proof it is the program as given.
   */
  public Program convexForm() {
    return form;
  }

  /** Returns the convex form with its way back, which closes the slack of relaxed equalities. */
  public Reformulation reformulation() {
    return new Reformulation(form, back);
  }

  private static Convexity over(Program program, double[] lower, double[] upper, boolean assume) {
    Curvatures curvatures = new Curvatures(lower, upper);
    Objective objective = program.objective();
    Curvature shape = curvatures.of(objective.body()).times(objective.sign());
    if (!shape.isConvex() && !(assume && shape == Curvature.UNKNOWN)) {
      String what = "the objective '" + objective.name() + "' ";
      return refused(program, -1, objective.source(), what + Reasons.of(objective, lower, upper));
    }
    ConvexRows repairs = new ConvexRows(program, lower, upper);
    Definitions definitions = null;
    Draft draft = program.draft();
    for (int i = 0; i < program.rows().size(); i++) {
      Row row = program.row(i);
      Optional<Row> convex = repairs.convex(row);
      if (convex.isEmpty() && row.lower() == row.upper()) {
        if (definitions == null) {
          definitions =
              new Definitions(
                  program,
                  lower,
                  upper,
                  kept ->
                      repairs.convex(kept).isPresent()
                          || (assume && isPlausible(kept, curvatures)));
        }
        row = definitions.row(i);
        convex = repairs.convex(row);
      }
      if (convex.isEmpty() && !(assume && isPlausible(row, curvatures))) {
        String what = "the constraint '" + row.name() + "' ";
        return refused(program, i, row.source(), what + Reasons.of(row, lower, upper));
      }
      draft.rows().set(i, convex.orElse(row));
    }
    for (int j = 0; j < lower.length; j++) {
      if (lower[j] != program.column(j).lower() || upper[j] != program.column(j).upper()) {
        draft.columns().set(j, program.column(j).withBounds(lower[j], upper[j]));
      }
    }
    return new Convexity(
        draft.build(), "", -1, definitions == null ? double[]::clone : definitions::restore);
  }

  private static boolean isPlausible(Row row, Curvatures curvatures) {
    return !ConvexRows.isTwoSided(row) && curvatures.of(row.body()) == Curvature.UNKNOWN;
  }

  private static Convexity refused(Program program, int row, Source source, String reason) {
    return new Convexity(program, source.prefix() + reason, row, double[]::clone);
  }
}
