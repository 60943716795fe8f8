package dev.halfspace.processor.check;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Syntax;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Interprets statements. */
final class Statements {
  private final Interpreter in;

  Statements(Interpreter in) {
    this.in = in;
  }

  void run(TreePath parent, @Nullable Tree tree, Frame frame) {
    if (tree == null || !frame.reachable) {
      return;
    }
    TreePath path = new TreePath(parent, tree);
    if (tree instanceof BlockTree block) {
      block.getStatements().forEach(statement -> run(path, statement, frame));
    } else if (tree instanceof VariableTree local) {
      declare(path, local, frame);
    } else if (tree instanceof ExpressionStatementTree statement) {
      in.evaluate(path, statement.getExpression(), frame);
    } else if (tree instanceof IfTree branch) {
      in.branches.ifElse(path, branch, frame);
    } else if (tree instanceof SwitchTree choice) {
      in.branches.switchOn(path, choice.getExpression(), choice.getCases(), frame);
    } else if (Syntax.isLoop(tree)) {
      in.loops.run(path, frame);
    } else if (tree instanceof LabeledStatementTree labeled) {
      run(path, labeled.getStatement(), frame);
      in.branches.land(path, tree, false, frame);
    } else if (tree instanceof SynchronizedTree guarded) {
      run(path, guarded.getBlock(), frame);
    } else if (tree instanceof TryTree attempt) {
      attempt(path, attempt, frame);
    } else {
      leave(path, frame);
    }
  }

  private void declare(TreePath path, VariableTree tree, Frame frame) {
    Element local = in.trees.getElement(path);
    if (local != null && tree.getInitializer() != null) {
      Value value = in.evaluate(path, tree.getInitializer(), frame);
      if (value instanceof LocalArray array && Members.unitText(local) != null) {
        array.declare(local);
      }
      frame.locals.put(local, in.storage.declared(local, value, path));
    } else if (local != null) {
      frame.locals.remove(local);
    }
  }

  private void leave(TreePath path, Frame frame) {
    Tree tree = path.getLeaf();
    if (tree instanceof ReturnTree exit) {
      Value value = null;
      if (exit.getExpression() != null) {
        value = in.evaluate(path, exit.getExpression(), frame);
        value = in.storage.declared(frame.method, value, new TreePath(path, exit.getExpression()));
      }
      frame.jump(frame.body, false, value, path);
    } else if (tree instanceof YieldTree exit) {
      Tree target = enclosing(path, SwitchExpressionTree.class::isInstance);
      frame.jump(target, false, in.evaluate(path, exit.getValue(), frame), path);
    } else if (tree instanceof BreakTree exit) {
      Tree target =
          exit.getLabel() == null
              ? enclosing(path, outer -> Syntax.isLoop(outer) || outer instanceof SwitchTree)
              : labeled(path, exit.getLabel());
      frame.jump(target, false, null, path);
    } else if (tree instanceof ContinueTree exit) {
      Tree target =
          exit.getLabel() == null
              ? enclosing(path, Syntax::isLoop)
              : labeled(path, exit.getLabel());
      frame.jump(target, true, null, path);
    } else if (tree instanceof ThrowTree) {
      requireThrowOnData(path, frame);
      frame.reachable = false;
    }
  }

  /** Both sides of a branch on variables are built, so one that throws would always do so. */
  private void requireThrowOnData(TreePath path, Frame frame) {
    Term last =
        frame.conditions.isEmpty() ? null : frame.conditions.get(frame.conditions.size() - 1);
    if (last != null
        && last.varies()
        && last.subterms().stream()
            .allMatch(part -> part.sort() != Sort.BOOLEAN || part.varies())) {
      in.reject(
          Tag.VARIABLE_AS_DATA,
          path,
          "Only data can decide whether to throw, but here the variable %s does."
              .formatted(last.variable()),
          "Rule those values out with a bound or a constraint, or write the test as an 'assert'.");
    }
  }

  private static Tree labeled(TreePath path, CharSequence label) {
    LabeledStatementTree found =
        (LabeledStatementTree)
            enclosing(
                path,
                outer ->
                    outer instanceof LabeledStatementTree it && it.getLabel().contentEquals(label));
    return Syntax.isLoop(found.getStatement()) ? found.getStatement() : found;
  }

  private static Tree enclosing(TreePath path, Predicate<Tree> wanted) {
    TreePath outer = path;
    while (!wanted.test(outer.getLeaf())) {
      outer = outer.getParentPath();
    }
    return outer.getLeaf();
  }

  private void attempt(TreePath path, TryTree tree, Frame frame) {
    tree.getResources().forEach(resource -> run(path, resource, frame));
    Runnable paths = () -> run(path, tree.getBlock(), frame);
    for (CatchTree handler : tree.getCatches()) {
      Runnable earlier = paths;
      Runnable handle = () -> run(new TreePath(path, handler), handler.getBlock(), frame);
      paths = () -> in.branches.fork(path, in.log.data(Sort.BOOLEAN, path), earlier, handle, frame);
    }
    paths.run();
    run(path, tree.getFinallyBlock(), frame);
  }
}
