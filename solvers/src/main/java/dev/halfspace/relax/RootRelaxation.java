package dev.halfspace.relax;

import dev.halfspace.analysis.Propagation;
import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import dev.halfspace.kernel.Budget;
import dev.halfspace.relax.AuxiliaryForm.Factor;
import dev.halfspace.relax.RelaxedLp.Minimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The first step of Peng et al., "Enhanced outer-approximation methods for MINLP via
 * convexification and bound tightening": tighter bounds, and linear cuts from the
 * auxiliary-variable form. Both keep every point of a minimisation that is no worse than a cutoff.
 */
public final class RootRelaxation {
  private static final int MOST_PASSES = 4;
  private static final int CUT_ROUNDS = 8;
  private static final int MOST_LPS_A_PASS = 1000;

  /** A pass solves no more LPs than this number divided by their rows. */
  private static final int MOST_WORK_A_PASS = 2_000_000;

  private static final int PATIENCE = 15;
  private static final double WORTHWHILE = 0.15;

  private final Program program;
  private final AuxiliaryForm form;
  private final Affine objective;
  private final double cutoff;
  private final double[] lower;
  private final double[] upper;
  private final FactorCuts factorCuts;
  private final Propagation propagation;
  private List<LinearRow> cuts = List.of();
  private double bound = Double.NEGATIVE_INFINITY;

  public RootRelaxation(Program program, double cutoff, double feasTol) {
    this.program = program;
    this.cutoff = cutoff;
    form = new AuxiliaryForm(program);
    objective = Affine.partOf(form.linear().objective().body());
    lower = form.linear().lowerBounds();
    upper = form.linear().upperBounds();
    factorCuts = new FactorCuts(form.factors(), lower, upper);
    propagation = Propagation.of(form.exact(), feasTol);
  }

  /** Tightens by propagation alone. */
  public void propagate() {
    if (!propagation.tighten(lower, upper, cutoff)) {
      bound = cutoff;
    }
  }

  /** Makes the cuts: each factor's envelopes, refined at the optima of the linear relaxation. */
  public void convexify(Budget budget) {
    try (RelaxedLp lp = new RelaxedLp(lower, upper)) {
      relax(lp, budget);
    }
  }

  /**
   * Tightens by optimisation and by marginals, with new envelopes after each pass that gains.
   *
   * @param frugal whether to stop as soon as few LPs gain
   */
  public void reduceRanges(boolean frugal, Budget budget) {
    boolean[] inFactor = new boolean[lower.length];
    for (Factor factor : form.factors()) {
      for (int k = 0; k < factor.operator().size(); k++) {
        inFactor[factor.operator().argument(k).column()] = true;
      }
    }
    boolean gains = true;
    for (int pass = 0; pass < MOST_PASSES && gains && bound < cutoff && !budget.expired(); pass++) {
      try (RelaxedLp lp = new RelaxedLp(lower, upper)) {
        RangeReduction reduction = new RangeReduction(form.linear(), lp, lower, upper);
        relax(lp, budget).ifPresent(minimum -> reduction.byMarginals(minimum, cutoff));
        if (Double.isFinite(cutoff)) {
          double room = cutoff - objective.constant();
          lp.add(List.of(LinearRow.atMost(objective.columns(), objective.weights(), room)));
        }
        int affordable = MOST_WORK_A_PASS / (1 + form.linear().rows().size() + cuts.size());
        reduction.byOptimisation(
            inFactor,
            Math.min(MOST_LPS_A_PASS, affordable),
            frugal ? PATIENCE : Integer.MAX_VALUE,
            budget);
        gains = reduction.hasProgressed(frugal ? WORTHWHILE : 0);
      }
      propagate();
    }
  }

  private Optional<Minimum> relax(RelaxedLp lp, Budget budget) {
    List<LinearRow> rows = new ArrayList<>();
    for (Row row : form.linear().rows()) {
      rows.add(LinearRow.of(row));
    }
    cuts = factorCuts.spread();
    rows.addAll(cuts);
    lp.add(rows);
    Optional<Minimum> minimum = lp.minimise(objective, budget);
    for (int round = 0; minimum.isPresent(); round++) {
      bound = Math.max(bound, Math.min(cutoff, minimum.get().bound()));
      List<LinearRow> more =
          round < CUT_ROUNDS ? factorCuts.separate(minimum.get().point()) : List.of();
      if (more.isEmpty()) {
        break;
      }
      cuts.addAll(more);
      lp.add(more);
      minimum = lp.minimise(objective, budget);
    }
    return minimum;
  }

  /** Returns a value below which there is no point. */
  public double bound() {
    return bound;
  }

  /** Returns the program in its tightened bounds. */
  public Program tightened() {
    return withBounds(program.draft()).build();
  }

  /**
   * Returns the tightened program with the auxiliary columns appended, and after its own rows the
   * linear ones that hold them: the form of each nonlinear row, and the cuts.
   */
  public Program convexified() {
    Program linear = form.linear();
    Draft draft = program.draft();
    draft.columns().addAll(linear.columns().subList(program.variableCount(), lower.length));
    for (int i = 0; i < linear.rows().size(); i++) {
      if (i >= program.rows().size() || !program.row(i).isLinear()) {
        draft.add(linear.row(i));
      }
    }
    for (LinearRow cut : cuts) {
      draft.add(
          Row.atMost("envelope", new Affine(cut.columns(), cut.weights(), 0).node(), cut.upper()));
    }
    return withBounds(draft).build();
  }

  /** Returns the objective as a linear function of the columns of {@link #convexified}. */
  public Node linearObjective() {
    return form.linear().objective().body();
  }

  /** Returns what each auxiliary column stands for. */
  public List<Node> meanings() {
    return form.meanings();
  }

  /** Returns a point of the program with the values of the auxiliary columns appended. */
  public double[] completed(double[] x) {
    double[] values = Tape.of(form.meanings()).rootValues(x, 0);
    double[] point = Arrays.copyOf(x, lower.length);
    System.arraycopy(values, 0, point, program.variableCount(), values.length);
    return point;
  }

  private Draft withBounds(Draft draft) {
    for (int j = 0; j < draft.columns().size(); j++) {
      draft.columns().set(j, draft.columns().get(j).withBounds(lower[j], upper[j]));
    }
    return draft;
  }
}
