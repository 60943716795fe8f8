package dev.halfspace.processor.source;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Questions about primitive types and their boxes. */
public final class Primitives {
  private static final Map<String, TypeKind> BOXES =
      Map.of(
          "java.lang.Double", TypeKind.DOUBLE,
          "java.lang.Float", TypeKind.FLOAT,
          "java.lang.Long", TypeKind.LONG,
          "java.lang.Integer", TypeKind.INT,
          "java.lang.Short", TypeKind.SHORT,
          "java.lang.Character", TypeKind.CHAR,
          "java.lang.Byte", TypeKind.BYTE,
          "java.lang.Boolean", TypeKind.BOOLEAN);

  private Primitives() {}

  /** Returns a type's kind, or the one that it unboxes to. */
  public static TypeKind of(TypeMirror type) {
    if (type.getKind() == TypeKind.TYPEVAR) {
      return of(((TypeVariable) type).getUpperBound());
    }
    if (type.getKind() != TypeKind.DECLARED) {
      return type.getKind();
    }
    TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
    return BOXES.getOrDefault(element.getQualifiedName().toString(), TypeKind.DECLARED);
  }

  public static String name(TypeKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  public static boolean isLogical(TypeMirror type) {
    return of(type) == TypeKind.BOOLEAN;
  }

  public static boolean isReal(TypeMirror type) {
    return of(type) == TypeKind.DOUBLE || of(type) == TypeKind.FLOAT;
  }

  /** Returns whether a type is an array, of any rank, of primitives. */
  public static boolean isArray(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY && element(type).getKind().isPrimitive();
  }

  /** Returns whether a type is an array of primitives, of rank one. */
  public static boolean isVector(TypeMirror type) {
    return type instanceof ArrayType array && array.getComponentType().getKind().isPrimitive();
  }

  public static TypeMirror element(TypeMirror type) {
    return type instanceof ArrayType array ? element(array.getComponentType()) : type;
  }

  public static int rank(TypeMirror type) {
    return type instanceof ArrayType array ? 1 + rank(array.getComponentType()) : 0;
  }

  /** Returns the type in which Java computes with two numbers. */
  public static TypeKind promote(TypeMirror a, TypeMirror b) {
    for (TypeKind kind : List.of(TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG)) {
      if (of(a) == kind || of(b) == kind) {
        return kind;
      }
    }
    return TypeKind.INT;
  }

  /** Returns the Java that takes a term's data as a primitive. */
  public static String value(String term, TypeKind kind) {
    return switch (kind) {
      case DOUBLE, LONG, INT, BOOLEAN -> term + "." + name(kind) + "Value()";
      case FLOAT -> "((float) " + term + ".doubleValue())";
      default -> "((" + name(kind) + ") " + term + ".intValue())";
    };
  }
}
