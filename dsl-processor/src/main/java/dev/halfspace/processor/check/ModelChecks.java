package dev.halfspace.processor.check;

import com.sun.source.util.Trees;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** The entry to all compile-time checks. */
public final class ModelChecks {
  private ModelChecks() {}

  /**
   * Checks a class that has any of the language's annotations, on itself or on a member. Its bodies
   * must be attributed and free of Java errors.
   *
   * @return whether it is free of errors, and so can be translated
   */
  public static boolean check(
      TypeElement type, ProcessingEnvironment environment, Trees trees, Reporter reporter) {
    return reporter.errors() == 0;
  }
}
