package dev.halfspace.processor.check;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Interprets expressions. */
final class Expressions {
  private final Interpreter in;

  Expressions(Interpreter in) {
    this.in = in;
  }

  Value evaluate(TreePath path, Frame frame) {
    Value value = evaluateKind(path, frame);
    // What passed through generic code knows less of its sort than the Java type tells.
    Sort declared = in.sortOf(path);
    return value instanceof Term term && term.sort().compareTo(declared) > 0
        ? in.log.opaque(Form.ONE_OF, declared, path, List.of(term))
        : value;
  }

  private Value evaluateKind(TreePath path, Frame frame) {
    Tree tree = path.getLeaf();
    if (tree instanceof LiteralTree literal) {
      return literal(path, literal.getValue());
    } else if (tree instanceof ParenthesizedTree parenthesized) {
      return in.evaluate(path, parenthesized.getExpression(), frame);
    } else if (tree instanceof IdentifierTree name) {
      return name(path, name.getName().toString(), frame.self, frame);
    } else if (tree instanceof MemberSelectTree select) {
      return select(path, select, frame);
    } else if (tree instanceof ArrayAccessTree access) {
      Value array = in.evaluate(path, access.getExpression(), frame);
      Term index = index(new TreePath(path, access.getIndex()), frame);
      return in.storage.element(array, index, in.sortOf(path), path);
    } else if (tree instanceof BinaryTree binary) {
      return binary(path, binary, frame);
    } else if (tree instanceof UnaryTree unary) {
      return unary(path, unary, frame);
    } else if (tree instanceof TypeCastTree cast) {
      Value operand = in.evaluate(path, cast.getExpression(), frame);
      return operand instanceof Term term ? in.operators.cast(path, term) : operand;
    } else if (tree instanceof ConditionalExpressionTree conditional) {
      return in.branches.conditional(path, conditional, frame);
    } else if (tree instanceof SwitchExpressionTree choice) {
      return in.branches.switchOn(path, choice.getExpression(), choice.getCases(), frame);
    } else if (tree instanceof AssignmentTree assignment) {
      Value value = in.evaluate(path, assignment.getExpression(), frame);
      in.storage.assign(path, new TreePath(path, assignment.getVariable()), value, frame);
      return value;
    } else if (tree instanceof CompoundAssignmentTree compound) {
      return compound(path, compound, frame);
    } else if (tree instanceof MethodInvocationTree call) {
      return in.calls.invocation(path, call, frame);
    } else if (tree instanceof NewClassTree creation) {
      return in.calls.creation(path, creation, frame);
    } else if (tree instanceof NewArrayTree array) {
      return newArray(path, array, frame);
    } else if (tree instanceof InstanceOfTree test
        && test.getPattern() instanceof BindingPatternTree pattern) {
      Value tested = in.evaluate(path, test.getExpression(), frame);
      if (tested.varies()) {
        frame.locals.put(
            in.trees.getElement(new TreePath(new TreePath(path, pattern), pattern.getVariable())),
            tested);
      }
    } else if (tree instanceof LambdaExpressionTree) {
      return new Value.Closure(path, frame.snapshot(), frame.self);
    } else if (tree instanceof MemberReferenceTree reference) {
      return new Value.Closure(
          path, Map.of(), in.term(path, reference.getQualifierExpression(), frame));
    }
    return in.dataLike(path);
  }

  /** Evaluates an index or a length, which must be data. */
  Term index(TreePath path, Frame frame) {
    Term index = in.asTerm(evaluate(path, frame), path);
    return index.varies() ? rejectIndex(path, index) : index;
  }

  Term rejectIndex(TreePath path, Value index) {
    return in.reject(
        Tag.VARIABLE_INDEX,
        path,
        "An index or a length must be data, but " + in.dependence(path, index) + ".",
        "Choose with one boolean variable for each index: 'sum(n, i -> pick[i] ? a[i] : 0)'"
            + " and 'count(pick) == 1'.");
  }

  private Term literal(TreePath path, @Nullable Object value) {
    if (value instanceof Number number) {
      return in.log.number(number.doubleValue(), path);
    }
    return value instanceof Boolean truth ? in.log.truth(truth, path) : in.dataLike(path);
  }

  private Value name(TreePath path, String name, Term owner, Frame frame) {
    if (name.equals("this") || name.equals("super")) {
      return frame.self;
    }
    if (!(in.trees.getElement(path) instanceof VariableElement element)) {
      return in.log.data(Sort.OBJECT, path);
    }
    if (element.getKind().isField()) {
      return in.storage.field(owner, element, path);
    }
    // Only a pattern or a catch clause binds a local unseen, and what it binds is data.
    return frame.locals.computeIfAbsent(element, unused -> in.dataLike(path));
  }

  private Value select(TreePath path, MemberSelectTree select, Frame frame) {
    TreePath qualifier = new TreePath(path, select.getExpression());
    Value owner = evaluate(qualifier, frame);
    if (in.trees.getTypeMirror(qualifier) instanceof ArrayType) {
      return in.dataLike(path);
    }
    Term object = in.calls.receiver(qualifier, owner);
    return name(path, select.getIdentifier().toString(), object, frame);
  }

  private Term binary(TreePath path, BinaryTree tree, Frame frame) {
    Term left = in.term(path, tree.getLeftOperand(), frame);
    boolean decides =
        tree.getKind() == Tree.Kind.CONDITIONAL_OR
            ? left.value() == 1
            : tree.getKind() == Tree.Kind.CONDITIONAL_AND && left.value() == 0;
    if (decides) {
      in.noteGap();
      return left;
    }
    Term right = in.term(path, tree.getRightOperand(), frame);
    return in.operators.binary(
        path, tree.getKind(), tree.getLeftOperand(), left, tree.getRightOperand(), right);
  }

  private Term unary(TreePath path, UnaryTree tree, Frame frame) {
    Term operand = in.term(path, tree.getExpression(), frame);
    Tree.Kind kind = tree.getKind();
    return switch (kind) {
      case UNARY_PLUS -> operand;
      case UNARY_MINUS -> in.log.make(Form.NEGATE, path, operand);
      case LOGICAL_COMPLEMENT -> in.log.make(Form.NOT, path, operand);
      case BITWISE_COMPLEMENT -> in.operators.bits(path, operand, operand);
      default -> {
        boolean up = kind == Tree.Kind.PREFIX_INCREMENT || kind == Tree.Kind.POSTFIX_INCREMENT;
        boolean late = kind == Tree.Kind.POSTFIX_INCREMENT || kind == Tree.Kind.POSTFIX_DECREMENT;
        Term next = in.log.make(Form.ADD, path, operand, in.log.number(up ? 1 : -1, path));
        in.storage.assign(path, new TreePath(path, tree.getExpression()), next, frame);
        yield late ? operand : next;
      }
    };
  }

  private Term compound(TreePath path, CompoundAssignmentTree tree, Frame frame) {
    Term old = in.term(path, tree.getVariable(), frame);
    Term operand = in.term(path, tree.getExpression(), frame);
    Tree.Kind kind = Tree.Kind.valueOf(tree.getKind().name().replace("_ASSIGNMENT", ""));
    Term result =
        in.operators.binary(path, kind, tree.getVariable(), old, tree.getExpression(), operand);
    Term stored = in.operators.cast(path, result);
    in.storage.assign(path, new TreePath(path, tree.getVariable()), stored, frame);
    return stored;
  }

  private Value newArray(TreePath path, NewArrayTree tree, Frame frame) {
    if (tree.getInitializers() != null) {
      List<Value> values = new ArrayList<>();
      tree.getInitializers().forEach(value -> values.add(in.evaluate(path, value, frame)));
      return LocalArray.of(values);
    }
    TypeMirror type = in.trees.getTypeMirror(path);
    for (ExpressionTree length : tree.getDimensions()) {
      index(new TreePath(path, length), frame);
      type = type instanceof ArrayType array ? array.getComponentType() : type;
    }
    Value content =
        switch (Sort.of(type)) {
          case BOOLEAN -> in.log.truth(false, path);
          case OBJECT -> null;
          default -> in.log.number(0, path);
        };
    for (int rank = 0; rank < tree.getDimensions().size(); rank++) {
      LocalArray array = new LocalArray();
      if (content != null) {
        array.store(Double.NaN, content);
      }
      content = array;
    }
    return Objects.requireNonNull(content);
  }
}
