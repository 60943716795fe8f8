package dev.halfspace.engine;

import static dev.halfspace.engine.ScipApi.*;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.halfspace.graph.Affine;
import dev.halfspace.graph.Indicator;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model as SCIP holds it during one solve, with the translation of points both ways. */
final class ScipProblem {
  private static final Memory EMPTY_STRING = new Memory(1);
  static final long NO_NAME = Pointer.nativeValue(EMPTY_STRING);

  private static final int BINARY = 0;
  private static final int INTEGER = 1;
  private static final int CONTINUOUS = 3;
  private static final int AT_LEAST = 0;
  private static final int AT_MOST = 1;

  static {
    EMPTY_STRING.clear();
  }

  final long scip;
  final ScipMip model;
  private final long[] made = new long[1];

  /** The model's columns, then one variable for each of the {@link #definitions}. */
  private long[] variables;

  private long[] transformed = {};
  private final List<Node> definitions = new ArrayList<>();
  private @Nullable Tape definitionTape;

  ScipProblem(long scip, ScipMip model) {
    this.scip = scip;
    this.model = model;
    variables = new long[model.columns];
  }

  void build() {
    check(SCIPcreateProbBasic(scip, NO_NAME));
    double[] costs = model.costs();
    for (int j = 0; j < costs.length; j++) {
      double lower = model.lower(j);
      double upper = Math.max(lower, model.upper(j));
      int type = !model.isInteger(j) ? CONTINUOUS : lower >= 0 && upper <= 1 ? BINARY : INTEGER;
      variables[j] = addVariable(lower, upper, costs[j], type);
    }
    check(SCIPaddOrigObjoffset(scip, Affine.partOf(model.objective).constant()));
    for (LinearRow row : model.rows) {
      addLinear(row);
    }
    for (Indicator indicator : model.indicators) {
      if (model.upper(indicator.slack()) > 0) {
        addOffOrZero(indicator, AT_MOST);
      }
      if (model.lower(indicator.slack()) < 0) {
        addOffOrZero(indicator, AT_LEAST);
      }
    }
    List<Row> curved = new ArrayList<>(model.nonlinearRows);
    if (!model.objective.isAffine()) {
      Node rest = Affine.restOf(model.objective);
      Node level = Nodes.variable(define(rest, -INFINITY, INFINITY, 1));
      curved.add(Row.atMost("", Nodes.subtract(rest, level), 0));
    }
    if (!curved.isEmpty()) {
      new ScipExpressions(this).addRows(curved);
    }
  }

  private long addVariable(double lower, double upper, double cost, int type) {
    check(SCIPcreateVarBasic(scip, made, NO_NAME, toScip(lower), toScip(upper), cost, type));
    long variable = made[0];
    int code = SCIPaddVar(scip, variable);
    check(SCIPreleaseVar(scip, made));
    check(code);
    return variable;
  }

  /** Appends a variable that is worth {@code definition} at a point that is handed over. */
  int define(Node definition, double lower, double upper, double cost) {
    int column = model.columns + definitions.size();
    if (column == variables.length) {
      variables = Arrays.copyOf(variables, 2 * column + 1);
    }
    variables[column] = addVariable(lower, upper, cost, CONTINUOUS);
    definitions.add(definition);
    return column;
  }

  /** A disjunction of bounds needs no new variable, so a point that is handed over is complete. */
  private void addOffOrZero(Indicator indicator, int side) {
    long[] pair = {variables[indicator.binary()], variables[indicator.slack()]};
    int[] sides = {AT_MOST, side};
    // SCIP 10 accepts points that break a disjunction over a variable that it substituted.
    check(SCIPmarkDoNotMultaggrVar(scip, pair[0]));
    check(SCIPmarkDoNotMultaggrVar(scip, pair[1]));
    check(SCIPcreateConsBasicBounddisjunction(scip, made, NO_NAME, 2, pair, sides, new double[2]));
    addConstraint(made);
  }

  void addLinear(LinearRow given) {
    LinearRow row = model.withoutTinyWeights(given);
    long[] members = variablesOf(row);
    double lower = toScip(row.lower());
    double upper = Math.max(lower, toScip(row.upper()));
    check(
        SCIPcreateConsBasicLinear(
            scip, made, NO_NAME, members.length, members, row.weights(), lower, upper));
    addConstraint(made);
  }

  /** Adds a constraint that was just created, and gives up the reference to it. */
  void addConstraint(long[] constraint) {
    int code = SCIPaddCons(scip, constraint[0]);
    check(SCIPreleaseCons(scip, constraint));
    check(code);
  }

  /** Notes that SCIP now works on its own copy, whose variables new rows must name. */
  void transformed() {
    transformed = new long[model.columns];
    check(SCIPgetTransformedVars(scip, transformed.length, variables, transformed));
  }

  long original(int column) {
    return variables[column];
  }

  long current(int column) {
    return transformed.length == 0 ? variables[column] : transformed[column];
  }

  long[] variablesOf(LinearRow row) {
    long[] members = new long[row.columns().length];
    for (int k = 0; k < members.length; k++) {
      members[k] = current(row.columns()[k]);
    }
    return members;
  }

  /** Reads a solution, or with 0 the node's own, in one call. */
  double[] read(long solution, double[] x) {
    check(SCIPgetSolVals(scip, solution, x.length, variables, x));
    return x;
  }

  /** Appends the best points below the cutoff, and returns the first one's value or infinity. */
  double readPool(double cutoff, int size, List<double[]> points) {
    double best = Double.POSITIVE_INFINITY;
    int count = Math.min(Math.max(1, size), SCIPgetNSols(scip));
    for (int k = 0; k < count; k++) {
      long solution = new Pointer(SCIPgetSols(scip)).getLong((long) k * Long.BYTES);
      double value = SCIPgetSolOrigObj(scip, solution);
      if (value < cutoff) {
        best = Math.min(best, value);
        points.add(read(solution, new double[model.columns]));
      }
    }
    return best;
  }

  /** Hands over a point before the solve, which checks it. */
  void suggest(double[] x) {
    if (createSolution(x)) {
      check(SCIPaddSolFree(scip, made, new int[1]));
    }
  }

  /** Hands over a point during the solve, and returns whether SCIP kept it. */
  boolean offer(double[] x) {
    int[] stored = new int[1];
    if (createSolution(x)) {
      check(SCIPtrySolFree(scip, made, 0, 0, 1, 1, 1, stored));
    }
    return stored[0] != 0;
  }

  private boolean createSolution(double[] x) {
    double[] values = Arrays.copyOf(x, model.columns + definitions.size());
    if (!definitions.isEmpty()) {
      if (definitionTape == null) {
        definitionTape = Tape.of(definitions);
      }
      double[] defined = definitionTape.rootValues(values, 0);
      System.arraycopy(defined, 0, values, model.columns, defined.length);
    }
    if (!StoredMip.isModest(values)) {
      return false;
    }
    check(SCIPcreateOrigSol(scip, made, 0));
    check(SCIPsetSolVals(scip, made[0], values.length, variables, values));
    return true;
  }
}
