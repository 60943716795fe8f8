package dev.halfspace.processor.stage;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Facts.Flag;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/** Translates statements. */
final class Statements {
  private final Translation in;
  private StringBuilder hoisted = new StringBuilder();

  Statements(Translation in) {
    this.in = in;
  }

  static String braces(String statements) {
    return statements.isEmpty() ? "{}" : "{\n" + statements.indent(2) + "}";
  }

  /** Puts a declaration before the present statement. */
  void hoist(String declaration) {
    hoisted.append(declaration);
  }

  String hoisting(Supplier<String> work) {
    StringBuilder outer = hoisted;
    hoisted = new StringBuilder();
    String text = work.get();
    text = hoisted + text;
    hoisted = outer;
    return text;
  }

  /** Translates any statement into a block. */
  String block(TreePath path) {
    return braces(contents(path));
  }

  /** Translates a statement, without braces if it is a block. */
  String contents(TreePath path) {
    return path.getLeaf() instanceof BlockTree block
        ? list(path, block.getStatements())
        : marked(path);
  }

  /** Stops after a jump: javac reports what cannot be reached, and should do so only once. */
  String list(TreePath parent, List<? extends StatementTree> statements) {
    StringBuilder text = new StringBuilder();
    for (StatementTree statement : statements) {
      if (in.file.isWritten(statement)) {
        text.append(marked(new TreePath(parent, statement)));
      }
      if (isJump(statement)) {
        break;
      }
    }
    return text.toString();
  }

  private static boolean isJump(Tree statement) {
    return switch (statement.getKind()) {
      case RETURN, THROW, BREAK, CONTINUE, YIELD -> true;
      default -> false;
    };
  }

  private String marked(TreePath path) {
    String mark = in.mark(path.getLeaf());
    String text = hoisting(() -> translate(path, Set.of()));
    return text.isEmpty() ? "" : mark + text;
  }

  private String translate(TreePath path, Set<String> labels) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case VARIABLE -> {
        Tree value = ((VariableTree) tree).getInitializer();
        yield in.locals.declare(path, value == null ? null : in.code(path, value));
      }
      case EXPRESSION_STATEMENT -> effect(path) + ";\n";
      case BLOCK -> block(path) + "\n";
      case IF -> branch(path, (IfTree) tree);
      case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP ->
          in.loops.translate(path, labels);
      case SWITCH -> in.switches.statement(path);
      case LABELED_STATEMENT -> labelled(path, (LabeledStatementTree) tree, labels);
      case RETURN -> {
        Tree value = ((ReturnTree) tree).getExpression();
        yield in.jumps.leave(value == null ? null : in.code(path, value));
      }
      case YIELD -> in.jumps.leave(in.code(path, ((YieldTree) tree).getValue()));
      case BREAK -> in.jumps.jump(Flag.BREAK, ((BreakTree) tree).getLabel());
      case CONTINUE -> in.jumps.jump(Flag.CONTINUE, ((ContinueTree) tree).getLabel());
      case TRY -> in.attempts.translate(path);
      // An assertion is about the point at hand, and says nothing of the model.
      case ASSERT, EMPTY_STATEMENT -> "";
      default ->
          (tree instanceof ClassTree ? in.splicer.localClass(path) : in.splicer.copy(path)) + "\n";
    };
  }

  /** Translates an expression statement, without its semicolon. */
  String effect(TreePath path) {
    Code code = in.code(path, ((ExpressionStatementTree) path.getLeaf()).getExpression());
    String text = in.expressions.statement(code);
    boolean inBlock =
        !(path.getParentPath().getLeaf() instanceof ForLoopTree loop
            && !loop.getStatement().equals(path.getLeaf()));
    boolean merged = code.text().startsWith(in.stage + ".flow.");
    if (!inBlock || merged || !(code.path().getLeaf() instanceof MethodInvocationTree call)) {
      return text;
    }
    String check = in.jumps.checkedFlow(depthOfEffect(code.path(), call, code.text()));
    return check.isEmpty() ? text : check + ";\n" + text;
  }

  /** A call that stands alone is taken to change its receiver, or else a mutable argument. */
  private int depthOfEffect(TreePath path, MethodInvocationTree call, String text) {
    TreePath name = new TreePath(path, call.getMethodSelect());
    boolean isStaged = in.callees.containsKey(in.file.element(name));
    if (isStaged || text.startsWith("java.lang.System.")) {
      return in.jumps.depth();
    }
    TreePath changed;
    if (!in.file.element(name).getModifiers().contains(Modifier.STATIC)) {
      changed =
          name.getLeaf() instanceof MemberSelectTree select
              ? new TreePath(name, select.getExpression())
              : name;
    } else if (!call.getArguments().isEmpty()) {
      changed = new TreePath(path, call.getArguments().get(0));
    } else {
      return 0;
    }
    Element root = in.assignments.root(changed);
    return root == null ? 0 : in.locals.of(root).depth();
  }

  private String branch(TreePath path, IfTree tree) {
    Code condition =
        in.expressions.translate(
            Syntax.withoutParentheses(new TreePath(path, tree.getCondition())));
    Supplier<String> first = () -> block(new TreePath(path, tree.getThenStatement()));
    Supplier<String> second =
        () ->
            tree.getElseStatement() == null
                ? "{}"
                : block(new TreePath(path, tree.getElseStatement()));
    if (condition.isTerm()) {
      return in.jumps.fork(condition, first, second);
    }
    return "if ("
        + condition.text()
        + ") "
        + first.get()
        + (tree.getElseStatement() == null ? "" : " else " + second.get())
        + "\n";
  }

  private String labelled(TreePath path, LabeledStatementTree tree, Set<String> outer) {
    Set<String> labels = new TreeSet<>(outer);
    labels.add(tree.getLabel().toString());
    TreePath inner = new TreePath(path, tree.getStatement());
    if (inner.getLeaf() instanceof LabeledStatementTree || Syntax.isLoop(inner.getLeaf())) {
      return translate(inner, labels);
    }
    return in.jumps.breakable(
        tree, Flag.BREAK, labels, () -> Loops.labels(labels) + block(inner) + "\n");
  }
}
