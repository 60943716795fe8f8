package dev.halfspace.generated;

import dev.halfspace.analysis.Convexity;
import dev.halfspace.analysis.Curvatures;
import dev.halfspace.analysis.Propagation;
import dev.halfspace.dsl.Convex;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.graph.Tape;
import dev.halfspace.graph.Terms;
import dev.halfspace.problem.Disjunctions;
import dev.halfspace.reformulate.Lowering;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Collects what {@code @Convex} covers in one build, and proves it with that build's data. */
final class ConvexClaims {
  private record Helper(String name, Node value, Source source) {}

  private final BitSet rows = new BitSet();
  private final BitSet clauses = new BitSet();
  private final List<Helper> helpers = new ArrayList<>();
  private boolean objective;
  private int rowsSeen;
  private int clausesSeen;

  /** Returns whether the annotation speaks of a method's value, as it does on a helper. */
  static boolean isClaimedHelper(Method method) {
    return method.isAnnotationPresent(Convex.class)
        && method.getReturnType().isPrimitive()
        && method.getReturnType() != boolean.class
        && !method.isAnnotationPresent(Minimize.class)
        && !method.isAnnotationPresent(Maximize.class);
  }

  /** Notes what a constraint or the objective of {@code owner} has just added to the draft. */
  void note(Object model, Object owner, Method declared, boolean isObjective, Draft draft) {
    Method method = Overrides.resolve(declared, owner.getClass());
    if (model.getClass().isAnnotationPresent(Convex.class)
        || owner.getClass().isAnnotationPresent(Convex.class)
        || method.getDeclaringClass().isAnnotationPresent(Convex.class)
        || method.isAnnotationPresent(Convex.class)) {
      objective |= isObjective;
      rows.set(rowsSeen, draft.rows().size());
      clauses.set(clausesSeen, draft.clauses().size());
    }
    rowsSeen = draft.rows().size();
    clausesSeen = draft.clauses().size();
  }

  void noteHelper(Method method, Node value, Source source) {
    helpers.add(new Helper(method.getName(), value, source));
  }

  /** Throws a {@link ModelException} that names the line and the term, unless all is proven. */
  void prove(Program program) {
    if (!objective && rows.isEmpty() && clauses.isEmpty() && helpers.isEmpty()) {
      return;
    }
    Program claimed = claimedPart(program);
    proveHelpers(claimed);
    prove(Lowering.lower(claimed, Disjunctions.BIG_M).program(), false);
    if (!claimed.isLowered()) {
      // Lowering makes any kink convex by adding binaries, so kinks are also judged as written.
      Draft kinked = claimed.draft();
      kinked.clauses().clear();
      kinked.rows().removeIf(row -> holdsLogic(row.body()));
      kinked.setObjective(claimed.objective().withBody(withoutLogic(claimed.objective().body())));
      prove(kinked.build(), true);
    }
  }

  /** Keeps the linear rows too, as they bound the variables. */
  private Program claimedPart(Program program) {
    Draft part = new Draft(program.name());
    part.columns().addAll(program.columns());
    for (int i = 0; i < program.rows().size(); i++) {
      if (rows.get(i) || program.row(i).written().isAffine()) {
        part.add(program.row(i));
      }
    }
    clauses.stream().forEach(i -> part.clauses().add(program.clauses().get(i)));
    if (objective || program.objective().written().isAffine()) {
      part.setObjective(program.objective());
    }
    return part.build();
  }

  private void proveHelpers(Program program) {
    if (helpers.isEmpty()) {
      return;
    }
    double[] lower = program.lowerBounds();
    double[] upper = program.upperBounds();
    if (Propagation.of(program).tighten(lower, upper)) {
      Curvatures curvatures = new Curvatures(lower, upper);
      for (Helper helper : helpers) {
        Node value = withoutLogic(helper.value.plain());
        if (!curvatures.of(value).isConvex()) {
          throw Refusal.of(program, "'" + helper.name + "'", helper.source, value, 1);
        }
      }
    }
  }

  private static void prove(Program program, boolean kinksOnly) {
    Convexity proof = Convexity.of(program, false);
    if (proof.isConvex()) {
      return;
    }
    Row row = proof.refusedRow() < 0 ? null : program.row(proof.refusedRow());
    if (!kinksOnly || !(row == null ? program.objective().body() : row.body()).isSmooth()) {
      throw row == null ? Refusal.ofObjective(program) : Refusal.of(program, row);
    }
  }

  private static Node withoutLogic(Node body) {
    if (body.op() != Op.SUM) {
      return holdsLogic(body) ? Nodes.ZERO : body;
    }
    Terms rest = new Terms();
    for (int k = 0; k < body.size(); k++) {
      rest.add(body.weight(k), holdsLogic(body.argument(k)) ? Nodes.ZERO : body.argument(k));
    }
    return rest.sum();
  }

  private static boolean holdsLogic(Node body) {
    if (body.isSmooth()) {
      return false;
    }
    Tape tape = Tape.of(body);
    for (int position = 0; position < tape.size(); position++) {
      Op op = tape.node(position).op();
      if (!op.isSmooth() && op != Op.ABS && op != Op.MIN && op != Op.MAX) {
        return true;
      }
    }
    return false;
  }
}
