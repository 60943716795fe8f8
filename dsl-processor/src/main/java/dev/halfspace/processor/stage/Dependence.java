package dev.halfspace.processor.stage;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.halfspace.dsl.Block;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Formula;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Var;
import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Says what a call may depend on, apart from its arguments, in any subclass compiled later too. */
final class Dependence {
  private final SourceFile file;
  private final Map<ExecutableElement, Level> bodies = new HashMap<>();
  private final Map<ExecutableElement, List<ExecutableElement>> overriders = new HashMap<>();
  private final Map<TypeElement, Boolean> models = new HashMap<>();
  private final Map<TypeElement, Boolean> objectives = new HashMap<>();

  final FilledComponents filled;

  Dependence(SourceFile file, FilledComponents filled) {
    this.file = file;
    this.filled = filled;
    Map<ExecutableElement, Set<ExecutableElement>> callees = new LinkedHashMap<>();
    file.methods.forEach((method, path) -> callees.put(method, scan(method, path)));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Map.Entry<ExecutableElement, Set<ExecutableElement>> entry : callees.entrySet()) {
        Level level = ofBody(entry.getKey());
        for (ExecutableElement callee : entry.getValue()) {
          level = level.or(ofCall(callee));
        }
        changed |= bodies.put(entry.getKey(), level) != level;
      }
    }
  }

  private Set<ExecutableElement> scan(ExecutableElement method, TreePath root) {
    Set<ExecutableElement> callees = new HashSet<>();
    Syntax.walk(
        root,
        path -> {
          Element element = named(path);
          if (element instanceof ExecutableElement callee) {
            callees.add(callee);
          } else if (element != null && ofUse(element, path).isStaged()) {
            bodies.put(method, Level.LIKELY);
          }
        });
    return callees;
  }

  /** Returns what a name, a method reference or a {@code new} stands for; null for other trees. */
  @Nullable Element named(TreePath path) {
    Tree tree = path.getLeaf();
    boolean names =
        tree instanceof IdentifierTree
            || tree instanceof MemberSelectTree
            || tree instanceof MemberReferenceTree
            || tree instanceof NewClassTree;
    return names ? file.trees.getElement(path) : null;
  }

  /** Returns the level of a field or a method where it is named. */
  Level ofUse(Element element, TreePath use) {
    if (element instanceof ExecutableElement callee) {
      return ofCall(callee);
    }
    return (isVariable(element) || filled.contains(element)) && !isMeasured(use)
        ? Level.LIKELY
        : Level.DATA;
  }

  /** An array's length is data. */
  private static boolean isMeasured(TreePath use) {
    TreePath whole = use;
    while (whole.getParentPath().getLeaf() instanceof ArrayAccessTree access
        && access.getExpression().equals(whole.getLeaf())) {
      whole = whole.getParentPath();
    }
    Tree parent = whole.getParentPath().getLeaf();
    return parent instanceof MemberSelectTree select
        && select.getIdentifier().contentEquals("length");
  }

  static boolean isVariable(Element element) {
    return element.getKind() == ElementKind.FIELD && element.getAnnotation(Var.class) != null;
  }

  /** Returns whether a class is a model, or a supertype of one in this file, or declares a part. */
  boolean isModel(TypeElement type) {
    return models.computeIfAbsent(type, this::findModel);
  }

  private boolean findModel(TypeElement type) {
    if (type.getAnnotation(Model.class) != null) {
      return true;
    }
    for (Element member : type.getEnclosedElements()) {
      if (isVariable(member) || member.getAnnotation(Block.class) != null || isPart(member)) {
        return true;
      }
    }
    TypeMirror erased = file.types.erasure(type.asType());
    return file.classes.keySet().stream()
        .anyMatch(
            other ->
                other.getAnnotation(Model.class) != null
                    && file.types.isSubtype(other.asType(), erased));
  }

  boolean hasObjective(TypeElement type) {
    return objectives.computeIfAbsent(
        type,
        unused ->
            type.getEnclosedElements().stream()
                .anyMatch(
                    member -> isPart(member) && member.getAnnotation(Constraint.class) == null));
  }

  static boolean isPart(Element member) {
    return member.getAnnotation(Constraint.class) != null
        || member.getAnnotation(Minimize.class) != null
        || member.getAnnotation(Maximize.class) != null;
  }

  /** Returns what the body of a method of this file reads, itself or through its calls. */
  Level ofBody(ExecutableElement method) {
    return bodies.getOrDefault(method, Level.DATA);
  }

  /** Returns whether a method reads variables, in a class whose supertypes may call it. */
  boolean isHook(ExecutableElement method) {
    return ofBody(method).isLikely()
        && file.types.directSupertypes(Syntax.owner(method).asType()).stream()
            .anyMatch(
                supertype -> !Syntax.isLibrary((TypeElement) file.types.asElement(supertype)));
  }

  /** Returns whether a method reads variables, and implements an interface of the JDK. */
  boolean isLibraryHook(ExecutableElement method) {
    TypeElement owner = Syntax.owner(method);
    return ofBody(method).isLikely()
        && Syntax.lineage(owner).stream()
            .filter(type -> Syntax.isLibrary(type) && type.getKind().isInterface())
            .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .anyMatch(declared -> file.elements.overrides(method, declared, owner));
  }

  Level ofCall(ExecutableElement callee) {
    TypeElement owner = Syntax.owner(callee);
    boolean here = file.classes.containsKey(owner);
    if (!here
        && (Syntax.isLibrary(owner)
            || owner.getNestingKind() == NestingKind.LOCAL
            || owner.getNestingKind() == NestingKind.ANONYMOUS)) {
      return owner.getKind().isInterface() ? ofOverriders(callee) : Level.DATA;
    }
    if (callee.getKind() == ElementKind.CONSTRUCTOR) {
      return isModel(owner) || !ofBody(callee).isLikely() ? Level.DATA : Level.LIKELY;
    }
    Level level = filled.contains(callee) ? Level.LIKELY : ofBody(callee).or(ofOverriders(callee));
    boolean open =
        isOverridable(callee)
            && (isModel(owner)
                || owner.getKind().isInterface()
                || owner.getModifiers().contains(Modifier.ABSTRACT));
    boolean unseen = !here && isVisible(callee) && mayReachModel(callee);
    boolean unknownBody = unseen || (open && !file.methods.containsKey(callee));
    if (unknownBody && isModel(owner) && Primitives.isReal(callee.getReturnType())) {
      return Level.LIKELY;
    }
    return open || unseen ? level.or(Level.MAYBE) : level;
  }

  private Level ofOverriders(ExecutableElement method) {
    return overriders(method).stream().map(this::ofBody).reduce(Level.DATA, Level::or);
  }

  private static boolean mayReachModel(ExecutableElement callee) {
    return !callee.getModifiers().contains(Modifier.STATIC)
        || callee.getParameters().stream()
            .anyMatch(parameter -> !Primitives.element(parameter.asType()).getKind().isPrimitive());
  }

  /** Returns whether variables may be passed to a method. */
  boolean isVisible(ExecutableElement callee) {
    TypeElement owner = Syntax.owner(callee);
    return callee.getKind() == ElementKind.METHOD
        && (file.classes.containsKey(owner)
            || (!Syntax.isLibrary(owner)
                && (isModel(owner) || callee.getAnnotation(Formula.class) != null)));
  }

  private static boolean isOverridable(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    return !modifiers.contains(Modifier.PRIVATE)
        && !modifiers.contains(Modifier.STATIC)
        && !modifiers.contains(Modifier.FINAL)
        && !Syntax.owner(method).getModifiers().contains(Modifier.FINAL);
  }

  /** Returns the methods of this file that may run in place of the given one. */
  List<ExecutableElement> overriders(ExecutableElement method) {
    return overriders.computeIfAbsent(
        method,
        unused ->
            file.methods.keySet().stream()
                .filter(other -> other.getSimpleName().equals(method.getSimpleName()))
                .filter(other -> file.elements.overrides(other, method, Syntax.owner(other)))
                .toList());
  }
}
