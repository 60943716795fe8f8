package dev.halfspace.processor.stage;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.StreamMethod;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Calls.Call;
import java.util.List;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates the calls on streams, and {@code forEach}, where variables may flow through them. */
final class Streams {
  private final Translation in;

  Streams(Translation in) {
    this.in = in;
  }

  private @Nullable StreamMethod method(Call call) {
    return StreamMethod.of(call.callee(), call.path(), in.file.trees);
  }

  /** Translates a call whose last argument is a function; returns null if it can stay Java. */
  @Nullable Code withFunction(Call call, List<? extends Tree> arguments) {
    StreamMethod method = method(call);
    Code receiver = call.receiver();
    if (method == null || !method.takesFunction() || receiver == null) {
      return null;
    }
    TreePath function =
        Syntax.withoutParentheses(new TreePath(call.path(), arguments.get(arguments.size() - 1)));
    ExecutableType descriptor = in.lambdas.descriptor(in.file.type(function));
    TypeMirror result = descriptor.getReturnType();
    boolean computes =
        Primitives.of(result).isPrimitive()
            || in.keepsLevel(result)
            || method == StreamMethod.FOR_EACH;
    Level mentioned =
        arguments.stream()
            .map(tree -> in.mentions(new TreePath(call.path(), tree)))
            .reduce(Level.DATA, Level::or);
    if (!receiver.level().isStaged() && !(computes && mentioned.isStaged())) {
      return null;
    }
    Level given = receiver.level().guessed();
    if (method == StreamMethod.REDUCE) {
      Code identity = in.code(call.path(), arguments.get(0));
      Level level = given.or(mentioned.guessed());
      Code operator = in.lambdas.body(function, List.of(level, given));
      String operands = in.term(identity) + ", " + operator.text() + ", " + box(result);
      return in.logic.placed(
          new Code(
              call.path(),
              call.type(),
              level,
              start(receiver) + ".end().reduce(" + operands + ")"));
    }
    boolean onEntries = descriptor.getParameterTypes().size() == 2;
    Code body = in.lambdas.body(function, onEntries ? List.of(Level.DATA, given) : List.of(given));
    Level level = given.or(body.level()).or(Level.MAYBE).guessed();
    String start = start(receiver);
    return switch (method) {
      case MAP -> stream(call, level, start + ".map(" + body.text() + ", " + box(result) + ")");
      case FLAT_MAP -> stream(call, level, start + ".flatMap(" + body.text() + ")");
      case FILTER -> stream(call, level, start + ".filter(" + body.text() + ")");
      case FOR_EACH ->
          new Code(
              call.path(),
              call.type(),
              Level.DATA,
              start + ".end().forEach(" + body.text() + ", " + onEntries + ")");
      case ALL_MATCH ->
          new Code(
              call.path(), call.type(), level, start + ".end().match(true, " + body.text() + ")");
      default -> {
        String any = start + ".end().match(false, " + body.text() + ")";
        yield in.logic.placed(
            new Code(
                call.path(),
                call.type(),
                level,
                method == StreamMethod.ANY_MATCH ? any : any + ".not()"));
      }
    };
  }

  /** Translates any other call; returns null if it can stay Java. */
  @Nullable Code translate(Call call, List<Code> arguments) {
    StreamMethod method = method(call);
    Code receiver = call.receiver();
    if (method == StreamMethod.OF_ARRAY || method == StreamMethod.OF_VALUES) {
      return Level.of(arguments).isStaged() ? ofArray(call, method, arguments) : null;
    }
    if (method == null || receiver == null || !receiver.level().isStaged()) {
      return null;
    }
    Level level = receiver.level().guessed();
    String start = start(receiver);
    String name = call.callee().getSimpleName().toString();
    TypeMirror type = call.type();
    return switch (method) {
      case OF_COLLECTION -> stream(call, level, start);
      case CONVERT ->
          stream(
              call,
              level,
              start
                  + switch (name) {
                    case "asDoubleStream" -> ".convert(double.class)";
                    case "asLongStream" -> ".convert(long.class)";
                    default -> "";
                  });
      case LIMIT, SKIP ->
          stream(call, level, start + "." + name + "(" + in.data(arguments.get(0)) + ")");
      case SUM ->
          new Code(
              call.path(),
              type,
              level,
              start + ".end().sum(\"" + Primitives.name(type.getKind()) + "\")");
      case COUNT -> new Code(call.path(), type, level, start + ".end().count()");
      case STATISTIC ->
          new Code(call.path(), type, level, start + ".end().statistic(\"" + name + "\")");
      case UNWRAP ->
          new Code(
              call.path(),
              type,
              level.or(Level.of(arguments)).guessed(),
              receiver.text()
                  + (arguments.isEmpty()
                      ? ".orElseThrow()"
                      : ".orElse(" + in.term(arguments.get(0)) + ")"));
      case TO_ARRAY ->
          in.fromObject(
              call.path(),
              type,
              level,
              start + ".end().toArray(" + box(Primitives.element(type)) + ")");
      case TO_LIST ->
          level.isLikely() && ContainerMethod.mayHoldExpressions(type)
              ? in.fromObject(
                  call.path(), type, level, "(java.lang.Object) " + start + ".end().toList()")
              : null;
      default -> null;
    };
  }

  private @Nullable Code ofArray(Call call, StreamMethod method, List<Code> arguments) {
    Level level = Level.of(arguments).guessed();
    Code first = arguments.get(0);
    if (method == StreamMethod.OF_ARRAY && arguments.size() > 1) {
      String range = in.data(arguments.get(1)) + ", " + in.data(arguments.get(2));
      return stream(
          call,
          level,
          in.stage + ".stream(" + in.stage + ".memory.copy(" + first.text() + ", " + range + "))");
    }
    if (method == StreamMethod.OF_ARRAY
        || (call.callee().isVarArgs() && !in.arguments.isSpread(call.callee(), arguments))) {
      return stream(call, level, start(first));
    }
    TypeMirror element = Primitives.element(call.callee().getParameters().get(0).asType());
    List<String> values =
        arguments.stream()
            .map(
                value ->
                    in.containers.contained(
                        value, element.getKind().isPrimitive() ? element : value.type()))
            .toList();
    return stream(call, level, in.stage + ".stream(" + Arguments.objects(values) + ")");
  }

  private String start(Code source) {
    return in.stage + ".stream(" + source.text() + ")";
  }

  private Code stream(Call call, Level level, String pipeline) {
    String type = in.names.erased(call.type());
    return in.fromObject(call.path(), call.type(), level, pipeline + ".as(" + type + ".class)");
  }

  /** Returns the class by which the runtime boxes data of a type. */
  static String box(TypeMirror type) {
    TypeKind kind = Primitives.of(type);
    return (kind.isPrimitive() ? Primitives.name(kind) : "java.lang.Object") + ".class";
  }
}
