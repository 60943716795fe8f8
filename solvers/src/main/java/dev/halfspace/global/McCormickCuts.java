package dev.halfspace.global;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.nlp.NlpResult;
import dev.halfspace.presolve.Formulation;
import dev.halfspace.relax.McCormick;
import dev.halfspace.relax.SafeRows;
import dev.halfspace.search.CutRule;
import dev.halfspace.search.TangentCuts;
import dev.halfspace.search.Workspace;
import dev.halfspace.unbounded.Rays;
import java.util.ArrayList;
import java.util.List;

/** Tangents for the sides of rows that are convex, and McCormick cuts for the others. */
final class McCormickCuts implements CutRule {
  /** A master's point gets the cuts that it breaks by this much. */
  private static final double VIOLATION = 1e-5;

  /** The side {@code sign * function <= limit} of a row. */
  private record Side(McCormick function, int sign, double limit) {}

  private final Workspace workspace;
  private final CutRule tangents;
  private final List<Side> sides = new ArrayList<>();
  private final double[] lower;
  private final double[] upper;

  McCormickCuts(Workspace workspace) {
    this.workspace = workspace;
    tangents = new TangentCuts(workspace);
    Program whole = Formulation.epigraph(workspace.task().program()).master();
    Program master = workspace.formulation().master();
    lower = whole.lowerBounds();
    upper = whole.upperBounds();
    for (int i = 0; i < whole.rows().size(); i++) {
      Row row = whole.row(i);
      if (!row.isLinear()) {
        McCormick function = new McCormick(row.body(), lower, upper);
        if (row.upper() < master.row(i).upper()) {
          sides.add(new Side(function, 1, row.upper()));
        }
        if (row.lower() > master.row(i).lower()) {
          sides.add(new Side(function, -1, -row.lower()));
        }
      }
    }
  }

  /** Returns the epigraph form without the sides of its rows that are not provably convex. */
  static Formulation convexSides(Program program) {
    Formulation epigraph = Formulation.epigraph(program);
    Draft draft = epigraph.master().draft();
    Curvatures curvatures =
        new Curvatures(epigraph.master().lowerBounds(), epigraph.master().upperBounds());
    for (int i = 0; i < draft.rows().size(); i++) {
      Row row = draft.rows().get(i);
      if (!row.isLinear()) {
        Curvature curvature = curvatures.of(row.body());
        double low = curvature.isConcave() ? row.lower() : NEGATIVE_INFINITY;
        double high = curvature.isConvex() ? row.upper() : POSITIVE_INFINITY;
        boolean dropped = low == NEGATIVE_INFINITY && high == POSITIVE_INFINITY;
        draft.rows().set(i, row.withBounds(low, high).withBody(dropped ? Nodes.ZERO : row.body()));
      }
    }
    return epigraph.relaxedTo(draft.build());
  }

  /** Makes the first cuts, at a local optimum of the continuous relaxation, which is no bound. */
  static void start(Workspace workspace) {
    NlpResult relaxed = workspace.nlps().relaxation();
    Rays.seek(workspace.task());
    double[] x = workspace.formulation().extend(relaxed.x());
    workspace.linearizeAt(x, NEGATIVE_INFINITY);
    new McCormickCuts(workspace).cutAt(x, NEGATIVE_INFINITY);
  }

  @Override
  public void atNlp(NlpResult result) {
    tangents.atNlp(result);
    cutAt(workspace.formulation().extend(result.x()), NEGATIVE_INFINITY);
  }

  @Override
  public boolean atMaster(double[] x) {
    boolean added = tangents.atMaster(x);
    return cutAt(x, VIOLATION) || added;
  }

  private boolean cutAt(double[] x, double leastViolation) {
    int before = workspace.pool().size();
    for (Side side : sides) {
      side.function
          .below(side.sign, x)
          .map(plane -> new Affine(plane.columns(), plane.weights(), plane.constant() - side.limit))
          .filter(excess -> excess.value(x) > (excess.size() == 0 ? VIOLATION : leastViolation))
          .flatMap(excess -> SafeRows.atMostZero(excess, lower, upper))
          .ifPresent(workspace.pool()::add);
    }
    return workspace.pool().size() > before;
  }
}
