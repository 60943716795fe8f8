package dev.halfspace.generated;

import dev.halfspace.dsl.Model;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls the user's methods as Java would choose them: the staged form where a generated class has
 * one, else the method itself, on data. Primitive arguments travel as terms.
 */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Calls {
  /** The staged body of a lambda expression. */
  @FunctionalInterface
  public interface Body {
    /** Returns the result, a term if it is primitive. */
    @Nullable Object run(@Nullable Object[] arguments) throws Throwable;
  }

  private record Target(
      Method original, @Nullable Companion companion, @Nullable Method staged, boolean convex) {}

  private final Stage stage;
  private final IdentityHashMap<Method, Map<Class<?>, Target>> targets = new IdentityHashMap<>();

  Calls(Stage stage) {
    this.stage = stage;
  }

  /** Calls a method, named as for {@link Members}; the receiver of a static one is null. */
  public @Nullable Object call(
      @Nullable Object receiver,
      String method,
      @Nullable Object[] arguments,
      int line,
      int column) {
    return call(
        receiver,
        (Method) stage.members.member(method),
        false,
        arguments,
        stage.place(line, column).site());
  }

  /** Calls a method through {@code super}. */
  public @Nullable Object callSuper(
      Object receiver, String method, @Nullable Object[] arguments, int line, int column) {
    return call(
        receiver,
        (Method) stage.members.member(method),
        true,
        arguments,
        stage.place(line, column).site());
  }

  @Nullable Object call(
      @Nullable Object receiver,
      Method declared,
      boolean exact,
      @Nullable Object[] arguments,
      Site site) {
    Class<?> type = declared.getDeclaringClass();
    if (!exact && !Modifier.isStatic(declared.getModifiers())) {
      type = Objects.requireNonNull(receiver, "the object of a call is null").getClass();
    }
    Lambda lambda = Modifier.isAbstract(declared.getModifiers()) ? lambdaOf(receiver) : null;
    Target target = target(declared, type);
    Companion companion = lambda != null ? lambda.companion : target.companion;
    if (companion == null) {
      stage.backReferences.handed(receiver, declared.getName());
      Arrays.stream(arguments)
          .forEach(argument -> stage.backReferences.handed(argument, declared.getName()));
    }
    if (companion == null || (lambda == null && target.staged == null)) {
      return exact
          ? callJavaSuper(receiver, declared, arguments)
          : callJava(receiver, declared, arguments);
    }
    Companion caller = stage.companion;
    Site callerSite = stage.site;
    stage.companion = companion;
    stage.site = site;
    try {
      Object result =
          lambda != null
              ? lambda.body.run(arguments)
              : Members.invoke(
                  Objects.requireNonNull(target.staged), null, stage, receiver, arguments);
      if (!companion.file().equals(caller.file())) {
        requireNoRecord(declared, result, receiver, arguments);
      }
      if (target.convex && result instanceof Term value && !(value instanceof Datum)) {
        stage.claims.noteHelper(target.original, value.node(), site.source);
      }
      return result;
    } catch (Throwable thrown) {
      throw Members.<RuntimeException>rethrow(thrown);
    } finally {
      stage.companion = caller;
      stage.site = callerSite;
    }
  }

  /** Only the file of a record knows that its components may be terms. */
  private void requireNoRecord(Method method, @Nullable Object... values) {
    if (Arrays.stream(values).anyMatch(stage.border::holdsRecord)) {
      throw new Fault(
          "a record that holds variables passes between two files, through '"
              + method.getName()
              + "'. Pass its numbers, or an array.");
    }
  }

  private Target target(Method declared, Class<?> receiver) {
    Map<Class<?>, Target> byReceiver = targets.computeIfAbsent(declared, unused -> new HashMap<>());
    Target target = byReceiver.get(receiver);
    if (target == null) {
      Method original = Overrides.resolve(declared, receiver);
      Class<?> owner = original.getDeclaringClass();
      Companion companion = Companion.of(owner);
      if (companion == null && owner.isAnnotationPresent(Model.class)) {
        throw new Fault(
            "'"
                + original.getName()
                + "' is overridden in a class inside a method. Make that a top-level or static nested class.");
      }
      if (companion == null) {
        Overrides.refuseHiddenHooks(original, receiver);
      }
      target =
          new Target(
              original,
              companion,
              companion == null ? null : companion.staged(original),
              ConvexClaims.isClaimedHelper(original));
      byReceiver.put(receiver, target);
    }
    return target;
  }

  private @Nullable Object callJava(
      @Nullable Object receiver, Method method, @Nullable Object[] arguments) {
    Object result = Members.invoke(Members.open(method), receiver, data(method, arguments));
    // An accessor that javac wrote has no staged form.
    return arguments.length == 0
        ? stage.records.component(receiver, method.getName(), result)
        : result;
  }

  private @Nullable Object callJavaSuper(
      @Nullable Object receiver, Method method, @Nullable Object[] arguments) {
    Class<?> caller = stage.companion.type;
    try {
      Calls.class.getModule().addReads(caller.getModule());
      return MethodHandles.privateLookupIn(caller, MethodHandles.lookup())
          .unreflectSpecial(method, caller)
          .asFixedArity()
          .bindTo(receiver)
          .invokeWithArguments(data(method, arguments));
    } catch (Throwable thrown) {
      throw Members.<RuntimeException>rethrow(thrown);
    }
  }

  private @Nullable Object[] data(Method method, @Nullable Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    @Nullable Object[] data = new Object[arguments.length];
    for (int k = 0; k < data.length; k++) {
      if (!stage.border.isData(arguments[k])) {
        throw new Fault(
            "a variable is passed to '"
                + method.getName()
                + "', whose code cannot be seen. Declare it in a @Model class, or as a static @Formula.");
      }
      data[k] = Datum.boxedIfData(arguments[k], types[k]);
    }
    return data;
  }

  /** Returns a call's result as a boxed value of the given type, which has to be data. */
  public <T> @Nullable T data(@Nullable Object result, Class<T> box) {
    return box.cast(result instanceof Term term ? term.datum().boxed(box) : result);
  }

  /** Returns a lambda that staged code calls with terms, and any other code with data. */
  public Object lambda(String functionalInterface, Body body) {
    Class<?> type = stage.members.type(functionalInterface);
    Lambda lambda = new Lambda(body, stage.companion);
    return Proxy.newProxyInstance(
        stage.companion.type.getClassLoader(), new Class<?>[] {type}, lambda);
  }

  private static @Nullable Lambda lambdaOf(@Nullable Object value) {
    return value instanceof Proxy && Proxy.getInvocationHandler(value) instanceof Lambda lambda
        ? lambda
        : null;
  }

  private record Lambda(Body body, Companion companion) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
        throws Throwable {
      if (method.getDeclaringClass() == Object.class) {
        return method.getName().equals("equals")
            ? equals(lambdaOf(Objects.requireNonNull(given)[0]))
            : method.invoke(this);
      }
      if (method.isDefault()) {
        return InvocationHandler.invokeDefault(proxy, method, given);
      }
      @Nullable Object[] arguments = given == null ? new Object[0] : given;
      Object result = body.run(arguments);
      return result instanceof Term term ? term.datum().boxed(method.getReturnType()) : result;
    }
  }
}
