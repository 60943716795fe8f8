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
 * Searches a model's data for a way back to its variables that generated code does not follow: a
 * lambda or a plain object that holds a model, or an array of variables under another name.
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

  private BackReferences(Memory memory) {
    this.memory = memory;
  }

  /** Returns the name of a data field that leads back to variables. */
  static Optional<String> find(List<Blocks.Member> members, Memory memory) {
    BackReferences search = new BackReferences(memory);
    members.forEach(member -> search.models.add(member.object()));
    for (Blocks.Member member : members) {
      for (Field field : REFERENCE_FIELDS.get(member.object().getClass())) {
        if (search.leadsBack(Members.read(field, member.object()), false, 0)) {
          return Optional.of(member.prefix() + field.getName());
        }
      }
    }
    return Optional.empty();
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
    Collection<?> contents = contents(value);
    if (contents.isEmpty() || !(behindCode ? seenBehindCode : seenInTheOpen).add(value)) {
      return false;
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
