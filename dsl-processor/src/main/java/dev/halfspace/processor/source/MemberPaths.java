package dev.halfspace.processor.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds the trees of fields and methods. javac's own search scans the whole file for each. */
public final class MemberPaths {
  private final Trees trees;
  private final Map<TypeElement, Map<Element, TreePath>> byClass = new HashMap<>();

  public MemberPaths(Trees trees) {
    this.trees = trees;
  }

  /** Returns where a member is declared, or null if this compilation has no source for it. */
  public @Nullable TreePath of(Element member) {
    return byClass.computeIfAbsent(Syntax.owner(member), this::index).get(member);
  }

  private Map<Element, TreePath> index(TypeElement type) {
    Map<Element, TreePath> paths = new HashMap<>();
    TreePath path = trees.getPath(type);
    if (path != null && path.getLeaf() instanceof ClassTree declaration) {
      for (Tree member : declaration.getMembers()) {
        if (member instanceof MethodTree || member instanceof VariableTree) {
          TreePath place = new TreePath(path, member);
          paths.put(trees.getElement(place), place);
        }
      }
    }
    return paths;
  }
}
