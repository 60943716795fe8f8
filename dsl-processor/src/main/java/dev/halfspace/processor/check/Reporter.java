package dev.halfspace.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Collects each diagnostic once, at the user's own tree, unless it is a suppressed warning. */
public final class Reporter {
  private static final int LONGEST_QUOTE = 90;
  private static final int SHOWN_DIGITS = 12;
  private static final String EVERY_WARNING = "halfspace";

  private final Trees trees;
  private final Messager messager;
  private final Set<List<Object>> reported = new HashSet<>();
  private final Map<CompilationUnitTree, String> sources = new HashMap<>();
  private final List<Runnable> pending = new ArrayList<>();
  private int errors;

  public Reporter(Trees trees, Messager messager) {
    this.trees = trees;
    this.messager = messager;
  }

  /** Reports at a tree. Both {@code problem} and {@code fix} are whole sentences. */
  public void report(Tag tag, TreePath where, String problem, String fix) {
    if (tag.isWarning() && isSuppressed(tag, where)) {
      return;
    }
    errors += tag.isWarning() ? 0 : 1;
    if (reported.add(List.of(tag, where.getLeaf()))) {
      pending.add(
          () ->
              trees.printMessage(
                  kind(tag),
                  tag.message(problem, fix),
                  where.getLeaf(),
                  where.getCompilationUnit()));
    }
  }

  /** Reports at a declaration. */
  public void report(Tag tag, Element where, String problem, String fix) {
    TreePath path = trees.getPath(where);
    if (path != null) {
      report(tag, path, problem, fix);
    } else if (!tag.isWarning()) {
      errors++;
      pending.add(() -> messager.printMessage(kind(tag), tag.message(problem, fix), where));
    }
  }

  /** Prints all that was reported. */
  public void print() {
    pending.forEach(Runnable::run);
    pending.clear();
  }

  /** Returns how many errors were reported so far, repeated ones included. */
  public int errors() {
    return errors;
  }

  /** Returns {@link #text} in single quotes. */
  public String quote(TreePath path) {
    return "'" + text(path) + "'";
  }

  /** Returns a tree as the user wrote it, on one line, and shortened if it is long. */
  public String text(TreePath path) {
    CompilationUnitTree unit = path.getCompilationUnit();
    long start = trees.getSourcePositions().getStartPosition(unit, path.getLeaf());
    long end = trees.getSourcePositions().getEndPosition(unit, path.getLeaf());
    String source = sources.computeIfAbsent(unit, Reporter::read);
    boolean placed = start >= 0 && start < end && end <= source.length();
    String text = placed ? source.substring((int) start, (int) end) : path.getLeaf().toString();
    text = text.replaceAll("\\s+", " ");
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE - 4) + " ...";
  }

  /** Returns whether the file around a tree holds a word. */
  boolean mentions(TreePath path, String word) {
    return sources.computeIfAbsent(path.getCompilationUnit(), Reporter::read).contains(word);
  }

  /** Returns a number as a message shows it: short, and without the noise of rounding. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal digits = new BigDecimal(value, new MathContext(SHOWN_DIGITS)).stripTrailingZeros();
    return Math.abs(digits.scale()) > SHOWN_DIGITS
        ? Double.toString(digits.doubleValue())
        : digits.toPlainString();
  }

  private static String read(CompilationUnitTree unit) {
    try {
      return unit.getSourceFile().getCharContent(true).toString();
    } catch (IOException unreadable) {
      return ""; // The tree's own printed form stands in.
    }
  }

  private boolean isSuppressed(Tag tag, TreePath where) {
    for (TreePath path = where; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree) {
        Element element = trees.getElement(path);
        SuppressWarnings given =
            element == null ? null : element.getAnnotation(SuppressWarnings.class);
        for (String name : given == null ? new String[0] : given.value()) {
          if (name.equals(tag.label()) || name.equals(EVERY_WARNING) || name.equals("all")) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static Diagnostic.Kind kind(Tag tag) {
    return tag.isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }
}
