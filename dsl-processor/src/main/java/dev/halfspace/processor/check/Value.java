package dev.halfspace.processor.check;

import com.sun.source.util.TreePath;
import java.util.Map;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What the {@link Interpreter} knows about a Java value. */
sealed interface Value permits Term, LocalArray, Value.Closure, Value.Elements {
  /** Returns the first variable that the value depends on, or null for data. */
  @Nullable Element variable();

  default boolean varies() {
    return variable() != null;
  }

  /** A lambda or a method reference, with the locals and the receiver that it captured. */
  record Closure(TreePath code, Map<Element, Value> locals, Term self) implements Value {
    @Override
    public @Nullable Element variable() {
      return null;
    }
  }

  /** A stream: any one of its elements, and the condition under which the filters keep it. */
  record Elements(Value any, Term present) implements Value {
    @Override
    public @Nullable Element variable() {
      return any.varies() ? any.variable() : present.variable();
    }
  }
}
