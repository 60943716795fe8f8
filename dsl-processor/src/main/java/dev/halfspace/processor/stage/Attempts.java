package dev.halfspace.processor.stage;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.UnionType;

/** Translates {@code try} statements. */
final class Attempts {
  private final Translation in;

  Attempts(Translation in) {
    this.in = in;
  }

  String translate(TreePath path) {
    TryTree tree = (TryTree) path.getLeaf();
    if (tree.getFinallyBlock() == null) {
      return withHandlers(path, tree) + "\n";
    }
    TreePath cleanup = new TreePath(path, tree.getFinallyBlock());
    List<TreePath> parts = new ArrayList<>();
    Syntax.walk(cleanup, parts::add);
    boolean assigns = parts.stream().anyMatch(part -> Syntax.target(part.getLeaf()) != null);
    String text =
        assigns
            ? in.jumps.before(cleanup, () -> withHandlers(path, tree))
            : withHandlers(path, tree);
    return text + " finally " + in.statements.block(cleanup) + "\n";
  }

  private String withHandlers(TreePath path, TryTree tree) {
    String depth = in.temporary("depth");
    String head = in.splicer.copy(path, in.file.start(tree), in.file.start(tree.getBlock()));
    String statements = in.statements.contents(new TreePath(path, tree.getBlock()));
    StringBuilder mayThrow = new StringBuilder();
    StringBuilder handlers = new StringBuilder();
    for (CatchTree clause : tree.getCatches()) {
      TreePath handler = new TreePath(path, clause);
      handlers
          .append(' ')
          .append(
              in.splicer.copy(handler, in.file.start(clause), in.file.start(clause.getBlock())));
      String name = clause.getParameter().getName().toString();
      String unwind =
          in.stage + ".flow.unwind(" + depth + ", " + (name.isEmpty() ? "null" : name) + ");\n";
      handlers.append(
          Statements.braces(
              unwind + in.statements.contents(new TreePath(handler, clause.getBlock()))));
      TypeMirror caught = in.file.element(new TreePath(handler, clause.getParameter())).asType();
      for (TypeMirror type :
          caught instanceof UnionType union ? union.getAlternatives() : List.of(caught)) {
        mayThrow.append(in.stage + ".members.<" + in.names.of(type) + ">mayThrow();\n");
      }
    }
    return "int "
        + depth
        + " = "
        + in.stage
        + ".flow.depth();\n"
        + head
        + Statements.braces(mayThrow + statements)
        + handlers;
  }
}
