package dev.halfspace.generated;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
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
