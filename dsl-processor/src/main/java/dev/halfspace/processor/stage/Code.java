package dev.halfspace.processor.stage;

import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A translated expression. A staged number or truth value is a term; an array or a lambda keeps its
 * Java type, and its level is that of its elements or results.
 *
 * @param text the Java; for smooth arithmetic, the operator or function over {@code operands}
 * @param constant the value of a literal or a constant
 */
record Code(
    TreePath path,
    TypeMirror type,
    Level level,
    String text,
    List<Code> operands,
    @Nullable Object constant) {

  Code(TreePath path, TypeMirror type, Level level, String text) {
    this(path, type, level, text, List.of(), null);
  }

  /** Returns smooth real arithmetic, whose text waits until the whole pattern is known. */
  static Code smooth(TreePath path, TypeMirror type, String operation, List<Code> operands) {
    return new Code(path, type, Level.of(operands), operation, operands, null);
  }

  boolean isSmooth() {
    return !operands.isEmpty();
  }

  boolean isTerm() {
    return level.isStaged() && Primitives.of(type).isPrimitive();
  }

  /** Puts a comment before this code, or before its first leaf. */
  Code after(String comment) {
    if (!isSmooth()) {
      return withText(comment + text);
    }
    List<Code> marked = new ArrayList<>(operands);
    marked.set(0, marked.get(0).after(comment));
    return smooth(path, type, text, marked);
  }

  Code withText(String newText) {
    return new Code(path, type, level, newText, List.of(), constant);
  }
}
