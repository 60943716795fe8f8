package dev.halfspace.processor.check;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.halfspace.graph.Curve;
import dev.halfspace.processor.check.unit.Measure;
import dev.halfspace.processor.check.unit.UnitParser;
import dev.halfspace.processor.check.unit.UnitSyntaxException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Gives each term its unit, and reports where two units that must agree do not. */
final class UnitCheck {
  /** The unit of a term. Without a measure it fits any; a literal is 1 as a factor. */
  private record Fit(@Nullable Measure measure, boolean literal) {
    static final Fit ANY = new Fit(null, false);
    static final Fit LITERAL = new Fit(null, true);

    static Fit of(Measure measure) {
      return new Fit(measure, false);
    }

    Fit power(double exponent) {
      return measure == null ? this : of(measure.power(exponent));
    }

    Fit times(Fit other) {
      if (literal || other.literal) {
        return literal ? other : this;
      }
      return measure == null || other.measure == null ? ANY : of(measure.times(other.measure));
    }
  }

  private final Reporter reporter;
  private final Map<Term, Fit> fits = new HashMap<>();
  private final Map<Element, Fit> declared = new HashMap<>();
  private final Set<String> invalid = new HashSet<>();

  UnitCheck(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Reads the unit of each member and parameter of a class, and so reports the malformed ones. */
  void declarations(TypeElement type) {
    ElementFilter.fieldsIn(type.getEnclosedElements()).forEach(this::declared);
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        declared(method);
        method.getParameters().forEach(this::declared);
      }
    }
  }

  /** Checks terms, each of which comes after its parts. */
  void check(List<Term> terms) {
    for (Term term : terms) {
      Fit fit = infer(term);
      if (!fit.equals(Fit.ANY)) {
        fits.put(term, fit);
      }
    }
  }

  private Fit infer(Term term) {
    return switch (term.form()) {
      case LITERAL -> term.value() == 0 ? Fit.ANY : Fit.LITERAL;
      case DATA, VARIABLE, UNSEEN -> declared(term.declaration());
      case DECLARED -> stored(term);
      case ROUNDED, NEGATE, ABS, SUM_OVER -> fit(term, 0);
      case ADD -> common(term, term.parts(), "adds %s and %s");
      case SUBTRACT -> common(term, term.parts(), "takes the difference of %s and %s");
      case MIN, MAX, NORM -> common(term, term.parts(), "mixes %s and %s");
      case AT_MOST, EQUAL -> compared(term);
      case CHOICE ->
          term.where().getLeaf() instanceof ConditionalExpressionTree
              ? common(term, term.parts().subList(1, 3), "chooses between %s and %s")
              : either(term.parts().subList(1, 3));
      case CARRIED, ONE_OF -> either(term.parts());
      case MULTIPLY -> fit(term, 0).times(fit(term, 1));
      case DIVIDE -> fit(term, 0).times(fit(term, 1).power(-1));
      case POWER -> power(term);
      case CURVE -> term.curve() == Curve.CBRT ? fit(term, 0).power(1.0 / 3) : pure(term, 0);
      case ATAN2 -> common(term, term.parts(), "mixes %s and %s").power(0);
      case ANGLE -> angle(term);
      case COUNT -> Fit.LITERAL;
      case PIECEWISE -> {
        common(term, term.parts().subList(0, 2), "looks up %s among breakpoints in %s");
        yield fit(term, 2);
      }
      default -> Fit.ANY;
    };
  }

  private Fit fit(Term term, int k) {
    return fit(term.part(k));
  }

  private Fit fit(Term term) {
    return fits.getOrDefault(term, Fit.ANY);
  }

  private Fit declared(@Nullable Element declaration) {
    return declaration == null ? Fit.ANY : declared.computeIfAbsent(declaration, this::parse);
  }

  private Fit parse(Element declaration) {
    String text = Members.unitText(declaration);
    try {
      return text == null ? Fit.ANY : Fit.of(UnitParser.parse(text));
    } catch (UnitSyntaxException fault) {
      // A record repeats a component's annotation on its field, accessor and parameter.
      Element place = Members.componentField(declaration);
      if (invalid.add(Members.owner(place) + "." + place)) {
        reporter.report(
            Tag.INVALID_UNIT,
            place,
            "The unit \"%s\" of '%s' %s."
                .formatted(text, place.getSimpleName(), fault.getMessage()),
            fault.fix());
      }
      return Fit.ANY;
    }
  }

  private Fit stored(Term term) {
    Element target = Objects.requireNonNull(term.declaration());
    Measure wanted = declared(target).measure;
    Measure given = fit(term, 0).measure;
    if (wanted != null
        && given != null
        && !(given.matches(wanted) && sameZero(term.part(0), term, given, wanted))) {
      reporter.report(
          Tag.UNIT_MISMATCH,
          term.where(),
          "%s is in %s, but '%s' is declared in %s."
              .formatted(describe(term.part(0)), given, target.getSimpleName(), wanted),
          fix(given, wanted));
    }
    return declared(target);
  }

  private String describe(Term term) {
    Tree tree = term.where().getLeaf();
    if (tree instanceof VariableTree named) {
      return "'" + named.getName() + "'";
    }
    return tree instanceof ExpressionTree ? reporter.quote(term.where()) : "The value";
  }

  private Fit compared(Term term) {
    Tree.Kind kind = term.where().getLeaf().getKind();
    boolean swapped = kind == Tree.Kind.GREATER_THAN_EQUAL || kind == Tree.Kind.LESS_THAN;
    Term left = term.part(swapped ? 1 : 0);
    Term right = term.part(swapped ? 0 : 1);
    Measure a = fit(left).measure;
    Measure b = fit(right).measure;
    if (a != null && b != null && !(a.matches(b) && sameZero(left, right, a, b))) {
      mismatch(term, "compares %s with %s", a, b);
    }
    return Fit.ANY;
  }

  /** A difference or a sum may be on either scale, so only plain readings are told apart. */
  private static boolean sameZero(Term left, Term right, Measure a, Measure b) {
    return left.declaration() == null || right.declaration() == null || a.hasZeroOf(b);
  }

  private Fit common(Term term, List<Term> parts, String action) {
    Fit common = Fit.LITERAL;
    for (Term part : parts) {
      Fit fit = fit(part);
      if (common.measure != null && fit.measure != null && !common.measure.matches(fit.measure)) {
        mismatch(term, action, common.measure, fit.measure);
        return Fit.ANY;
      }
      common = common.measure != null || fit.literal ? common : fit;
    }
    return common;
  }

  /** A local or an array may hold other quantities at other times, and its literals are data. */
  private Fit either(List<Term> parts) {
    Measure common = null;
    for (Term part : parts) {
      Measure measure = fit(part).measure;
      if (common != null && measure != null && !common.matches(measure)) {
        return Fit.ANY;
      }
      common = common == null ? measure : common;
    }
    return common == null ? Fit.ANY : Fit.of(common);
  }

  private Fit power(Term term) {
    pure(term, 1);
    Term exponent = term.part(1);
    if (exponent.isKnown()) {
      return fit(term, 0).power(exponent.value());
    }
    Measure base = fit(term, 0).measure;
    return exponent.varies() || base == null || base.matches(Measure.ONE) ? pure(term, 0) : Fit.ANY;
  }

  private Fit angle(Term term) {
    Measure degree = UnitParser.parse("deg");
    boolean toRadians = term.part(1).value() < 1;
    Measure given = fit(term, 0).measure;
    Measure wanted = toRadians ? degree : Measure.ONE;
    if (given != null && !given.matches(wanted)) {
      mismatch(term, "converts %s as if it were %s", given, wanted);
    }
    return given == null ? fit(term, 0) : Fit.of(toRadians ? Measure.ONE : degree);
  }

  private Fit pure(Term term, int k) {
    Measure given = fit(term, k).measure;
    if (given == null || given.matches(Measure.ONE)) {
      return fit(term, k);
    }
    reporter.report(
        Tag.UNIT_MISMATCH,
        term.where(),
        "%s needs a pure number, but is given %s.".formatted(reporter.quote(term.where()), given),
        given.hasDimensionOf(Measure.ONE)
            ? fix(given, Measure.ONE)
            : "Divide by a reference value in " + given + ".");
    return Fit.ANY;
  }

  private void mismatch(Term term, String action, Measure a, Measure b) {
    reporter.report(
        Tag.UNIT_MISMATCH,
        term.where(),
        reporter.quote(term.where()) + " " + action.formatted(a.simplified(), b.simplified()) + ".",
        fix(b, a));
  }

  private static String fix(Measure from, Measure to) {
    Measure given = from.simplified();
    Measure wanted = to.simplified();
    if (given.matches(wanted)) {
      return "The scales start at different zeros: add or subtract 273.15.";
    }
    Measure factor = wanted.times(given.power(-1));
    return given.hasDimensionOf(wanted)
        ? "Convert %s to %s: multiply by a constant '@Unit(\"%s\") static final double FACTOR = %s;'."
            .formatted(given, wanted, factor, Reporter.number(1 / factor.scale()))
        : "The side in %s lacks a factor in %s, or a @Unit is wrong.".formatted(given, factor);
  }
}
