package dev.halfspace.processor.stage;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Translates expressions, by handing each kind to the part that knows it. */
final class Expressions {
  private final Translation in;

  Expressions(Translation in) {
    this.in = in;
  }

  Code translate(TreePath path) {
    String mark = in.markIfNew(path.getLeaf());
    Code code = byKind(path);
    return mark.isEmpty() ? code : code.after(mark);
  }

  private Code byKind(TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case PARENTHESIZED -> {
        Code inner = in.code(path, ((ParenthesizedTree) tree).getExpression());
        yield inner.isTerm() ? inner : inner.withText("(" + inner.text() + ")");
      }
      case IDENTIFIER, MEMBER_SELECT -> in.members.read(path);
      case ARRAY_ACCESS -> element(path, (ArrayAccessTree) tree);
      case METHOD_INVOCATION -> in.calls.invocation(path);
      case NEW_CLASS -> in.creations.object(path);
      case NEW_ARRAY -> in.creations.array(path);
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE -> in.lambdas.value(path, true);
      case CONDITIONAL_AND, CONDITIONAL_OR -> in.logic.junction(path);
      case CONDITIONAL_EXPRESSION -> in.logic.conditional(path);
      case INSTANCE_OF -> in.logic.instanceOf(path);
      case TYPE_CAST -> in.operators.cast(path);
      case SWITCH_EXPRESSION -> in.switches.expression(path);
      case ASSIGNMENT, PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          in.assignments.translate(path);
      default -> {
        if (tree instanceof LiteralTree literal && literal.getValue() != null) {
          yield constant(path, literal.getValue());
        }
        if (tree instanceof CompoundAssignmentTree) {
          yield in.assignments.translate(path);
        }
        if (tree instanceof BinaryTree) {
          yield in.operators.binary(path);
        }
        yield tree instanceof UnaryTree
            ? in.operators.unary(path)
            : new Code(path, in.file.type(path), Level.DATA, in.splicer.copy(path));
      }
    };
  }

  Code constant(TreePath path, Object value) {
    String text =
        value instanceof Short ? "(short) " + value : in.file.elements.getConstantExpression(value);
    boolean bare =
        value instanceof String
            || value instanceof Character
            || Character.isLetterOrDigit(text.charAt(0));
    text = bare && (value instanceof String || !text.contains("/")) ? text : "(" + text + ")";
    return new Code(path, in.file.type(path), Level.DATA, text, List.of(), value);
  }

  private Code element(TreePath path, ArrayAccessTree access) {
    Code array = in.code(path, access.getExpression());
    String index = in.data(in.code(path, access.getIndex()));
    TypeMirror type = in.file.type(path);
    if (array.level().isStaged() && type.getKind().isPrimitive()) {
      String text = in.stage + ".memory.get(" + array.text() + ", " + index + ")";
      return in.logic.placed(new Code(path, type, array.level(), text));
    }
    // A local array of functions may hold staged ones.
    Level level =
        in.lambdas.isFunction(type) && in.assignments.root(path) != null
            ? Level.MAYBE
            : array.level();
    return in.value(path, type, level, array.text() + "[" + index + "]");
  }

  boolean isType(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      Element element = in.file.trees.getElement(path);
      return element instanceof TypeElement || element instanceof TypeParameterElement;
    }
    return tree instanceof ParameterizedTypeTree
        || tree instanceof ArrayTypeTree
        || tree instanceof PrimitiveTypeTree
        || tree instanceof AnnotatedTypeTree;
  }

  /** Returns a type as the source gives it: raw, with a diamond, or with its arguments. */
  String typeName(TreePath path) {
    TypeMirror type = in.file.type(path);
    if (path.getLeaf() instanceof ParameterizedTypeTree generic) {
      return generic.getTypeArguments().isEmpty()
          ? typeName(new TreePath(path, generic.getType())) + "<>"
          : in.names.of(type);
    }
    return type.getKind() == TypeKind.DECLARED ? in.names.erased(type) : in.names.of(type);
  }

  /** Returns an expression as a statement, without the semicolon. */
  String statement(Code code) {
    String text = code.isTerm() ? in.term(code) : code.text();
    boolean standsAlone =
        code.type().getKind() == TypeKind.VOID
            || !text.endsWith(")")
            || !text.replaceFirst("^\\s*/\\*\\d+\\*/ ", "").startsWith("(");
    return standsAlone ? text : in.stage + ".flow.then(" + text + ")";
  }
}
