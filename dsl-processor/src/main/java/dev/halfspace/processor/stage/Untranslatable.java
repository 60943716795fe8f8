package dev.halfspace.processor.stage;

import com.sun.source.util.TreePath;
import dev.halfspace.processor.check.Tag;

/** Stops the translation of one method. */
final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Tag tag;
  final transient TreePath where;
  final String problem;
  final String fix;

  /** In {@code problem}, {@code <text>} stands for the user's text. */
  Untranslatable(Tag tag, TreePath where, String problem, String fix) {
    super(problem, null, false, false);
    this.tag = tag;
    this.where = where;
    this.problem = problem;
    this.fix = fix;
  }

  Untranslatable(TreePath where, String problem, String fix) {
    this(Tag.UNSUPPORTED, where, problem, fix);
  }
}
