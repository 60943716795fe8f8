package dev.halfspace.processor.stage;

import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** The components of records that some code of a file gives expressions of variables. */
final class FilledComponents {
  private final Set<String> names = new HashSet<>();

  void add(Element record, Element parameter) {
    names.add(name(record, parameter));
  }

  /** Returns whether a member is the field or the accessor of such a component. */
  boolean contains(Element member) {
    boolean readsComponent =
        member.getKind() == ElementKind.FIELD
            || (member instanceof ExecutableElement method && method.getParameters().isEmpty());
    return !names.isEmpty()
        && readsComponent
        && names.contains(name(member.getEnclosingElement(), member));
  }

  int size() {
    return names.size();
  }

  private static String name(@Nullable Element record, Element member) {
    return record + "#" + member.getSimpleName();
  }
}
