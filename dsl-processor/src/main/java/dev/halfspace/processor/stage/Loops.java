package dev.halfspace.processor.stage;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.ContainerMethod;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import dev.halfspace.processor.stage.Facts.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Translates loops. They run on data, as Java loops, and their indices name the rows made inside.
 */
final class Loops {
  private final Translation in;

  Loops(Translation in) {
    this.in = in;
  }

  static String labels(Set<String> labels) {
    return labels.stream().map(label -> label + ": ").collect(Collectors.joining());
  }

  String translate(TreePath path, Set<String> labels) {
    return in.jumps.breakable(
        path.getLeaf(), Flag.BREAK, labels, () -> new Loop(path, labels).text());
  }

  private final class Loop {
    private final TreePath path;
    private final Set<String> labels;
    private final StringBuilder before = new StringBuilder();
    private String round = in.stage + ".nextRound();\n";
    private boolean names;

    Loop(TreePath path, Set<String> labels) {
      this.path = path;
      this.labels = labels;
    }

    String text() {
      Tree tree = path.getLeaf();
      String loop;
      if (tree instanceof ForLoopTree counting) {
        loop = counting(counting);
      } else if (tree instanceof EnhancedForLoopTree each) {
        loop = each(each);
      } else if (tree instanceof WhileLoopTree testing) {
        loop = "while (" + test(testing.getCondition()) + ") " + body(testing.getStatement(), "");
      } else {
        DoWhileLoopTree repeating = (DoWhileLoopTree) tree;
        loop =
            "do "
                + body(repeating.getStatement(), "")
                + " while ("
                + test(repeating.getCondition())
                + ");";
      }
      loop = labels(labels) + loop + "\n";
      loop = before.isEmpty() ? loop : Statements.braces(before + loop) + "\n";
      return names
          ? in.stage
              + ".enterLoop();\ntry "
              + Statements.braces(loop)
              + " finally {\n  "
              + in.stage
              + ".leaveLoop();\n}\n"
          : loop;
    }

    private String test(Tree condition) {
      return in.data(
          in.expressions.translate(Syntax.withoutParentheses(new TreePath(path, condition))));
    }

    private String counting(ForLoopTree tree) {
      List<String> starts = new ArrayList<>();
      for (StatementTree start : tree.getInitializer()) {
        TreePath statement = new TreePath(path, start);
        if (start instanceof VariableTree variable) {
          Tree value = variable.getInitializer();
          starts.add(
              in.locals.declare(statement, value == null ? null : in.code(statement, value)));
          Element index = in.file.element(statement);
          if (starts.size() == 1 && index.asType().getKind() == TypeKind.INT) {
            round = in.stage + ".round(" + in.data(in.locals.read(statement, index)) + ");\n";
          }
        } else {
          starts.add(in.statements.effect(statement) + ";\n");
        }
      }
      String start = starts.size() == 1 ? starts.get(0).strip() : ";";
      if (starts.size() > 1) {
        starts.forEach(before::append);
      }
      String test = tree.getCondition() == null ? "" : test(tree.getCondition());
      StringJoiner steps = new StringJoiner(", ");
      tree.getUpdate().forEach(step -> steps.add(in.statements.effect(new TreePath(path, step))));
      return "for (" + start + " " + test + "; " + steps + ") " + body(tree.getStatement(), "");
    }

    private String each(EnhancedForLoopTree tree) {
      Code elements = in.code(path, tree.getExpression());
      TreePath variable = new TreePath(path, tree.getVariable());
      TypeMirror type =
          elements.type() instanceof ArrayType array
              ? array.getComponentType()
              : in.file.element(variable).asType();
      boolean terms = elements.level().isStaged() && Primitives.isVector(elements.type());
      TypeMirror held =
          elements.level().isStaged() ? ContainerMethod.valueType(elements.type()) : null;
      if (held != null) {
        String name = in.temporary("element");
        String declaration =
            in.locals.declare(variable, in.fromObject(variable, held, elements.level(), name));
        return "for (java.lang.Object "
            + name
            + " : (java.lang.Iterable) "
            + elements.text()
            + ") "
            + body(tree.getStatement(), declaration);
      }
      String source =
          terms ? in.stage + ".memory.elements(" + elements.text() + ")" : elements.text();
      if (in.names.isHidden(elements.type()) && elements.type().getKind() != TypeKind.ARRAY) {
        source =
            "(java.lang.Iterable<"
                + in.names.of(
                    in.file.types.erasure(
                        type.getKind().isPrimitive()
                            ? in.file
                                .types
                                .boxedClass((javax.lang.model.type.PrimitiveType) type)
                                .asType()
                            : type))
                + ">) "
                + source;
      }
      String name = in.temporary("element");
      Level level = Primitives.isArray(elements.type()) ? elements.level() : Level.DATA;
      String declaration = in.locals.declare(variable, new Code(variable, type, level, name));
      return "for (var " + name + " : " + source + ") " + body(tree.getStatement(), declaration);
    }

    private String body(Tree statement, String prologue) {
      int conditions = in.logic.conditions();
      String text =
          in.jumps.breakable(
              path.getLeaf(),
              Flag.CONTINUE,
              labels,
              () -> in.statements.contents(new TreePath(path, statement)));
      names = in.logic.conditions() > conditions && in.jumps.givesCondition();
      return Statements.braces((names ? round : "") + prologue + text);
    }
  }
}
