package dev.halfspace.engine.light;

import static dev.halfspace.engine.light.Constraints.NONE;

import dev.halfspace.engine.LinearRow;
import dev.halfspace.graph.Affine;
import dev.halfspace.kernel.Budget;
import java.util.Arrays;

/**
 * The dual simplex method on active constraints: as many as there are columns hold with equality,
 * and a violated one takes the place of one of them. So a cut costs nothing until it is active, and
 * any basis is a start for any bounds. Each column has a bound, on the side that its cost favours.
 */
final class DualSimplex {
  enum End {
    OPTIMAL,
    /** No point is below the cutoff. */
    CUT_OFF,
    LIMIT
  }

  private static final Affine NOTHING = new Affine(new int[0], new double[0], 0);
  private static final double SMALLEST_PIVOT = 1e-8;
  private static final double DUAL_TOLERANCE = 1e-9;
  private static final int PIVOTS_BETWEEN_REBUILDS = 1500;
  private static final int PIVOTS_BETWEEN_CHECKS = 32;
  private static final int FEWEST_PIVOTS = 100;
  private static final int PIVOTS_PER_COLUMN = 5;

  final Constraints constraints;

  private final int size;
  private final Affine objective;
  private final Inverse inverse;
  private final SafeBound safe;
  private final double dualTolerance;

  // By place: the constraint, its dual, and 1 if it is at its lower side or else -1.
  private final int[] active;
  private final double[] duals;
  private final int[] sides;

  private final int[] placeOfBound;
  private long[] lastActive = {};
  private long pivots;
  private long rebuilt;
  private double bound;
  private double surplus;
  private double mostWork = Double.POSITIVE_INFINITY;
  private Budget budget = Budget.unlimited();

  DualSimplex(Box box, Affine objective, double tolerance) {
    this.objective = objective;
    size = box.lower().length;
    constraints = new Constraints(box.lower(), box.upper(), tolerance);
    inverse = new Inverse(size);
    safe = new SafeBound(constraints);
    active = new int[size];
    duals = new double[size];
    sides = new int[size];
    placeOfBound = new int[size];
    double largest = Arrays.stream(objective.weights()).map(Math::abs).max().orElse(1);
    dualTolerance = DUAL_TOLERANCE * largest;
    restart();
  }

  /** Forgets the basis. */
  private void restart() {
    activateBounds();
    Arrays.fill(sides, 1);
    recompute();
  }

  private void activateBounds() {
    inverse.setIdentity();
    Arrays.setAll(active, place -> place);
    Arrays.setAll(placeOfBound, j -> j);
    rebuilt = pivots;
  }

  void add(LinearRow row) {
    constraints.add(row);
    if (lastActive.length < constraints.size) {
      lastActive = Arrays.copyOf(lastActive, 2 * constraints.size);
    }
    lastActive[constraints.size - 1] = pivots;
  }

  /** Of the constraints from {@code first} on, keeps about so many that were active last. */
  void forget(int first, int kept) {
    for (int i : active) {
      lastActive[i] = pivots;
    }
    long[] ages = Arrays.copyOfRange(lastActive, first, constraints.size);
    Arrays.sort(ages);
    long oldest = ages[ages.length - kept];
    int[] numbers = constraints.retain(i -> i < first || lastActive[i] >= oldest);
    for (int i = first; i < numbers.length; i++) {
      if (numbers[i] != NONE) {
        lastActive[numbers[i]] = lastActive[i];
      }
    }
    Arrays.setAll(active, place -> numbers[active[place]]);
  }

  void setBounds(int column, double lower, double upper) {
    constraints.lower[column] = lower;
    constraints.upper[column] = upper;
    int place = placeOfBound[column];
    if (place != NONE) {
      followDual(place);
      double step = side(place) - constraints.activity[column];
      if (step != 0) {
        inverse.slide(place, step, constraints);
      }
    }
  }

  private void followDual(int place) {
    if (duals[place] * sides[place] < -dualTolerance) {
      sides[place] = -sides[place];
    }
    if (Double.isInfinite(side(place))) {
      sides[place] = -sides[place];
    }
  }

  private double side(int place) {
    return (sides[place] > 0 ? constraints.lower : constraints.upper)[active[place]];
  }

  double value(int column) {
    return constraints.activity[column];
  }

  /** Returns a bound that holds however the last solve ended. */
  double bound() {
    return bound;
  }

  /** Returns by how much that bound rises for each unit that a column leaves its favoured end. */
  double reducedCost(int column) {
    return safe.reducedCosts[column];
  }

  /** Returns by how much the last proof that no point is below the cutoff was more than enough. */
  double surplus() {
    return surplus;
  }

  /** Grants so many more operations, within a budget. */
  void allow(double work, Budget time) {
    mostWork = inverse.work + work;
    budget = time;
  }

  boolean mustPause() {
    return inverse.work >= mostWork || budget.expired();
  }

  /** Solves, and once more without the basis if that goes round in circles. */
  End solve(double cutoff) {
    int mostPivots = FEWEST_PIVOTS + PIVOTS_PER_COLUMN * size;
    End end = solve(cutoff, mostPivots);
    if (end != End.LIMIT || mustPause()) {
      return end;
    }
    restart();
    return solve(cutoff, 2 * mostPivots);
  }

  End solve(double cutoff, int mostPivots) {
    if (pivots - rebuilt > PIVOTS_BETWEEN_REBUILDS) {
      rebuild();
    }
    for (int left = mostPivots; ; left--) {
      int violated = constraints.mostViolated();
      boolean ends =
          violated == NONE || left == 0 || (left % PIVOTS_BETWEEN_CHECKS == 0 && mustPause());
      if (ends || objective.value(constraints.activity) >= cutoff) {
        bound = safeBound();
        surplus = bound - cutoff;
        if (ends || bound >= cutoff) {
          return bound >= cutoff ? End.CUT_OFF : violated == NONE ? End.OPTIMAL : End.LIMIT;
        }
      }
      int direction = constraints.activity[violated] < constraints.lower[violated] ? 1 : -1;
      inverse.express(constraints.columns[violated], constraints.weights[violated]);
      int place = leaving(direction);
      if (place != NONE) {
        pivot(place, violated, direction);
      } else if (refutes(violated, direction)) {
        bound = Double.POSITIVE_INFINITY;
        return End.CUT_OFF;
      } else if (rebuilt < pivots) {
        rebuild();
      } else {
        bound = safeBound();
        return End.LIMIT;
      }
    }
  }

  /** The ratio test of Harris, "Pivot selection methods of the Devex LP code". */
  private int leaving(int direction) {
    double[] shares = inverse.shares;
    double longest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < inverse.supportSize; k++) {
      int place = inverse.support[k];
      double rate = direction * sides[place] * shares[place];
      if (rate > SMALLEST_PIVOT && isLoose(place)) {
        double room = sides[place] * duals[place];
        double ratio = ((room > 0 ? room : 0) + dualTolerance) / rate;
        longest = ratio < longest ? ratio : longest;
      }
    }
    int best = NONE;
    double largest = SMALLEST_PIVOT;
    for (int k = 0; k < inverse.supportSize; k++) {
      int place = inverse.support[k];
      double rate = direction * sides[place] * shares[place];
      if (rate > largest && sides[place] * duals[place] <= longest * rate && isLoose(place)) {
        best = place;
        largest = rate;
      }
    }
    return best;
  }

  private boolean isLoose(int place) {
    return constraints.lower[active[place]] < constraints.upper[active[place]];
  }

  private void pivot(int place, int entering, int direction) {
    double dual = duals[place] / inverse.shares[place];
    dual = dual * direction > 0 ? dual : 0;
    for (int k = 0; k < inverse.supportSize; k++) {
      duals[inverse.support[k]] -= dual * inverse.shares[inverse.support[k]];
    }
    duals[place] = dual;
    pivots++;
    activate(place, entering, direction);
    inverse.exchange(place, side(place) - constraints.activity[entering], constraints);
  }

  private void activate(int place, int entering, int side) {
    if (active[place] < size) {
      placeOfBound[active[place]] = NONE;
    } else {
      lastActive[active[place]] = pivots;
    }
    if (entering < size) {
      placeOfBound[entering] = place;
    }
    active[place] = entering;
    sides[place] = side;
  }

  private double safeBound() {
    safe.begin(objective);
    for (int place = 0; place < size; place++) {
      safe.add(active[place], duals[place]);
    }
    return safe.end();
  }

  /** Returns whether the active rows and the bounds prove that the expressed one cannot hold. */
  private boolean refutes(int violated, int direction) {
    safe.begin(NOTHING);
    safe.add(violated, direction);
    for (int k = 0; k < inverse.supportSize; k++) {
      int place = inverse.support[k];
      safe.add(active[place], -direction * inverse.shares[place]);
    }
    surplus = safe.end();
    return surplus > 0;
  }

  /** Inverts the basis afresh: its rows replace, one by one, the bounds that are not in it. */
  private void rebuild() {
    int[] wanted = active.clone();
    int[] wantedSides = sides.clone();
    boolean[] taken = new boolean[size];
    activateBounds();
    for (int place = 0; place < size; place++) {
      if (wanted[place] < size) {
        taken[wanted[place]] = true;
        sides[wanted[place]] = wantedSides[place];
      }
    }
    for (int k = 0; k < size; k++) {
      if (wanted[k] >= size) {
        inverse.express(constraints.columns[wanted[k]], constraints.weights[wanted[k]]);
        int place = largestShare(taken);
        if (place == NONE) {
          restart();
          return;
        }
        taken[place] = true;
        activate(place, wanted[k], wantedSides[k]);
        inverse.exchange(place, 0, constraints);
      }
    }
    recompute();
  }

  private int largestShare(boolean[] taken) {
    int best = NONE;
    double largest = SMALLEST_PIVOT;
    for (int place = 0; place < size; place++) {
      if (!taken[place] && Math.abs(inverse.shares[place]) > largest) {
        best = place;
        largest = Math.abs(inverse.shares[place]);
      }
    }
    return best;
  }

  private void recompute() {
    inverse.express(objective.columns(), objective.weights());
    System.arraycopy(inverse.shares, 0, duals, 0, size);
    double[] values = new double[size];
    for (int place = 0; place < size; place++) {
      if (active[place] < size) {
        followDual(place);
      }
      values[place] = side(place);
    }
    constraints.moveTo(inverse.vertex(values));
  }
}
