package dev.halfspace.processor.check;

import com.sun.source.util.TreePath;
import dev.halfspace.processor.check.Calls.Call;
import dev.halfspace.processor.source.StreamMethod;
import dev.halfspace.processor.source.Syntax;
import java.util.List;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Interprets the calls on streams, and {@code forEach}, where variables flow through them. */
final class Streams {
  private final Interpreter in;

  Streams(Interpreter in) {
    this.in = in;
  }

  /** Returns the result, or null for a call that is none of these. */
  @Nullable Value apply(Call call, Value receiver) {
    TreePath at = call.where();
    StreamMethod method = StreamMethod.of(call.method(), at, in.trees);
    if (method == null) {
      return null;
    }
    Value.Elements stream = elements(receiver, at);
    Value last =
        call.arguments().isEmpty() ? receiver : call.arguments().get(call.arguments().size() - 1);

    if (method.takesFunction()
        && !(last instanceof Value.Closure)
        && call.method().getParameters().get(call.arguments().size() - 1).asType()
            instanceof DeclaredType function) {
      in.storedFunctions.check(function.asElement(), at);
    }
    return switch (method) {
      case OF_ARRAY -> elements(call.arguments().get(0), at);
      case OF_VALUES ->
          elements(
              call.method().isVarArgs() && in.calls.passesArray(call, 0)
                  ? last
                  : LocalArray.of(call.arguments()),
              at);
      case OF_COLLECTION, CONVERT -> stream;
      case MAP ->
          new Value.Elements(applied(last, resultSort(call), at, stream.any()), stream.present());
      case FLAT_MAP -> {
        Value.Elements inner = elements(applied(last, Sort.OBJECT, at, stream.any()), at);
        yield new Value.Elements(inner.any(), both(stream.present(), inner.present(), at));
      }
      case FILTER ->
          new Value.Elements(stream.any(), both(stream.present(), test(last, stream, at), at));
      case SUM ->
          in.log.make(
              Form.SUM_OVER,
              at,
              in.log.choice(at, stream.present(), number(stream, call), in.log.number(0, at)));
      case COUNT ->
          stream.present().varies()
              ? in.log.make(Form.COUNT, at, stream.present())
              : in.dataLike(at);
      case ALL_MATCH ->
          in.log.make(
              Form.FOR_ALL,
              at,
              in.log.choice(at, stream.present(), test(last, stream, at), in.log.truth(true, at)));
      case ANY_MATCH, NONE_MATCH -> {
        Term any = in.log.make(Form.EXISTS, at, both(stream.present(), test(last, stream, at), at));
        yield method == StreamMethod.ANY_MATCH ? any : in.log.make(Form.NOT, at, any);
      }
      default ->
          stream.present().varies()
              ? rejectFilter(call, stream)
              : onCertain(method, call, stream, last);
    };
  }

  /** Interprets what needs to know which elements there are. */
  private @Nullable Value onCertain(
      StreamMethod method, Call call, Value.Elements stream, Value last) {
    TreePath at = call.where();
    return switch (method) {
      case LIMIT, SKIP -> {
        if (last.varies()) {
          in.loops.rejectBound(call.places().get(0), last);
        }
        yield stream;
      }
      case REDUCE -> reduce(call, stream, last);
      case STATISTIC -> {
        Term any = in.log.opaque(Form.ONE_OF, Sort.REAL, at, List.of(number(stream, call)));
        Form form =
            call.name().equals("min")
                ? Form.MIN
                : call.name().equals("max") ? Form.MAX : Form.SUM_OVER;
        yield new Value.Elements(in.log.make(form, at, any), stream.present());
      }
      case UNWRAP -> stream.varies() ? stream.any() : null;
      case TO_ARRAY, TO_LIST -> {
        TypeMirror type = in.trees.getTypeMirror(at);
        yield method == StreamMethod.TO_ARRAY || Containers.isFollowed(type)
            ? LocalArray.ofAny(stream.any())
            : null;
      }
      default -> forEach(call, stream, last);
    };
  }

  private Value reduce(Call call, Value.Elements stream, Value operator) {
    TreePath at = call.where();
    Term result = in.asTerm(call.arguments().get(0), at);
    for (int turn = 0; turn < 2; turn++) {
      List<Term> values =
          List.of(in.asTerm(applied(operator, call.sort(), at, result, stream.any()), at), result);
      result = in.log.opaque(Form.CARRIED, Sort.covering(values), at, values);
    }
    return result;
  }

  /** The second turn sees what the first one has stored. */
  private Value forEach(Call call, Value.Elements stream, Value action) {
    TreePath at = call.where();
    boolean onEntries = Syntax.owner(call.method()).getTypeParameters().size() == 2;
    for (int turn = 0; turn < 2; turn++) {
      List<Value> arguments =
          onEntries ? List.of(in.log.data(Sort.OBJECT, at), stream.any()) : List.of(stream.any());
      in.calls.apply(action, arguments, Sort.OBJECT, at);
    }
    return in.dataLike(at);
  }

  private Value.Elements elements(Value source, TreePath where) {
    if (source instanceof Value.Elements stream) {
      return stream;
    }
    return new Value.Elements(
        in.storage.anyElement(source, Storage.sortOfElements(source), where),
        in.log.truth(true, where));
  }

  private Value applied(Value function, Sort sort, TreePath where, Value... arguments) {
    return in.calls.apply(function, List.of(arguments), sort, where);
  }

  private static Sort resultSort(Call call) {
    String stream = call.method().getReturnType().toString();
    return stream.endsWith("DoubleStream")
        ? Sort.REAL
        : stream.endsWith("Stream") ? Sort.INTEGER : Sort.OBJECT;
  }

  private Term test(Value predicate, Value.Elements stream, TreePath where) {
    return in.asTerm(applied(predicate, Sort.BOOLEAN, where, stream.any()), where);
  }

  /** A filter on data leaves a stream like any other. */
  private Term both(Term first, Term second, TreePath where) {
    return !first.varies() && !second.varies()
        ? in.log.data(Sort.BOOLEAN, where)
        : in.log.choice(where, first, second, in.log.truth(false, where));
  }

  private Term number(Value.Elements stream, Call call) {
    Term any = in.asTerm(stream.any(), call.where());
    return any.sort().isNumber()
        ? any
        : in.log.opaque(Form.ONE_OF, Sort.REAL, call.where(), List.of(any));
  }

  private Term rejectFilter(Call call, Value.Elements stream) {
    return in.reject(
        Tag.VARIABLE_LOOP_BOUND,
        call.where(),
        "%s needs to know the elements, but the variable %s filters them."
            .formatted(in.reporter.quote(call.where()), stream.present().variable()),
        "Sum, count or match them, or map each to 'used[i] ? term : 0' in place of the filter.");
  }
}
