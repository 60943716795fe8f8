package dev.halfspace.processor.check;

import dev.halfspace.analysis.Convexity;
import dev.halfspace.analysis.Curvature;
import dev.halfspace.analysis.Interval;
import dev.halfspace.dsl.Var;
import dev.halfspace.graph.Constants;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Source;
import dev.halfspace.processor.check.Pieces.Piece;
import dev.halfspace.processor.check.Requirements.Comparison;
import dev.halfspace.processor.check.Shapes.Culprit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code @Convex}. It reports what no data can make convex, and leaves the rest to the proof
 * that is made when the model is built.
 */
final class ConvexCheck {
  private final List<VariableElement> ownScalars;
  private final Reporter reporter;
  private final List<Comparison> comparisons;
  private final @Nullable Root objective;
  private final boolean complete;
  private final Bounds bounds;
  private final Shapes shapes;

  /**
   * Prepares the check.
   *
   * @param complete whether there is an objective, and these are all the rows that it will meet
   */
  ConvexCheck(
      TypeElement type,
      Reporter reporter,
      List<Comparison> comparisons,
      @Nullable Root objective,
      boolean complete) {
    ownScalars = Members.fields(type, Var.class);
    ownScalars.removeIf(field -> field.asType() instanceof ArrayType);
    this.reporter = reporter;
    this.comparisons = comparisons;
    this.objective = objective;
    this.complete = complete;
    bounds = complete ? Bounds.of(comparisons, true) : Bounds.OPEN;
    shapes = new Shapes(bounds);
  }

  void check() {
    int errors = reporter.errors();
    if (objective != null && objective.convex()) {
      objective(objective, shapes);
    }
    checkRows(comparisons);
    if (complete && errors == reporter.errors()) {
      proveWithoutData();
    }
  }

  /** Checks what a helper or a formula returned at one call. */
  void helper(ExecutableElement method, Term result) {
    if (result.sort().isNumber()) {
      shapes.culprit(result, 1).ifPresent(culprit -> report(culprit, name(method)));
    } else {
      Root root = new Root(method, Root.Role.CONSTRAINT, result, true);
      checkRows(new Requirements(List.of(root), reporter).comparisons());
    }
  }

  /** Checks a method that this class does not call, given its value with each parameter varying. */
  void uncalled(ExecutableElement method, List<Term> trials) {
    Shapes open = new Shapes(Bounds.OPEN);
    List<Optional<Culprit>> found =
        trials.stream().filter(Term::varies).map(result -> open.culprit(result, 1)).toList();
    if (!found.isEmpty() && found.stream().allMatch(Optional::isPresent)) {
      report(found.get(0).orElseThrow(), name(method));
    }
  }

  private static String name(ExecutableElement method) {
    return "'" + method.getSimpleName() + "'";
  }

  private void checkRows(List<Comparison> rows) {
    for (Comparison comparison : rows) {
      if (comparison.root().convex() && !mayBeConvex(comparison)) {
        comparison(comparison, shapes);
      }
    }
  }

  private void objective(Root root, Shapes judge) {
    boolean maximize = root.role() == Root.Role.MAXIMIZE;
    judge
        .culprit(root.term(), maximize ? -1 : 1)
        .ifPresent(culprit -> report(culprit, root.describe()));
  }

  private void comparison(Comparison comparison, Shapes judge) {
    Term term = comparison.term();
    Optional<Culprit> found = judge.culprit(comparison.excess(1));
    if (term.form() == Form.EQUAL && found.map(Culprit::bendsOtherWay).orElse(true)) {
      reporter.report(
          Tag.NOT_CONVEX,
          term.where(),
          "%s equates curved expressions, so %s is not convex."
              .formatted(reporter.quote(term.where()), comparison.root().describe()),
          "If the objective pushes it one way, write that inequality. Else remove @Convex.");
    } else {
      found.ifPresent(culprit -> report(culprit, comparison.root().describe()));
    }
  }

  private boolean mayBeConvex(Comparison comparison) {
    boolean below = shapes.culprit(comparison.excess(1)).isEmpty();
    if (comparison.term().form() != Form.EQUAL) {
      return below || mayBeConvexSet(comparison);
    }
    boolean relaxable = below || shapes.culprit(comparison.excess(-1)).isEmpty();
    return (relaxable && definesVariable(comparison)) || mayBeConvexSet(comparison);
  }

  /** An equality that only gives a variable its value can be relaxed to its convex side. */
  private boolean definesVariable(Comparison equality) {
    for (Piece piece : Pieces.of(equality.excess(1))) {
      Element field = piece.term().variable();
      if (field != null && shapes.isAffine(piece.term()) && isUsedElsewhere(field, equality)) {
        return true;
      }
    }
    return false;
  }

  private boolean isUsedElsewhere(Element field, Comparison equality) {
    return !complete
        || (objective != null && objective.term().variables().contains(field))
        || comparisons.stream()
            .anyMatch(other -> !other.equals(equality) && other.term().variables().contains(field));
  }

  /** A cone, a linear fraction or a monotone function of a convex one is convex only as a set. */
  private boolean mayBeConvexSet(Comparison comparison) {
    boolean refuted = false;
    for (int guess = 0; guess < Guesses.COUNT; guess++) {
      Instance instance = new Instance(bounds, guess);
      Row row = instance.row(comparison);
      if (guess == 0 && row.isLinear()) {
        return true;
      }
      if (row.isLinear() || !Constants.areFinite(row.body())) {
        continue;
      }
      // A guess under which the row always holds, or never, or has no kink, says nothing of its
      // shape.
      Interval range = instance.range(row.body());
      boolean missesKink =
          !row.body().isSmooth() && instance.curvature(row.body()) == Curvature.AFFINE;
      boolean cuts = range.lower() < 0 && range.upper() > 0;
      if (instance.isExact() || (cuts && !missesKink)) {
        instance.draft().add(row);
        if (Convexity.of(instance.draft().build(), false).isConvex()) {
          return true;
        }
        refuted = true;
      }
    }
    return !refuted;
  }

  /** A model of plain scalars that holds no data is proven just as it will be when it is built. */
  private void proveWithoutData() {
    Instance instance = new Instance(Bounds.DECLARED, 0);
    List<Comparison> rows = new ArrayList<>();
    for (Comparison comparison : comparisons) {
      Row row = instance.row(comparison);
      if (comparison.optional() || !isOwnScalars(comparison.term()) || !instance.isExact()) {
        return;
      }
      if (comparison.root().convex() || row.isLinear()) {
        rows.add(comparison);
        instance.draft().add(row);
      }
    }
    Root root = Objects.requireNonNull(objective);
    Node goal = instance.node(root.term());
    if (root.convex() || goal.isAffine()) {
      instance
          .draft()
          .setObjective(new Objective("", goal, root.role() == Root.Role.MAXIMIZE, Source.NONE));
    }
    Program program = instance.draft().build();
    if (!instance.isExact()
        || !isOwnScalars(root.term())
        || !program.bodies().stream().allMatch(Constants::areFinite)) {
      return;
    }
    Convexity proof = Convexity.of(program, false);
    if (!proof.isConvex()) {
      Shapes strict = new Shapes(Bounds.of(comparisons, false));
      if (proof.refusedRow() < 0) {
        objective(root, strict);
      } else {
        comparison(rows.get(proof.refusedRow()), strict);
      }
    }
  }

  /** An array or a block stands for any number of variables, so its terms are only samples. */
  private boolean isOwnScalars(Term term) {
    return term.variables().stream().allMatch(ownScalars::contains);
  }

  private void report(Culprit culprit, String owner) {
    Term term = culprit.term();
    String text = reporter.quote(term.where());
    if (culprit.bendsOtherWay()) {
      String is = culprit.sign() > 0 ? "concave" : "convex";
      String needs = culprit.sign() > 0 ? "convex" : "concave";
      reporter.report(
          Tag.NOT_CONVEX,
          term.where(),
          "%s is %s, where %s needs a %s term.".formatted(text, is, owner, needs),
          "Minimise or cap convex terms, and maximise or floor concave ones. Else remove @Convex.");
    } else {
      reporter.report(
          Tag.NOT_CONVEX,
          term.where(),
          "%s %s, so %s is not provably convex.".formatted(text, why(term), owner),
          fix(term) + " Else remove @Convex.");
    }
  }

  private String why(Term term) {
    boolean both = term.varyingParts().size() > 1;
    if (term.form() == Form.SMOOTH_ORACLE) {
      return "is an oracle of unknown curvature";
    } else if (term.form() == Form.MULTIPLY && both) {
      return "multiplies variables, which bends both ways";
    } else if (term.form() == Form.DIVIDE && both) {
      return "divides by a variable, which bends both ways";
    } else if (term.form() == Form.ADD || term.form() == Form.SUBTRACT) {
      return "adds convex and concave terms";
    }
    return hasCurvedPart(term)
        ? "wraps a curved expression in a function that does not keep its curvature"
        : "is neither convex nor concave within the bounds";
  }

  private String fix(Term term) {
    if (term.form() == Form.SMOOTH_ORACLE) {
      return "If it is convex, call it through 'convex'.";
    } else if (term.form() == Form.MULTIPLY
        && term.parts().stream().anyMatch(part -> part.form() == Form.CHOICE)) {
      return "Move the other factor into the choice: 'on ? x : 0'.";
    }
    return term.varyingParts().size() > 1 || hasCurvedPart(term)
        ? "Rewrite it, for example in the logarithms of positive variables."
        : "Bound its argument to where it bends one way.";
  }

  private boolean hasCurvedPart(Term term) {
    return !term.varyingParts().stream().allMatch(shapes::isAffine);
  }
}
