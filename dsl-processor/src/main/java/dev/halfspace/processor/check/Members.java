package dev.halfspace.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.halfspace.dsl.Block;
import dev.halfspace.dsl.Constraint;
import dev.halfspace.dsl.Formula;
import dev.halfspace.dsl.Maximize;
import dev.halfspace.dsl.Minimize;
import dev.halfspace.dsl.Model;
import dev.halfspace.dsl.Unit;
import dev.halfspace.processor.source.MemberPaths;
import dev.halfspace.processor.source.Syntax;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds a class's variables, constraints and blocks, and the code behind a call. */
final class Members {
  final MemberPaths paths;

  private final Trees trees;
  private final Elements elements;
  private final CompilationUnitTree file;

  /** Other files whose formulas or models were entered, and may call helpers beside them. */
  private final Set<CompilationUnitTree> entered = new HashSet<>();

  private final Map<ExecutableElement, List<ExecutableElement>> implementations = new HashMap<>();
  private @Nullable List<TypeElement> typesInFile;

  Members(Trees trees, Elements elements, CompilationUnitTree file) {
    this.trees = trees;
    paths = new MemberPaths(trees);
    this.elements = elements;
    this.file = file;
  }

  static boolean has(Element element, Class<? extends Annotation> annotation) {
    return element.getAnnotation(annotation) != null;
  }

  /** Returns the class of a member, or the method of a parameter or a local. */
  static Element owner(Element member) {
    return Objects.requireNonNull(member.getEnclosingElement());
  }

  static boolean isModel(Element type) {
    return has(type, Model.class);
  }

  static boolean isObjective(Element method) {
    return has(method, Minimize.class) || has(method, Maximize.class);
  }

  /** Returns whether a method's own class is translated, so that it can be given variables. */
  static boolean isTranslatedElsewhere(ExecutableElement method, @Nullable Element receiver) {
    Element owner = owner(method);
    boolean onModel =
        receiver instanceof TypeElement || (receiver != null && has(receiver, Block.class));
    return method.getKind() == ElementKind.METHOD
        && !method.getModifiers().contains(Modifier.NATIVE)
        && (has(method, Formula.class) || isModel(owner) || (onModel && !Syntax.isLibrary(owner)));
  }

  /** Returns the text of a declaration's unit, which for a record stands on the component. */
  static @Nullable String unitText(Element declaration) {
    Unit unit = declaration.getAnnotation(Unit.class);
    if (unit == null
        && declaration instanceof ExecutableElement method
        && method.getParameters().isEmpty()) {
      unit = componentField(method).getAnnotation(Unit.class);
    }
    return unit == null ? null : unit.value();
  }

  /** Returns the field behind a record's accessor or canonical parameter, else the declaration. */
  static Element componentField(Element declaration) {
    Element owner = owner(declaration);
    owner = owner.getKind() == ElementKind.CONSTRUCTOR ? owner(owner) : owner;
    if (owner.getKind() == ElementKind.RECORD) {
      for (Element field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (field.getSimpleName().contentEquals(declaration.getSimpleName())) {
          return field;
        }
      }
    }
    return declaration;
  }

  /** Returns the fields with an annotation, inherited ones included. */
  static List<VariableElement> fields(TypeElement type, Class<? extends Annotation> annotation) {
    List<VariableElement> found = new ArrayList<>();
    for (TypeElement owner : Syntax.lineage(type)) {
      ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
          .filter(field -> has(field, annotation))
          .forEach(found::add);
    }
    return found;
  }

  /** Returns the class of the objects in a block field, inside any arrays, collections and maps. */
  static @Nullable TypeElement blockType(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return blockType(array.getComponentType());
    } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return blockType(wildcard.getExtendsBound());
    } else if (type instanceof TypeVariable variable) {
      return blockType(variable.getUpperBound());
    } else if (type instanceof DeclaredType declared) {
      TypeElement element = (TypeElement) declared.asElement();
      List<? extends TypeMirror> arguments = declared.getTypeArguments();
      return isContainer(element) && !isModel(element) && !arguments.isEmpty()
          ? blockType(arguments.get(arguments.size() - 1))
          : element;
    }
    return null;
  }

  static boolean isContainer(TypeElement type) {
    return Syntax.lineage(type).stream()
        .map(TypeElement::toString)
        .anyMatch(name -> name.equals("java.lang.Iterable") || name.equals("java.util.Map"));
  }

  /**
   * Returns the constraints and objectives of a model: for each method that runs, the nearest
   * declaration that says what it is. Inherited ones come first.
   */
  Map<ExecutableElement, ExecutableElement> roots(TypeElement type) {
    Map<ExecutableElement, ExecutableElement> roots = new LinkedHashMap<>();
    List<TypeElement> owners = Syntax.lineage(type);
    Collections.reverse(owners);
    for (TypeElement owner : owners) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (has(method, Constraint.class) || isObjective(method)) {
          roots.put(implementation(type, method), method);
        }
      }
    }
    return roots;
  }

  /** Returns the method that a call runs on an object of exactly this type. */
  ExecutableElement implementation(TypeElement type, ExecutableElement method) {
    if (!owner(method).equals(type)) {
      for (TypeElement owner : Syntax.lineage(type)) {
        for (ExecutableElement own : ElementFilter.methodsIn(owner.getEnclosedElements())) {
          if (own.getSimpleName().contentEquals(method.getSimpleName())
              && (own.equals(method) || elements.overrides(own, method, type))) {
            return own;
          }
        }
      }
    }
    return method;
  }

  boolean overridesAny(ExecutableElement method) {
    TypeElement type = (TypeElement) owner(method);
    return Syntax.lineage(type).stream()
        .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
        .anyMatch(other -> elements.overrides(method, other, type));
  }

  boolean isImplementedByModel(Element contract) {
    return typesInFile().stream()
        .anyMatch(type -> isModel(type) && Syntax.lineage(type).contains(contract));
  }

  /** Returns the methods that a call may run, as far as this file shows them. */
  List<ExecutableElement> implementations(ExecutableElement method) {
    return implementations.computeIfAbsent(method, this::findImplementations);
  }

  private List<ExecutableElement> findImplementations(ExecutableElement method) {
    Set<ExecutableElement> found = new LinkedHashSet<>(List.of(method));
    Element owner = owner(method);
    if (!Syntax.isLibrary(owner) && !method.getModifiers().contains(Modifier.STATIC)) {
      for (TypeElement type : typesInFile()) {
        if (Syntax.lineage(type).contains(owner)) {
          found.add(implementation(type, method));
        }
      }
    }
    List<ExecutableElement> concrete =
        found.stream().filter(own -> !own.getModifiers().contains(Modifier.ABSTRACT)).toList();
    return concrete.isEmpty() ? List.of(method) : concrete;
  }

  /** Returns the attributed body of a method that is translated, if this compilation holds it. */
  @Nullable TreePath body(ExecutableElement method) {
    TreePath path = Syntax.isLibrary(owner(method)) ? null : paths.of(method);
    if (path == null || !(path.getLeaf() instanceof MethodTree tree) || tree.getBody() == null) {
      return null;
    }
    TreePath body = new TreePath(path, tree.getBody());
    if (isTranslatedElsewhere(method, null)) {
      entered.add(path.getCompilationUnit());
    } else if (!path.getCompilationUnit().equals(file)
        && !entered.contains(path.getCompilationUnit())) {
      return null;
    }
    // Asking for the element of a block makes javac attribute the class around it.
    return trees.getElement(body) == null ? body : null;
  }

  /** Returns every class of the file, local and anonymous ones included. */
  List<TypeElement> typesInFile() {
    if (typesInFile == null) {
      List<TypeElement> found = new ArrayList<>();
      Syntax.walk(
          new TreePath(file),
          path -> {
            if (path.getLeaf() instanceof ClassTree
                && trees.getElement(path) instanceof TypeElement type) {
              found.add(type);
            }
          });
      typesInFile = found;
    }
    return typesInFile;
  }
}
