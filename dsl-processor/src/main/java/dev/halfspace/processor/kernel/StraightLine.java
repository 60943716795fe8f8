package dev.halfspace.processor.kernel;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Tape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns graphs into steps, computing each distinct subexpression once. */
final class StraightLine {
  private static final List<String> RESERVED =
      List.of(
          "batch",
          "values",
          "slopes",
          "bends",
          "firstBend",
          "links",
          "data",
          "i",
          "count",
          "value",
          "link",
          "datum",
          "bend",
          "scratch",
          "Math",
          "Double",
          "java");

  /** Powers up to this, whole or half, are multiplied out: {@code Math.pow} costs 20 products. */
  private static final int LARGEST_EXPANDED_POWER = 16;

  private static final int TERMS_PER_STEP = 12;

  private final List<Step> steps = new ArrayList<>();
  private final Map<CodeBlock, String> computed = new HashMap<>();

  /** For a power not computed yet, the local that holds the same base to one power more. */
  private final Map<Node, String> higherPowers = new HashMap<>();

  private final NameAllocator allocator = new NameAllocator();
  private final List<String> names;
  private final int arity;

  private StraightLine(List<String> names, int arity) {
    this.names = names;
    this.arity = arity;
    RESERVED.forEach(allocator::newName);
  }

  /** Returns steps that compute each root and assign it to its target. */
  static List<Step> of(List<Node> roots, List<String> targets, List<String> names, int arity) {
    StraightLine code = new StraightLine(names, arity);
    Tape tape = Tape.of(roots);
    String[] locals = new String[tape.size()];
    for (int position = 0; position < locals.length; position++) {
      List<String> operands = new ArrayList<>();
      for (int k = 0; k < tape.node(position).size(); k++) {
        operands.add(locals[tape.argument(position, k)]);
      }
      locals[position] = code.compute(tape.node(position), operands);
    }
    for (int r = 0; r < roots.size(); r++) {
      String local = locals[tape.root(r)];
      code.steps.add(
          new Step(null, CodeBlock.of("$L = $L", targets.get(r), local), List.of(local)));
    }
    return code.steps;
  }

  private String compute(Node node, List<String> operands) {
    return switch (node.op()) {
      case CONSTANT -> define(literal(node.value()));
      case VARIABLE -> load(node.column());
      case SUM -> sum(node, operands);
      case MULTIPLY -> product(operands.get(0), operands.get(1));
      case DIVIDE -> quotient(operands.get(0), operands.get(1));
      case CURVE -> curve(node, operands.get(0));
      case POWER -> {
        Node lower = Nodes.pow(node.argument(0), Nodes.affine(1, node.argument(1), -1));
        yield libraryPower(node, lower, CodeBlock.of("$L", operands.get(1)), operands);
      }
      default -> throw new IllegalArgumentException(node.op() + " cannot be part of a pattern");
    };
  }

  private String load(int column) {
    String words = names.get(column).replaceFirst("^this\\.", "").replaceAll("[^A-Za-z0-9]+", " ");
    String name = words.substring(0, Math.min(30, words.length())).strip().replace(' ', '_');
    String local = allocator.newName(name.isEmpty() ? "input" : name);
    CodeBlock place =
        column < arity
            ? CodeBlock.of("values[links[$L]]", offset("link", column))
            : CodeBlock.of("data[$L]", offset("datum", column - arity));
    steps.add(new Step(local, place, List.of()));
    return local;
  }

  static String offset(String base, int k) {
    return k == 0 ? base : base + " + " + k;
  }

  private String sum(Node node, List<String> terms) {
    String total = "";
    for (int first = 0; first < terms.size(); first += TERMS_PER_STEP) {
      int end = Math.min(terms.size(), first + TERMS_PER_STEP);
      List<String> operands = new ArrayList<>(terms.subList(first, end));
      CodeBlock.Builder code = CodeBlock.builder().add("$L", total);
      if (first > 0) {
        operands.add(total);
      }
      for (int k = first; k < end; k++) {
        double weight = node.weight(k);
        code.add(k == 0 ? (weight < 0 ? "-" : "") : sign(weight));
        if (Math.abs(weight) != 1) {
          code.add("$L * ", literal(Math.abs(weight)));
        }
        code.add("$L", terms.get(k));
      }
      if (end == terms.size() && node.value() != 0) {
        code.add(sign(node.value())).add(literal(Math.abs(node.value())));
      }
      total = define(code.build(), operands.toArray(new String[0]));
    }
    return total;
  }

  private static String sign(double weight) {
    return weight < 0 ? " - " : " + ";
  }

  private String curve(Node node, String x) {
    Curve curve = node.curve();
    return switch (curve) {
      case POW -> power(node, x);
      case ASINH, ACOSH, ATANH -> throw new IllegalArgumentException("Math has no " + curve);
      default -> call(curve.name().toLowerCase(Locale.ROOT), x);
    };
  }

  private String power(Node node, String base) {
    double exponent = node.value();
    double size = Math.abs(exponent);
    if (size > LARGEST_EXPANDED_POWER || 2 * size != Math.rint(2 * size)) {
      Node lower = Nodes.pow(node.argument(0), exponent - 1);
      return libraryPower(node, lower, literal(exponent), List.of(base));
    }
    int whole = (int) size;
    if (whole == size) {
      return wholePower(exponent < 0 ? inverse(base) : base, whole);
    }
    String root = call("sqrt", base);
    return wholePower(exponent < 0 ? inverse(root) : root, 2 * whole + 1);
  }

  private String wholePower(String base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    String half = wholePower(base, exponent / 2);
    return exponent % 2 == 0 ? product(half, half) : product(product(half, half), base);
  }

  /** Calls {@code Math.pow}, unless one division by the base does, away from zero and underflow. */
  private String libraryPower(Node node, Node lower, CodeBlock exponent, List<String> operands) {
    String base = operands.get(0);
    CodeBlock code = CodeBlock.of("$T.pow($L, $L)", Math.class, base, exponent);
    List<String> read = new ArrayList<>(operands);
    String higher = higherPowers.get(node);
    if (higher != null) {
      code = CodeBlock.of("$L > 1e-300 && $L > 0 ? $L / $L : $L", higher, base, higher, base, code);
      read.addAll(List.of(higher, higher));
    }
    String local = define(code, read.toArray(new String[0]));
    higherPowers.put(lower, local);
    return local;
  }

  private String product(String a, String b) {
    return a.compareTo(b) > 0 ? product(b, a) : define(CodeBlock.of("$L * $L", a, b), a, b);
  }

  private String quotient(String a, String b) {
    return define(CodeBlock.of("$L / $L", a, b), a, b);
  }

  private String inverse(String a) {
    return define(CodeBlock.of("1 / $L", a), a);
  }

  private String call(String function, String a) {
    return define(CodeBlock.of("$T.$L($L)", Math.class, function, a), a);
  }

  private String define(CodeBlock code, String... operands) {
    String local = computed.get(code);
    if (local == null) {
      local = allocator.newName("t" + computed.size());
      computed.put(code, local);
      steps.add(new Step(local, code, List.of(operands)));
    }
    return local;
  }

  private static CodeBlock literal(double value) {
    if (Double.isFinite(value)) {
      return CodeBlock.of("$L", Double.toString(value));
    }
    String name = value > 0 ? "POSITIVE_INFINITY" : value < 0 ? "NEGATIVE_INFINITY" : "NaN";
    return CodeBlock.of("$T.$L", Double.class, name);
  }
}
