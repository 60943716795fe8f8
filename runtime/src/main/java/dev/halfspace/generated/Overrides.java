package dev.halfspace.generated;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the method that the JVM would run for a call. */
final class Overrides {
  private Overrides() {}

  static Method resolve(Method declared, Class<?> receiver) {
    Class<?>[] parameters = declared.getParameterTypes();
    for (Class<?> type = receiver; type != null; type = type.getSuperclass()) {
      Method bridge = null;
      for (Method method : type.getDeclaredMethods()) {
        if (canOverride(method, declared)
            && Arrays.equals(method.getParameterTypes(), parameters)) {
          if (!method.isBridge()) {
            return method;
          }
          bridge = method;
        }
      }
      Method bridged = bridge == null ? null : bridged(bridge, declared);
      if (bridged != null) {
        return resolve(bridged, receiver);
      }
    }
    try {
      return receiver.getMethod(declared.getName(), parameters);
    } catch (NoSuchMethodException hidden) {
      return declared;
    }
  }

  /**
   * Refuses to run as plain Java a method of an unprocessed supertype, if it computes a number or a
   * truth value and could do so through an override that reads variables.
   */
  static void refuseHiddenHooks(Method method, Class<?> receiver) {
    Class<?> owner = method.getDeclaringClass();
    if (owner.getClassLoader() == null || !method.getReturnType().isPrimitive()) {
      return;
    }
    List<Method> hooks = new ArrayList<>(List.of(owner.getDeclaredMethods()));
    hooks.addAll(List.of(owner.getMethods()));
    for (Method hook : hooks) {
      Method override = resolve(hook, receiver);
      Companion companion = Companion.of(override.getDeclaringClass());
      if (companion != null && companion.readsVariables(override)) {
        throw new Fault(
            "'%s' may call '%s', which reads variables, but the code of %s cannot be seen. Annotate that class with @Model, or move the method into one."
                .formatted(method.getName(), hook.getName(), owner.getSimpleName()));
      }
    }
  }

  /** Returns the method, with narrower parameters, that a bridge for generics leads to. */
  private static @Nullable Method bridged(Method bridge, Method declared) {
    Class<?>[] wide = bridge.getParameterTypes();
    java.lang.reflect.Type[] generic = declared.getGenericParameterTypes();
    for (Method method : bridge.getDeclaringClass().getDeclaredMethods()) {
      Class<?>[] narrow = method.getParameterTypes();
      boolean fits =
          !method.isBridge() && canOverride(method, bridge) && narrow.length == wide.length;
      for (int k = 0; fits && k < wide.length; k++) {
        fits =
            generic[k] instanceof Class<?>
                ? wide[k] == narrow[k]
                : wide[k].isAssignableFrom(narrow[k]);
      }
      if (fits) {
        return method;
      }
    }
    return null;
  }

  private static boolean canOverride(Method method, Method declared) {
    if (method.equals(declared)) {
      return true;
    }
    boolean visible =
        (declared.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
            || (!Modifier.isPrivate(declared.getModifiers())
                && method
                    .getDeclaringClass()
                    .getPackageName()
                    .equals(declared.getDeclaringClass().getPackageName()));
    return visible
        && method.getName().equals(declared.getName())
        && (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
  }
}
