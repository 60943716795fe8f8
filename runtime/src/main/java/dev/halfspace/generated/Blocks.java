package dev.halfspace.generated;

import dev.halfspace.graph.Source;
import dev.halfspace.problem.ModelException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the objects of a model: the root, and every block under it, each once. */
final class Blocks {
  /** An object, and what precedes the names of its variables and rows. */
  record Member(Object object, String prefix, Layout layout) {}

  private final List<Member> members = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private Blocks() {}

  /** The search is by levels, so that a shared block gets its shortest name. */
  static List<Member> of(Object model) {
    Blocks blocks = new Blocks();
    blocks.seen.add(model);
    blocks.members.add(new Member(model, "", Layout.of(model.getClass())));
    for (int k = 0; k < blocks.members.size(); k++) {
      Member member = blocks.members.get(k);
      for (Layout.Block block : member.layout.blocks) {
        String name = member.prefix + block.field().getName();
        Object value = Members.read(block.field(), member.object);
        if (value == null) {
          throw new ModelException(block.source().prefix() + "the block '" + name + "' is null.");
        }
        blocks.add(value, name, block.source());
      }
    }
    return blocks.members;
  }

  private void add(@Nullable Object value, String name, Source source) {
    if (value == null || !seen.add(value)) {
      return;
    }
    Layout layout = Layout.of(value.getClass());
    if (layout.companion != null) {
      members.add(new Member(value, name + ".", layout));
    } else if (value instanceof Object[] array) {
      addAll(Arrays.asList(array), name, source);
    } else if (value instanceof Iterable<?> iterable) {
      addAll(iterable, name, source);
    } else if (value instanceof Map<?, ?> map) {
      Set<String> keys = new HashSet<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        String key = String.valueOf(entry.getKey());
        key = keys.add(key) ? key : key + "~" + keys.size();
        keys.add(key);
        add(entry.getValue(), name + "[" + key + "]", source);
      }
    } else {
      throw new ModelException(
          source.prefix()
              + "the block '"
              + name
              + "' is a "
              + value.getClass().getName()
              + ", which is not a @Model class.");
    }
  }

  private void addAll(Iterable<?> elements, String name, Source source) {
    int index = 0;
    for (Object element : elements) {
      add(element, name + "[" + index++ + "]", source);
    }
  }
}
