package dev.halfspace.processor.check;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;

/**
 * Runs a class's methods on unknown data, and turns them into {@link Term terms}. It follows calls
 * with their arguments, so a helper is judged by what it is given. On the way it reports what
 * cannot be done to a variable.
 */
final class Interpreter {
  /** How a method is read. */
  enum Mode {
    /** As part of the model. */
    MODEL,
    /** As Java that runs outside a solve, where a variable is a number like any other. */
    PLAIN,
    /** With a guess at which parameter varies, so what goes wrong is no error. */
    TRIAL
  }

  final Trees trees;
  final Members members;
  final Reporter reporter;
  final TermLog log = new TermLog();
  final Storage storage = new Storage(this);
  final Operators operators = new Operators(this);
  final Expressions expressions = new Expressions(this);
  final Statements statements = new Statements(this);
  final Loops loops = new Loops(this);
  final Branches branches = new Branches(this);
  final Calls calls = new Calls(this);
  final Records records = new Records(this);
  final StoredFunctions storedFunctions = new StoredFunctions(this);
  final Mode mode;
  private int gaps;

  Interpreter(Trees trees, Members members, Reporter reporter, Mode mode) {
    this.trees = trees;
    this.members = members;
    this.reporter = reporter;
    this.mode = mode;
  }

  Value evaluate(TreePath parent, Tree child, Frame frame) {
    return expressions.evaluate(new TreePath(parent, child), frame);
  }

  Term term(TreePath parent, Tree child, Frame frame) {
    TreePath path = new TreePath(parent, child);
    return asTerm(expressions.evaluate(path, frame), path);
  }

  Term asTerm(Value value, TreePath where) {
    if (value instanceof Term term) {
      return term;
    }
    List<Term> contents =
        value instanceof Value.Elements stream
            ? List.of(asTerm(stream.any(), where), stream.present())
            : value instanceof LocalArray ? storage.contents(value, where) : List.of();
    return log.opaque(Form.UNSEEN, Sort.OBJECT, where, contents);
  }

  Sort sortOf(TreePath path) {
    return Sort.of(trees.getTypeMirror(path));
  }

  /** Returns new data of the type of a tree. */
  Term dataLike(TreePath path) {
    return log.data(sortOf(path), path);
  }

  /** Reports an error, and returns data to stand in for the tree, so that no second one follows. */
  Term reject(Tag tag, TreePath where, String problem, String fix) {
    if (mode == Mode.MODEL) {
      reporter.report(tag, where, problem, fix);
    }
    return dataLike(where);
  }

  /** Notes that some code was not followed, so a variable may be used where none was seen. */
  void noteGap() {
    gaps++;
  }

  int gaps() {
    return gaps;
  }

  /** Returns "'k + 1' depends on the variable k", or "'k' is a variable". */
  String dependence(TreePath path, Value value) {
    Element variable = Objects.requireNonNull(value.variable());
    String text = reporter.text(path);
    String name = variable.getSimpleName().toString();
    boolean bare = text.equals(name) || (text.startsWith(name + "[") && text.endsWith("]"));
    return "'" + text + (bare ? "' is a variable" : "' depends on the variable " + name);
  }
}
