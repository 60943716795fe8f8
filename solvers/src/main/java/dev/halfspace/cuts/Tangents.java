package dev.halfspace.cuts;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.kernel.Budget;
import dev.halfspace.presolve.Implications;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes clean tangent cuts of a convex program's rows, also at points where a row is undefined or
 * too steep. Once strengthened, it gives chords for integers and tilts cuts along their switches.
 */
public final class Tangents {
  /** A violation below this share of a cut's size is rounding. */
  private static final double ROUNDING = 1e-11;

  private static final double INTEGRALITY = 1e-6;

  private static final int RETREAT_STEPS = 40;

  private final Program program;
  private final List<ConvexRow> rows;
  private final double[] lower;
  private final double[] upper;
  private final CutHygiene hygiene;
  private final List<List<Switch>> switches = new ArrayList<>();
  private final List<double[]> anchors = new ArrayList<>();
  private final BitSet trusted = new BitSet();
  private boolean chords;

  public Tangents(Program program) {
    this.program = program;
    rows = ConvexRow.allOf(program);
    lower = program.lowerBounds();
    upper = program.upperBounds();
    for (int j : program.integerColumns()) {
      lower[j] = Math.ceil(lower[j] - INTEGRALITY);
      upper[j] = Math.floor(upper[j] + INTEGRALITY);
    }
    hygiene = new CutHygiene(lower, upper);
    double[] inside = new double[lower.length];
    for (int j = 0; j < inside.length; j++) {
      double margin = Math.min(1, (upper[j] - lower[j]) / 2);
      inside[j] = Math.max(lower[j] + margin, Math.min(upper[j] - margin, 1));
    }
    for (ConvexRow row : rows) {
      switches.add(List.of());
      anchors.add(row.localOf(inside));
    }
  }

  /** Lets a row that is curved in one integer be cut by chords. */
  public void useChords() {
    chords = true;
  }

  /** Finds each row's switches, which give perspective cuts. */
  public void useSwitches(Budget budget) {
    boolean[] wanted = new boolean[lower.length];
    for (ConvexRow row : rows) {
      for (int j : row.columns()) {
        wanted[j] = true;
      }
    }
    Implications implications = new Implications(program, wanted, budget);
    for (int k = 0; k < rows.size() && !budget.expired(); k++) {
      if (!rows.get(k).function().holdsOracle()) {
        switches.set(k, Switch.of(rows.get(k), program, implications));
      }
    }
  }

  public List<ConvexRow> rows() {
    return rows;
  }

  public CutHygiene hygiene() {
    return hygiene;
  }

  /** Returns the columns that a cut may hold, ascending. */
  public int[] columns() {
    BitSet held = new BitSet();
    for (int k = 0; k < rows.size(); k++) {
      for (int j : rows.get(k).columns()) {
        held.set(j);
      }
      for (Switch each : switches.get(k)) {
        held.set(each.binary());
      }
    }
    int[] columns = new int[held.cardinality()];
    for (int k = 0, j = -1; k < columns.length; k++) {
      j = held.nextSetBit(j + 1);
      columns[k] = j;
    }
    return columns;
  }

  /** Returns the largest violation of a row; infinity where one is undefined. */
  public double violation(double[] x) {
    double worst = 0;
    for (ConvexRow row : rows) {
      worst = Math.max(worst, row.value(x));
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  /** Returns row {@code k}'s cut that touches at a local point, or as near to it as can be. */
  public @Nullable LinearRow touching(int k, double[] point) {
    LinearRow raw = raw(k, point);
    for (int step = RETREAT_STEPS / 2; step >= 0 && !isUsable(raw); step -= 4) {
      raw = raw(k, toward(anchors.get(k), point, Math.scalb(1.0, -step)));
    }
    if (raw == null) {
      return null;
    }
    return hygiene.clean(switches.get(k).isEmpty() ? raw : switches.get(k).get(0).tilt(raw));
  }

  /**
   * Returns the deepest cut of row {@code k} that {@code x} violates by more than {@code least}.
   */
  public @Nullable LinearRow separating(int k, double[] x, double least) {
    ConvexRow row = rows.get(k);
    if (switches.get(k).isEmpty() && !hasChords(row) && row.value(x) <= least) {
      return null;
    }
    double[] point = row.localOf(x);
    LinearRow plain = raw(k, point);
    if (isUsable(plain)) {
      anchors.set(k, anchorFor(k, point));
    } else {
      plain = retreated(k, point, x, least);
    }
    LinearRow best = plain;
    for (Switch each : switches.get(k)) {
      best = plain == null ? best : deeper(best, each.tilt(plain), x);
      double[] stretched = row.localOf(x);
      LinearRow far = each.stretch(stretched, x) ? raw(k, stretched) : null;
      best = far != null && isUsable(far) ? deeper(best, each.tilt(far), x) : best;
    }
    LinearRow cut = best != null && best.violation(x) > least ? hygiene.clean(best) : null;
    return cut != null && cut.violation(x) > ROUNDING * (1 + Math.abs(cut.upper())) ? cut : null;
  }

  /**
   * Returns the program with each switched-off term as its perspective, if there is such a term.
   */
  public Optional<Program> perspectiveForm() {
    Draft draft = null;
    for (int k = 0; k < rows.size(); k++) {
      if (hasPerspective(k)) {
        draft = draft == null ? program.draft() : draft;
        draft
            .rows()
            .set(
                rows.get(k).row(),
                Row.atMost("perspective", switches.get(k).get(0).perspective(), 0));
      }
    }
    return draft == null ? Optional.empty() : Optional.of(draft.build());
  }

  /** Returns row {@code k}'s cut at a point of the {@link #perspectiveForm}. */
  public @Nullable LinearRow touchingPerspective(int k, double[] x) {
    return touching(
        k, hasPerspective(k) ? switches.get(k).get(0).stretchSmoothed(x) : rows.get(k).localOf(x));
  }

  private boolean hasPerspective(int k) {
    return !switches.get(k).isEmpty() && switches.get(k).get(0).pins();
  }

  /** Returns a cut for each row that {@code x} violates by more than {@code least}. */
  public List<LinearRow> separating(double[] x, double least) {
    List<LinearRow> cuts = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      LinearRow cut = separating(k, x, least);
      if (cut != null) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  /** Keeps the anchor unless the row is undefined there; an oracle is not asked just for this. */
  private double[] anchorFor(int k, double[] defined) {
    ConvexRow row = rows.get(k);
    if (trusted.get(k) || row.function().holdsOracle()) {
      return anchors.get(k);
    }
    trusted.set(k);
    return isUsable(raw(k, anchors.get(k))) ? anchors.get(k) : defined;
  }

  /** Walks from the anchor toward a point that has no usable tangent, until one cuts it off. */
  private @Nullable LinearRow retreated(int k, double[] point, double[] x, double least) {
    double[] inner = anchors.get(k);
    double[] outer = point;
    LinearRow best = null;
    double violation = rows.get(k).value(x);
    double wanted = Math.max(least, violation < 1 ? violation / 2 : 1);
    for (int step = 0; step < RETREAT_STEPS; step++) {
      double[] middle = toward(inner, outer, 0.5);
      LinearRow cut = raw(k, middle);
      if (cut == null || !isUsable(cut)) {
        outer = middle;
      } else if (cut.violation(x) > wanted) {
        return cut;
      } else {
        best = deeper(best, cut, x);
        inner = middle;
      }
    }
    return best;
  }

  private static double[] toward(double[] target, double[] from, double share) {
    double[] point = new double[from.length];
    for (int k = 0; k < point.length; k++) {
      point[k] = from[k] + share * (target[k] - from[k]);
    }
    return point;
  }

  private static LinearRow deeper(@Nullable LinearRow known, LinearRow other, double[] x) {
    return known != null && known.violation(x) >= other.violation(x) ? known : other;
  }

  private boolean hasChords(ConvexRow row) {
    int[] curved = row.curvedColumns();
    return chords
        && curved.length == 1
        && program.column(curved[0]).integer()
        && upper[curved[0]] > lower[curved[0]]
        && !row.function().holdsOracle();
  }

  private boolean isUsable(@Nullable LinearRow cut) {
    return cut != null && hygiene.isMendable(cut);
  }

  /** Convexity is proven only within the bounds, so this first moves the point into them. */
  private @Nullable LinearRow raw(int k, double[] point) {
    ConvexRow row = rows.get(k);
    int[] curved = row.curvedColumns();
    for (int c = 0; c < point.length; c++) {
      point[c] = Math.max(lower[curved[c]], Math.min(upper[curved[c]], point[c]));
    }
    LinearRow chord =
        hasChords(row) ? row.chord(Math.min(Math.floor(point[0]), upper[curved[0]] - 1)) : null;
    return chord != null ? chord : row.tangent(point);
  }
}
