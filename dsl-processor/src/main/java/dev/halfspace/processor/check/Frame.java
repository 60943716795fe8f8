package dev.halfspace.processor.check;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The state of one call while its statements are interpreted. */
final class Frame {
  /**
   * A return, break, continue or yield statement that waits for its target.
   *
   * @param conditions what holds where it stands, from the start of the call
   */
  record Jump(
      Tree target,
      boolean continues,
      List<Term> conditions,
      Map<Element, Value> locals,
      @Nullable Value value,
      TreePath where) {}

  final Term self;

  /** The target of {@code return}. */
  final Tree body;

  final List<Term> conditions = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  Map<Element, Value> locals;
  boolean reachable = true;

  /** The method whose unit a returned value must have. */
  @Nullable ExecutableElement method;

  Frame(Term self, Tree body, Map<Element, Value> locals) {
    this.self = self;
    this.body = body;
    this.locals = new HashMap<>(locals);
  }

  Map<Element, Value> snapshot() {
    return new HashMap<>(locals);
  }

  void resume(Map<Element, Value> saved) {
    locals = new HashMap<>(saved);
    reachable = true;
  }

  /** Runs {@code code} on the path where {@code condition} holds. */
  void assuming(Term condition, Runnable code) {
    conditions.add(condition);
    code.run();
    conditions.remove(conditions.size() - 1);
  }

  void jump(Tree target, boolean continues, @Nullable Value value, TreePath where) {
    jumps.add(new Jump(target, continues, List.copyOf(conditions), snapshot(), value, where));
    reachable = false;
  }

  /** Returns the jumps that still wait, oldest first. */
  List<Jump> jumps() {
    return Collections.unmodifiableList(jumps);
  }

  /** Removes the jumps to a target, and returns them with the last one first. */
  List<Jump> takeJumps(Tree target, boolean continues) {
    List<Jump> taken = new ArrayList<>();
    for (int k = jumps.size() - 1; k >= 0; k--) {
      if (jumps.get(k).target.equals(target) && jumps.get(k).continues == continues) {
        taken.add(jumps.remove(k));
      }
    }
    return taken;
  }
}
