package dev.halfspace.processor.check;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Syntax;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Interprets {@code if}, {@code ?:} and {@code switch}, and joins the paths where they meet. */
final class Branches {
  private final Interpreter in;

  Branches(Interpreter in) {
    this.in = in;
  }

  Value conditional(TreePath path, ConditionalExpressionTree tree, Frame frame) {
    Term condition = in.term(path, tree.getCondition(), frame);
    if (condition.isKnown()) {
      in.noteGap();
      return in.evaluate(
          path,
          condition.value() != 0 ? tree.getTrueExpression() : tree.getFalseExpression(),
          frame);
    }
    if (condition.varies() && in.sortOf(path) == Sort.OBJECT) {
      return in.calls.receiver(path, condition);
    }
    Value then = in.evaluate(path, tree.getTrueExpression(), frame);
    return join(path, condition, then, in.evaluate(path, tree.getFalseExpression(), frame));
  }

  void ifElse(TreePath path, IfTree tree, Frame frame) {
    Term condition = in.term(path, tree.getCondition(), frame);
    Runnable then = () -> in.statements.run(path, tree.getThenStatement(), frame);
    Runnable otherwise = () -> in.statements.run(path, tree.getElseStatement(), frame);
    if (condition.isKnown()) {
      in.noteGap();
      (condition.value() != 0 ? then : otherwise).run();
    } else {
      fork(path, condition, then, otherwise, frame);
    }
  }

  /** Runs both sides from the present state, and leaves the frame with their join. */
  void fork(TreePath path, Term condition, Runnable then, Runnable otherwise, Frame frame) {
    Map<Element, Value> before = frame.snapshot();
    frame.assuming(condition, then);
    Map<Element, Value> taken = frame.reachable ? frame.locals : null;
    frame.resume(before);
    if (taken == null) {
      // The jump that ended the first side is tried first, so the second needs no condition.
      otherwise.run();
    } else {
      frame.assuming(in.log.make(Form.NOT, path, condition), otherwise);
      meet(path, condition, taken, frame);
    }
  }

  Value switchOn(TreePath path, Tree selector, List<? extends CaseTree> cases, Frame frame) {
    Term key = in.term(path, selector, frame);
    if (key.varies()) {
      TreePath inner = Syntax.withoutParentheses(new TreePath(path, selector));
      in.reject(
          Tag.VARIABLE_AS_DATA,
          inner,
          "A switch chooses by data, but " + in.dependence(inner, key) + ".",
          "Write 'k == 0 ? a : b', or use one boolean variable for each case.");
    }
    Map<Element, Value> before = frame.snapshot();
    frame.reachable = false;
    for (CaseTree option : cases) {
      TreePath at = new TreePath(path, option);
      Term chosen = in.log.data(Sort.BOOLEAN, at);
      meet(at, chosen, before, frame);
      frame.assuming(chosen, () -> runCase(at, option, frame));
    }
    if (path.getLeaf() instanceof SwitchTree
        && cases.stream().noneMatch(option -> option.getExpressions().isEmpty())) {
      meet(path, in.log.data(Sort.BOOLEAN, path), before, frame);
    }
    Value result = land(path, path.getLeaf(), false, frame);
    return result == null ? in.dataLike(path) : result;
  }

  private void runCase(TreePath path, CaseTree option, Frame frame) {
    Tree body = option.getBody();
    if (body == null) {
      option.getStatements().forEach(statement -> in.statements.run(path, statement, frame));
      return;
    }
    Value value = body instanceof ExpressionTree ? in.evaluate(path, body, frame) : null;
    if (value == null) {
      in.statements.run(path, body, frame);
    }
    if (frame.reachable) {
      frame.jump(path.getParentPath().getLeaf(), false, value, path);
    }
  }

  /** Joins the jumps to a target into the frame, and returns the value that they bring. */
  @Nullable Value land(TreePath path, Tree target, boolean continues, Frame frame) {
    Value result = null;
    for (Frame.Jump jump : frame.takeJumps(target, continues)) {
      Term condition = condition(jump, frame.conditions.size());
      if (!target.equals(frame.body)) {
        meet(path, condition, jump.locals(), frame);
      }
      Value value = jump.value();
      if (value != null) {
        result = result == null ? value : join(jump.where(), condition, value, result);
      }
    }
    return result;
  }

  /** Returns what holds at a jump, beyond the first {@code shared} conditions of its path. */
  Term condition(Frame.Jump jump, int shared) {
    Term all = null;
    for (Term next : jump.conditions().subList(shared, jump.conditions().size())) {
      all = all == null ? next : in.log.make(Form.AND, jump.where(), all, next);
    }
    return all == null ? in.log.truth(true, jump.where()) : all;
  }

  /** Joins another path into the frame; {@code condition} says when that path is the one taken. */
  private void meet(TreePath path, Term condition, Map<Element, Value> other, Frame frame) {
    if (!frame.reachable) {
      frame.resume(other);
      return;
    }
    other.forEach(
        (local, value) ->
            frame.locals.merge(local, value, (own, theirs) -> join(path, condition, theirs, own)));
  }

  private Value join(TreePath path, Term condition, Value then, Value otherwise) {
    if (then.equals(otherwise)) {
      return then;
    }
    return then instanceof Term a && otherwise instanceof Term b
        ? in.log.choice(path, condition, a, b)
        : in.storage.merged(List.of(then, otherwise), path);
  }
}
