package dev.halfspace.processor.stage;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayDeque;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** Translates the operators that evaluate only some of their operands, and type tests. */
final class Logic {
  private final Translation in;
  private int conditions;

  Logic(Translation in) {
    this.in = in;
  }

  /** Returns how many conditions that may become rows were made so far. */
  int conditions() {
    return conditions;
  }

  void countCondition() {
    conditions++;
  }

  String condition(String method, String operands, Tree place) {
    countCondition();
    return in.stage
        + ".conditions."
        + method
        + "("
        + operands
        + ", "
        + in.file.position(place)
        + ")";
  }

  /** Gives a staged truth value its place, and returns any other code as it is. */
  Code placed(Code code) {
    return code.isTerm() && Primitives.isLogical(code.type())
        ? code.withText(condition("at", code.text(), code.path().getLeaf()))
        : code;
  }

  /** A chain of {@code &&} or {@code ||} stays one in Java, which skips what data has decided. */
  Code junction(TreePath path) {
    Tree tree = path.getLeaf();
    boolean all = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
    ArrayDeque<TreePath> operands = new ArrayDeque<>();
    TreePath link = path;
    while (link.getLeaf().getKind() == tree.getKind()) {
      operands.push(new TreePath(link, ((BinaryTree) link.getLeaf()).getRightOperand()));
      link = new TreePath(link, ((BinaryTree) link.getLeaf()).getLeftOperand());
    }
    operands.push(link);
    StringJoiner text = new StringJoiner(all ? " && " : " || ");
    Level level = Level.DATA;
    for (TreePath operand : operands) {
      Code code = in.jumps.inJunction(level, () -> in.expressions.translate(operand));
      text.add(code.isTerm() ? in.stage + ".flow.next(" + in.term(code) + ")" : code.text());
      level = level.or(code.level());
    }
    if (!level.isStaged()) {
      return new Code(path, in.file.type(path), level, text.toString());
    }
    boxBindings(path);
    String begin = in.stage + ".flow.begin(" + all + ")" + (all ? " && " : " || ");
    Code code =
        new Code(path, in.file.type(path), level, in.stage + ".flow.end(" + begin + text + ")");
    return all ? code : placed(code);
  }

  /** Java no longer sees where the bindings of a staged condition are in scope. */
  private void boxBindings(TreePath path) {
    Syntax.walk(
        path,
        inner -> {
          if (inner.getLeaf() instanceof InstanceOfTree test
              && test.getPattern() instanceof BindingPatternTree) {
            in.facts.set(test, Facts.Flag.BOXED);
          }
        });
  }

  Code conditional(TreePath path) {
    ConditionalExpressionTree tree = (ConditionalExpressionTree) path.getLeaf();
    TypeMirror type = in.file.type(path);
    Code condition = in.code(path, tree.getCondition());
    boolean number = type.getKind().isPrimitive();
    Level forking = number ? condition.level() : Level.DATA;
    Code first = in.jumps.inFork(forking, () -> in.code(path, tree.getTrueExpression()));
    Code second = in.jumps.inFork(forking, () -> in.code(path, tree.getFalseExpression()));
    Level sides = first.level().or(second.level());
    if (forking.isStaged()) {
      String flow = in.stage + ".flow.";
      String text =
          flow
              + "choose("
              + Primitives.isLogical(type)
              + ", "
              + flow
              + "fork("
              + in.term(condition)
              + ") ? "
              + in.term(first)
              + " : null, "
              + flow
              + "otherwise() ? "
              + in.term(second)
              + " : null)";
      return new Code(path, type, forking.or(sides.guessed()), text);
    }
    String test = in.data(condition) + " ? ";
    if (in.holdsTerm(type, sides)) {
      return new Code(
          path, type, sides.guessed(), "(" + test + in.term(first) + " : " + in.term(second) + ")");
    }
    return in.value(
        path,
        type,
        sides.guessed(),
        test + in.reference(first, type) + " : " + in.reference(second, type));
  }

  Code instanceOf(TreePath path) {
    InstanceOfTree tree = (InstanceOfTree) path.getLeaf();
    TypeMirror type = in.file.type(path);
    if (tree.getPattern() != null && !(tree.getPattern() instanceof BindingPatternTree)) {
      return new Code(path, type, Level.DATA, in.splicer.copy(path));
    }
    Code operand = in.code(path, tree.getExpression());
    String value = in.data(operand);
    Element binding =
        tree.getPattern() instanceof BindingPatternTree pattern
            ? in.file.element(new TreePath(new TreePath(path, pattern), pattern.getVariable()))
            : null;
    TypeMirror tested =
        binding == null ? in.file.type(new TreePath(path, tree.getType())) : binding.asType();
    boolean hidden = in.names.mentionsHidden(tested) || in.names.mentionsHidden(operand.type());
    if (binding == null) {
      String text =
          hidden
              ? in.members.classOf(tested) + ".isInstance(" + value + ")"
              : value + " instanceof " + in.names.of(tested);
      return new Code(path, type, Level.DATA, text);
    }
    if (!hidden && !in.facts.has(tree, Facts.Flag.BOXED)) {
      return new Code(
          path,
          type,
          Level.DATA,
          value + " instanceof " + in.names.of(tested) + " " + in.locals.bind(binding));
    }
    String text =
        in.stage
            + ".members.match("
            + value
            + ", "
            + in.members.classOf(tested)
            + ", "
            + in.locals.hoist(binding)
            + ")";
    return new Code(path, type, Level.DATA, text);
  }
}
