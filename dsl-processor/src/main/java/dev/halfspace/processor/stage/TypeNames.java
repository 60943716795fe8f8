package dev.halfspace.processor.stage;

import dev.halfspace.processor.source.Primitives;
import dev.halfspace.processor.source.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Writes types for generated code, in full so that no import matters. A type that it may not name
 * is hidden: a supertype stands in for it, and its members are reached by reflection.
 */
final class TypeNames {
  private static final String OBJECT = "java.lang.Object";

  /** Bounds such as {@code E extends Enum<E>} have no end. */
  private static final int DEEPEST_ARGUMENT = 5;

  private final SourceFile file;
  private final ExecutableElement method;

  TypeNames(SourceFile file, ExecutableElement method) {
    this.file = file;
    this.method = method;
  }

  /** Returns whether an element is declared inside the method, and so copied with it. */
  boolean isCopied(Element element) {
    Element outer = element.getEnclosingElement();
    return outer != null && (outer.equals(method) || isCopied(outer));
  }

  boolean isAccessible(Element element) {
    if (isCopied(element)) {
      return true;
    }
    Element outer = element.getEnclosingElement();
    Set<Modifier> modifiers = element.getModifiers();
    boolean reachable =
        modifiers.contains(Modifier.PUBLIC)
            || (!modifiers.contains(Modifier.PRIVATE)
                && file.elements.getPackageOf(element).equals(file.elements.getPackageOf(method)));
    return reachable
        && (outer instanceof PackageElement
            || (outer instanceof TypeElement && isAccessible(outer)));
  }

  /** Returns whether a type, or an array's element type, is a class that cannot be named. */
  boolean isHidden(TypeMirror type) {
    TypeMirror element = Primitives.element(file.types.erasure(type));
    return (element instanceof DeclaredType declared && !isAccessible(declared.asElement()))
        || breaksBound(type);
  }

  /** No stand-in for a hidden enum fits the bound of {@code EnumMap} or {@code EnumSet}. */
  private boolean breaksBound(TypeMirror type) {
    if (!(Primitives.element(type) instanceof DeclaredType declared)) {
      return false;
    }
    List<? extends TypeParameterElement> parameters =
        ((TypeElement) declared.asElement()).getTypeParameters();
    return IntStream.range(0, declared.getTypeArguments().size())
        .anyMatch(
            k ->
                declared.getTypeArguments().get(k) instanceof DeclaredType argument
                    && !isAccessible(argument.asElement())
                    && parameters.get(k).getBounds().stream()
                        .anyMatch(bound -> !bound.toString().equals(OBJECT)));
  }

  /** Returns whether a hidden class occurs anywhere in a type. */
  boolean mentionsHidden(@Nullable TypeMirror type) {
    if (type instanceof ArrayType array) {
      return mentionsHidden(array.getComponentType());
    }
    if (type instanceof WildcardType wildcard) {
      return mentionsHidden(wildcard.getExtendsBound()) || mentionsHidden(wildcard.getSuperBound());
    }
    return type instanceof DeclaredType declared
        && (!isAccessible(declared.asElement())
            || declared.getTypeArguments().stream().anyMatch(this::mentionsHidden));
  }

  String of(TypeMirror type) {
    return of(type, 0);
  }

  private String of(TypeMirror type, int depth) {
    return switch (type.getKind()) {
      case ARRAY -> of(((ArrayType) type).getComponentType(), depth) + "[]";
      case DECLARED -> declared((DeclaredType) type, depth);
      case TYPEVAR ->
          isCaptured(type)
              ? of(((TypeVariable) type).getUpperBound(), depth + 1)
              : ((TypeVariable) type).asElement().getSimpleName().toString();
      case INTERSECTION -> of(((IntersectionType) type).getBounds().get(0), depth);
      case UNION -> erased(type);
      default -> type.getKind().isPrimitive() ? Primitives.name(type.getKind()) : OBJECT;
    };
  }

  /** Returns a lambda's type, with a captured parameter type widened to what the lambda accepts. */
  String ofLambda(TypeMirror type) {
    if (!(type instanceof DeclaredType declared)
        || declared.getTypeArguments().isEmpty()
        || isHidden(type)) {
      return of(type);
    }
    String name = raw((TypeElement) declared.asElement());
    return declared.getTypeArguments().stream()
        .map(this::of)
        .collect(Collectors.joining(", ", name + "<", ">"));
  }

  String erased(TypeMirror type) {
    return of(file.types.erasure(type));
  }

  private static boolean isCaptured(TypeMirror type) {
    return type instanceof TypeVariable variable
        && variable.asElement().getSimpleName().toString().startsWith("<");
  }

  private String declared(DeclaredType type, int depth) {
    TypeElement element = (TypeElement) type.asElement();
    if (!isAccessible(element)
        || breaksBound(type)
        || element.getNestingKind() == NestingKind.ANONYMOUS) {
      return standIn(type, depth);
    }
    if (type.getTypeArguments().isEmpty()) {
      return raw(element);
    }
    StringJoiner arguments = new StringJoiner(", ", raw(element) + "<", ">");
    type.getTypeArguments().forEach(argument -> arguments.add(argument(argument, depth + 1)));
    return arguments.toString();
  }

  private String argument(TypeMirror type, int depth) {
    TypeMirror upper = type;
    TypeMirror lower = null;
    if (type instanceof WildcardType wildcard) {
      upper = wildcard.getExtendsBound();
      lower = wildcard.getSuperBound();
    } else if (isCaptured(type)) {
      lower = ((TypeVariable) type).getLowerBound();
    } else if (type.getKind() != TypeKind.INTERSECTION && depth < 2 * DEEPEST_ARGUMENT) {
      return of(type, depth);
    }
    if (lower != null && lower.getKind() != TypeKind.NULL && depth < DEEPEST_ARGUMENT) {
      return "? super " + of(lower, depth);
    }
    return upper == null || depth >= DEEPEST_ARGUMENT ? "?" : "? extends " + of(upper, depth);
  }

  /** An interface says more than {@code Object} or {@code Record}: it may be {@code Comparable}. */
  private String standIn(DeclaredType type, int depth) {
    List<? extends TypeMirror> supertypes = file.types.directSupertypes(type);
    for (TypeMirror supertype : depth < DEEPEST_ARGUMENT ? supertypes : List.<TypeMirror>of()) {
      String name =
          mentionsHidden(supertype)
              ? of(file.types.erasure(supertype), depth + 1)
              : of(supertype, depth + 1);
      if (!name.equals(OBJECT) && !name.equals("java.lang.Record")) {
        return name;
      }
    }
    return OBJECT;
  }

  /** Returns the name of an accessible class. */
  String raw(TypeElement type) {
    return switch (type.getNestingKind()) {
      case TOP_LEVEL -> type.getQualifiedName().toString();
      case MEMBER ->
          Syntax.owner(type).getNestingKind() == NestingKind.ANONYMOUS
              ? type.getSimpleName().toString()
              : raw(Syntax.owner(type)) + "." + type.getSimpleName();
      case LOCAL, ANONYMOUS -> type.getSimpleName().toString();
    };
  }

  /** Returns what {@link Class#getTypeName} gives for a type's erasure. */
  String binary(TypeMirror type) {
    TypeMirror erased = file.types.erasure(type);
    if (erased instanceof ArrayType array) {
      return binary(array.getComponentType()) + "[]";
    }
    return erased instanceof DeclaredType declared
        ? file.elements.getBinaryName((TypeElement) declared.asElement()).toString()
        : Primitives.name(erased.getKind());
  }

  /** Returns the string literal by which the runtime finds a member. */
  String key(Element member) {
    String name =
        member instanceof ExecutableElement callee
            ? signature(callee)
            : member.getSimpleName().toString();
    return quote(binary(Syntax.owner(member).asType()) + "#" + name);
  }

  String signature(ExecutableElement callee) {
    boolean creates = callee.getKind() == ElementKind.CONSTRUCTOR;
    StringJoiner signature =
        new StringJoiner(",", creates ? "(" : callee.getSimpleName() + "(", ")");
    if (creates && isInner(Syntax.owner(callee))) {
      signature.add(binary(Syntax.owner(Syntax.owner(callee)).asType()));
    }
    callee.getParameters().forEach(parameter -> signature.add(binary(parameter.asType())));
    return signature.toString();
  }

  static boolean isInner(TypeElement type) {
    return type.getNestingKind() == NestingKind.MEMBER
        && !type.getModifiers().contains(Modifier.STATIC);
  }

  String quote(String text) {
    return file.elements.getConstantExpression(text);
  }

  /**
   * Returns the type parameters of the method and of the classes around it, for a static method.
   */
  String typeParameters() {
    List<TypeParameterElement> all = new ArrayList<>(method.getTypeParameters());
    for (Element outer = method;
        !outer.getModifiers().contains(Modifier.STATIC)
            && outer.getEnclosingElement() instanceof TypeElement type;
        outer = type) {
      all.addAll(type.getTypeParameters());
    }
    Map<String, String> declarations = new LinkedHashMap<>();
    for (TypeParameterElement parameter : all) {
      String bounds =
          parameter.getBounds().stream()
              .map(this::of)
              .distinct()
              .collect(Collectors.joining(" & "));
      String name = parameter.getSimpleName().toString();
      declarations.putIfAbsent(name, bounds.isEmpty() ? name : name + " extends " + bounds);
    }
    return all.isEmpty() ? "" : "<" + String.join(", ", declarations.values()) + "> ";
  }
}
