package dev.halfspace.problem;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settings by name, where a name covers all names under it and a later setting wins. */
final class Selection<T> {
  /** What may follow a name in the names under it. */
  private static final String SEPARATORS = "[.#~";

  private record Setting<T>(long order, @Nullable T value) {}

  private final String kind;
  private final Map<String, Setting<T>> settings = new LinkedHashMap<>();
  private long count;

  Selection(String kind) {
    this.kind = kind;
  }

  /** Sets a value, or with null takes earlier ones back. */
  void put(String name, @Nullable T value) {
    settings.put(Objects.requireNonNull(name), new Setting<>(count++, value));
  }

  Pass pass() {
    return new Pass();
  }

  /** One look at all the names of a problem. */
  final class Pass {
    private final Set<String> unmatched = new LinkedHashSet<>(settings.keySet());

    @Nullable T get(String name) {
      Setting<T> latest = null;
      for (int end = 1; end <= name.length() && !settings.isEmpty(); end++) {
        if (end == name.length() || SEPARATORS.indexOf(name.charAt(end)) >= 0) {
          String prefix = name.substring(0, end);
          Setting<T> setting = settings.get(prefix);
          if (setting != null) {
            unmatched.remove(prefix);
            latest = latest == null || setting.order > latest.order ? setting : latest;
          }
        }
      }
      return latest == null ? null : latest.value;
    }

    /** A setting that was taken back may outlive its name, as when the data has shrunk. */
    void finish() {
      for (String name : unmatched) {
        if (Objects.requireNonNull(settings.get(name)).value != null) {
          throw new ModelException(
              "The model has no "
                  + kind
                  + " named '"
                  + name
                  + "'. Problem.of(model).toAlgebra() lists the names.");
        }
      }
    }
  }
}
