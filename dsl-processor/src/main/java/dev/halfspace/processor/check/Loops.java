package dev.halfspace.processor.check;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Syntax;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Interprets a loop, turn by turn, until no local learns anything new about variables. */
final class Loops {
  private static final String FOR_LOOP_BOUND =
      "Loop up to the largest count, and switch each term with a boolean variable:"
          + " 'used[i] ? term : 0'.";

  /** A variable moves along at most one assignment in each turn; longer chains are rare. */
  private static final int MOST_TURNS = 5;

  private final Interpreter in;

  Loops(Interpreter in) {
    this.in = in;
  }

  /** Returns whether what is known of {@code old} holds for {@code next} too. */
  static boolean covers(Value old, Value next) {
    boolean widens =
        old instanceof Term a && next instanceof Term b && b.sort().compareTo(a.sort()) > 0;
    return !widens && (old.varies() || !next.varies());
  }

  void run(TreePath path, Frame frame) {
    Tree tree = path.getLeaf();
    if (tree instanceof ForLoopTree loop) {
      loop.getInitializer().forEach(statement -> in.statements.run(path, statement, frame));
      repeat(path, frame, () -> turn(path, loop, frame));
    } else if (tree instanceof EnhancedForLoopTree loop) {
      Value elements = in.evaluate(path, loop.getExpression(), frame);
      repeat(path, frame, () -> turn(path, loop, elements, frame));
    } else if (tree instanceof WhileLoopTree loop) {
      repeat(path, frame, () -> turn(path, loop.getCondition(), loop.getStatement(), frame));
    } else if (tree instanceof DoWhileLoopTree loop) {
      repeat(path, frame, () -> turn(path, loop.getCondition(), loop.getStatement(), frame));
    }
  }

  private void turn(TreePath path, ForLoopTree loop, Frame frame) {
    turn(path, loop.getCondition(), loop.getStatement(), frame);
    loop.getUpdate().forEach(statement -> in.statements.run(path, statement, frame));
  }

  private void turn(TreePath path, EnhancedForLoopTree loop, Value elements, Frame frame) {
    TreePath declaration = new TreePath(path, loop.getVariable());
    Element local = Objects.requireNonNull(in.trees.getElement(declaration));
    TypeMirror source = in.trees.getTypeMirror(new TreePath(path, loop.getExpression()));
    Sort sort =
        Sort.of(source instanceof ArrayType array ? array.getComponentType() : local.asType());
    Value element = in.storage.anyElement(elements, sort, declaration);
    frame.locals.put(local, in.storage.declared(local, element, declaration));
    turn(path, null, loop.getStatement(), frame);
  }

  private void turn(TreePath path, @Nullable ExpressionTree test, Tree body, Frame frame) {
    boolean testsLast = path.getLeaf() instanceof DoWhileLoopTree;
    if (test != null && !testsLast) {
      test(path, test, frame);
    }
    in.statements.run(path, body, frame);
    in.branches.land(path, path.getLeaf(), true, frame);
    if (test != null && testsLast) {
      test(path, test, frame);
    }
  }

  private void test(TreePath loop, ExpressionTree test, Frame frame) {
    TreePath path = Syntax.withoutParentheses(new TreePath(loop, test));
    Value value = in.expressions.evaluate(path, frame);
    if (value.varies()) {
      rejectBound(path, value);
    }
  }

  void rejectBound(TreePath path, Value bound) {
    in.reject(
        Tag.VARIABLE_LOOP_BOUND,
        path,
        "The length of a loop must be data, but " + in.dependence(path, bound) + ".",
        FOR_LOOP_BOUND);
  }

  private void repeat(TreePath path, Frame frame, Runnable turn) {
    Set<Element> assigned = assignedLocals(path);
    assigned.retainAll(frame.locals.keySet());
    carry(path, assigned, frame.snapshot(), frame);
    int earlierJumps = frame.jumps().size();
    boolean settled = false;
    for (int turns = 0; turns < MOST_TURNS && !settled; turns++) {
      Map<Element, Value> before = frame.snapshot();
      int widenings = in.storage.widenings();
      frame.assuming(in.log.data(Sort.BOOLEAN, path), turn);
      if (!frame.reachable) {
        frame.resume(before);
      }
      settled = widenings == in.storage.widenings();
      for (Element local : assigned) {
        Value old = Objects.requireNonNull(before.get(local));
        settled &= covers(old, frame.locals.getOrDefault(local, old));
      }
      carry(path, assigned, before, frame);
    }
    if (isEndless(path.getLeaf())) {
      requireExitOnData(frame.jumps().subList(earlierJumps, frame.jumps().size()), frame);
    }
    in.branches.land(path, path.getLeaf(), false, frame);
  }

  private static boolean isEndless(Tree loop) {
    Tree test =
        loop instanceof ForLoopTree counted
            ? counted.getCondition()
            : loop instanceof WhileLoopTree first
                ? first.getCondition()
                : loop instanceof DoWhileLoopTree last ? last.getCondition() : loop;
    test = test instanceof ParenthesizedTree parenthesized ? parenthesized.getExpression() : test;
    return test == null || test instanceof LiteralTree;
  }

  /** Judges the last turn's exits: in an earlier one a local may not have varied yet. */
  private void requireExitOnData(List<Frame.Jump> exits, Frame frame) {
    Map<Tree, Term> conditions = new HashMap<>();
    exits.forEach(
        exit ->
            conditions.put(
                exit.where().getLeaf(), in.branches.condition(exit, frame.conditions.size())));
    if (!exits.isEmpty() && conditions.values().stream().allMatch(Term::varies)) {
      TreePath where = exits.get(0).where();
      in.reject(
          Tag.VARIABLE_LOOP_BOUND,
          where,
          "The length of a loop must be data, but this one ends only where the variable %s says."
              .formatted(Objects.requireNonNull(conditions.get(where.getLeaf())).variable()),
          FOR_LOOP_BOUND);
    }
  }

  private void carry(TreePath path, Set<Element> locals, Map<Element, Value> before, Frame frame) {
    for (Element local : locals) {
      Value old = Objects.requireNonNull(before.get(local));
      Value latest = frame.locals.getOrDefault(local, old);
      if (latest instanceof Term a && old instanceof Term b) {
        List<Term> values = List.of(a, b);
        frame.locals.put(local, in.log.opaque(Form.CARRIED, Sort.covering(values), path, values));
      } else {
        frame.locals.put(local, in.storage.merged(List.of(old, latest), path));
      }
    }
  }

  private Set<Element> assignedLocals(TreePath loop) {
    Set<Element> assigned = new LinkedHashSet<>();
    Syntax.walk(
        loop,
        path -> {
          if (path.getLeaf() instanceof IdentifierTree && Syntax.isAssigned(path)) {
            assigned.add(in.trees.getElement(path));
          }
        });
    return assigned;
  }
}
