package dev.halfspace.generated;

import dev.halfspace.dsl.Block;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Watches for a way to a model's variables that generated code does not follow: a lambda or a plain
 * object that holds a model, an array of variables under another name, or a model in unseen hands.
 */
final class BackReferences {
  /** A model's own data is shallow, and the search must not roam through its host application. */
  private static final int DEEPEST = 8;

  private static final ClassValue<List<Field>> REFERENCE_FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> owner = type;
              owner != null && owner.getClassLoader() != null;
              owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
              boolean isStatic = Modifier.isStatic(field.getModifiers());
              if (!field.getType().isPrimitive()
                  && field.getType() != String.class
                  && (!isStatic || owner.isAnnotationPresent(Model.class))
                  && !field.isAnnotationPresent(Var.class)
                  && !field.isAnnotationPresent(Block.class)
                  && field.trySetAccessible()) {
                fields.add(field);
              }
            }
          }
          return fields;
        }
      };

  private final Memory memory;
  private final Set<Object> models = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> seenInTheOpen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> seenBehindCode = Collections.newSetFromMap(new IdentityHashMap<>());

  private @Nullable String found;

  BackReferences(Memory memory) {
    this.memory = memory;
  }

  /** Returns a sentence on the first way that was found. */
  Optional<String> found() {
    return Optional.ofNullable(found);
  }

  /** Searches the data fields of a model's objects, and their classes. */
  void search(List<Blocks.Member> members) {
    members.forEach(member -> models.add(member.object()));
    for (Blocks.Member member : members) {
      if (found == null && member.layout().libraryHook != null) {
        found = "The JDK may call '" + member.layout().libraryHook + "', which reads variables.";
      }
      for (Field field : REFERENCE_FIELDS.get(member.object().getClass())) {
        if (found == null && leadsBack(Members.read(field, member.object()), false, 0)) {
          found = "The field '" + member.prefix() + field.getName() + "' leads to variables.";
        }
      }
    }
  }

  /** Searches an object that is handed to a method whose code cannot be seen. */
  void handed(@Nullable Object value, String method) {
    if (found == null && leadsBack(value, true, 0)) {
      found = "'" + method + "' is given an object that leads to variables.";
    }
  }

  /**
   * A model counts only {@code behindCode}: generated code follows fields and collections itself.
   */
  private boolean leadsBack(@Nullable Object value, boolean behindCode, int depth) {
    if (value == null || value instanceof Number || value instanceof String || depth > DEEPEST) {
      return false;
    }
    if (models.contains(value)) {
      return behindCode;
    }
    Class<?> type = value.getClass();
    if (type.isArray() && type.getComponentType().isPrimitive()) {
      return memory.hasShadow(value);
    }
    boolean isLibrary = type.getClassLoader() == null;
    if (isLibrary && type.isHidden()) {
      return true; // What the JDK's own lambdas have captured, as in andThen, cannot be read.
    }
    Set<Object> seen = behindCode ? seenBehindCode : seenInTheOpen;
    Collection<?> contents = seen.contains(value) ? List.of() : contents(value);
    if (!contents.isEmpty()) {
      seen.add(value);
    }
    boolean hasCode = !isLibrary && !type.isArray();
    for (Object content : contents) {
      if (leadsBack(content, behindCode || hasCode, depth + 1)) {
        return true;
      }
    }
    return false;
  }

  private static Collection<?> contents(Object holder) {
    if (holder instanceof Object[] array) {
      return Arrays.asList(array);
    }
    List<@Nullable Object> contents = new ArrayList<>();
    if (holder.getClass().getClassLoader() != null) {
      for (Field field : REFERENCE_FIELDS.get(holder.getClass())) {
        contents.add(Members.read(field, holder));
      }
    } else if (holder instanceof Collection<?> collection) {
      contents.addAll(collection);
    } else if (holder instanceof Map<?, ?> map) {
      contents.addAll(map.keySet());
      contents.addAll(map.values());
    } else if (holder instanceof Optional<?> optional) {
      optional.ifPresent(contents::add);
    }
    return contents;
  }
}
