package dev.halfspace.processor.check;

import com.sun.source.util.TreePath;
import dev.halfspace.dsl.Algebra;
import dev.halfspace.graph.Curve;
import dev.halfspace.processor.source.Synonyms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Interprets the functions of {@code Math} and {@code Algebra}, and those that copy and fill
 * arrays.
 */
final class Intrinsics {
  private static final Set<String> CURVES =
      Set.of("exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh");

  private static final Set<String> ARRAY_TOOLS = Set.of("java.util.Arrays", "java.lang.System");
  private static final Set<String> BOXED = Set.of("min", "max");

  private final Interpreter in;

  Intrinsics(Interpreter in) {
    this.in = in;
  }

  static boolean isMath(Element type) {
    return type.toString().equals("java.lang.Math")
        || type.toString().equals("java.lang.StrictMath");
  }

  /** Returns the result, or null if the method is none of these. */
  @Nullable Value apply(Calls.Call call) {
    Element owner = Members.owner(call.method());
    if (call.arguments().isEmpty() || call.arguments().size() < parameters(call)) {
      return null;
    }
    if (owner.toString().equals(Algebra.class.getName())) {
      return algebra(call);
    }
    if (ARRAY_TOOLS.contains(owner.toString())) {
      return onArray(call);
    }
    if (Synonyms.isIdentity(call.method()) && call.arguments().get(0).varies()) {
      return call.arguments().get(0);
    }
    String operator = Synonyms.operator(call.method());
    if (operator != null) {
      return in.operators.spelled(call.where(), operator, argument(call, 0), argument(call, 1));
    }
    boolean boxed = Sort.of(owner.asType()).isNumber() && BOXED.contains(call.name());
    return isMath(owner) || boxed ? math(call) : null;
  }

  private static int parameters(Calls.Call call) {
    return call.method().getParameters().size() - (call.method().isVarArgs() ? 1 : 0);
  }

  private @Nullable Term math(Calls.Call call) {
    TermLog log = in.log;
    TreePath at = call.where();
    Term a = argument(call, 0);
    Term b = argument(call, call.arguments().size() - 1);
    if (CURVES.contains(call.name())) {
      return log.curve(Curve.valueOf(call.name().toUpperCase(Locale.ROOT)), at, a);
    }
    return switch (call.name()) {
      case "sqrt" -> log.make(Form.POWER, at, a, log.number(0.5, at));
      case "cbrt" -> log.curve(Curve.CBRT, at, a);
      case "pow" -> log.make(Form.POWER, at, a, b);
      case "log10" ->
          log.make(Form.DIVIDE, at, log.curve(Curve.LOG, at, a), log.number(Math.log(10), at));
      case "log1p" -> log.curve(Curve.LOG, at, log.make(Form.ADD, at, a, log.number(1, at)));
      case "expm1" -> log.make(Form.SUBTRACT, at, log.curve(Curve.EXP, at, a), log.number(1, at));
      case "hypot" -> log.make(Form.NORM, at, a, b);

      case "fma" -> log.make(Form.ADD, at, log.make(Form.MULTIPLY, at, a, argument(call, 1)), b);
      case "atan2" -> log.make(Form.ATAN2, at, a, b);
      case "clamp" -> log.make(Form.MIN, at, log.make(Form.MAX, at, a, argument(call, 1)), b);
      case "abs" -> log.make(Form.ABS, at, a);
      case "min" -> log.make(Form.MIN, at, a, b);
      case "max" -> log.make(Form.MAX, at, a, b);
      case "toRadians" -> log.make(Form.ANGLE, at, a, log.number(Math.toRadians(1), at));
      case "toDegrees" -> log.make(Form.ANGLE, at, a, log.number(Math.toDegrees(1), at));
      case "floor", "ceil", "round", "rint" ->
          a.varies()
              ? jumps(call, Tag.ROUNDING, a, Operators.FOR_ROUNDING)
              : in.operators.rounded(at, a, Double.NaN);
      case "signum" ->
          jumps(
              call,
              Tag.ROUNDING,
              a,
              "Let a boolean variable hold the sign: 'up ? x >= 0 : x <= 0'.");
      case "floorDiv", "ceilDiv" ->
          jumps(call, Tag.INTEGER_DIVISION, a.varies() ? a : b, Operators.FOR_QUOTIENT);
      case "floorMod", "ceilMod", "IEEEremainder" ->
          jumps(call, Tag.REMAINDER, a.varies() ? a : b, Operators.FOR_REMAINDER);
      default -> null;
    };
  }

  private @Nullable Term jumps(Calls.Call call, Tag tag, Term argument, String fix) {
    return !argument.varies()
        ? null
        : in.reject(
            tag,
            call.where(),
            "%s jumps as the variable %s moves, so a solver cannot follow it."
                .formatted(in.reporter.quote(call.where()), argument.variable()),
            fix);
  }

  private @Nullable Value onArray(Calls.Call call) {
    TreePath at = call.where();
    Value array = call.arguments().get(0);
    Value last = call.arguments().get(call.arguments().size() - 1);
    Term index = in.log.data(Sort.INTEGER, at);
    switch (call.name()) {
      case "copyOf", "copyOfRange" -> {
        return array.varies() ? in.storage.copy(array, at) : null;
      }
      case "fill" -> in.storage.assignElement(at, call.places().get(0), array, index, last);
      case "setAll" -> {
        Value value = in.calls.apply(last, List.of(index), Sort.REAL, at);
        in.storage.assignElement(at, call.places().get(0), array, index, value);
      }
      case "arraycopy" -> {
        Value value = in.storage.anyElement(array, Storage.sortOfScalars(array), at);
        in.storage.assignElement(at, call.places().get(2), call.arguments().get(2), index, value);
      }
      default -> {
        return null;
      }
    }
    return in.log.data(Sort.OBJECT, at);
  }

  private @Nullable Term algebra(Calls.Call call) {
    TermLog log = in.log;
    TreePath at = call.where();
    for (int k = 0; k < parameters(call); k++) {
      if (!(call.arguments().get(k) instanceof Value.Closure)
          && call.method().getParameters().get(k).asType() instanceof DeclaredType function) {
        in.storedFunctions.check(function.asElement(), call.places().get(k));
      }
    }
    return switch (call.name()) {
      case "sum" -> over(Form.SUM_OVER, call, Sort.REAL);
      case "product" -> over(Form.PRODUCT_OVER, call, Sort.REAL);
      case "forAll" -> over(Form.FOR_ALL, call, Sort.BOOLEAN);
      case "exists" -> over(Form.EXISTS, call, Sort.BOOLEAN);
      case "count" -> over(Form.COUNT, call, Sort.BOOLEAN);
      case "square" -> log.make(Form.POWER, at, argument(call, 0), log.number(2, at));
      case "norm" -> log.make(Form.NORM, at, rest(call, 0));
      case "implies" ->
          log.make(Form.OR, at, log.make(Form.NOT, at, argument(call, 0)), argument(call, 1));
      case "piecewise" ->
          log.make(Form.PIECEWISE, at, argument(call, 0), breakpoint(call, 1), breakpoint(call, 2));
      case "sos1", "sos2" -> log.make(Form.ORDERED_SET, at, rest(call, 0));
      case "convex" -> log.opaque(Form.CONVEX_ORACLE, Sort.REAL, at, rest(call, 1));
      case "smooth" -> log.opaque(Form.SMOOTH_ORACLE, Sort.REAL, at, rest(call, 1));
      default -> null;
    };
  }

  private Term over(Form form, Calls.Call call, Sort sort) {
    TreePath at = call.where();
    int last = call.arguments().size() - 1;
    TypeMirror range = call.method().getParameters().get(0).asType();
    Value element;
    if (range.getKind() == TypeKind.INT) {
      for (int k = 0; k < last; k++) {
        if (call.arguments().get(k).varies()) {
          in.loops.rejectBound(call.places().get(k), call.arguments().get(k));
        }
      }
      element = in.log.data(Sort.INTEGER, at);
    } else {
      Sort held =
          range instanceof ArrayType array ? Sort.of(array.getComponentType()) : Sort.OBJECT;
      element = in.storage.anyElement(call.arguments().get(0), held, at);
    }
    Value body =
        last == 0
            ? element
            : in.calls.apply(call.arguments().get(last), List.of(element), sort, at);
    return in.log.make(form, at, in.asTerm(body, at));
  }

  private Term breakpoint(Calls.Call call, int k) {
    Value table = call.arguments().get(k);
    TreePath place = call.places().get(k);
    if (table.varies()) {
      in.reject(
          Tag.VARIABLE_AS_DATA,
          place,
          "The table of piecewise is data, but " + in.dependence(place, table) + ".",
          "Interpolate with weights of your own under sos2.");
      return in.log.data(Sort.REAL, place);
    }
    return in.asTerm(in.storage.anyElement(table, Sort.REAL, place), place);
  }

  /** Returns the variable arguments. An array gives one term, which stands for any element. */
  private List<Term> rest(Calls.Call call, int first) {
    if (in.calls.passesArray(call, first)) {
      List<Term> contents = in.storage.contents(call.arguments().get(first), call.where());
      return List.of(in.log.opaque(Form.ONE_OF, Sort.REAL, call.where(), contents));
    }
    List<Term> terms = new ArrayList<>();
    for (int k = first; k < call.arguments().size(); k++) {
      terms.add(argument(call, k));
    }
    return terms;
  }

  private Term argument(Calls.Call call, int k) {
    return in.asTerm(call.arguments().get(k), call.places().get(k));
  }
}
