package dev.halfspace.graph;

import dev.halfspace.generated.Kernel;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A loop-free smooth formula of a model's source, shared by all its instances. In its template the
 * first {@code arity} columns stand for the arguments, and the rest for the data.
 */
public final class Pattern {
  private final Tape template;
  private final int arity;
  private final @Nullable Kernel kernel;
  private final boolean hasPoles;
  private final boolean hasDataPower;

  /** Creates a pattern without code of its own, which is evaluated operator by operator. */
  public Pattern(Node template, int arity) {
    this(template, arity, null);
  }

  public Pattern(Node template, int arity, @Nullable Kernel kernel) {
    this.template = Tape.of(template);
    this.arity = arity;
    this.kernel = kernel;
    boolean poles = false;
    boolean powers = false;
    for (int position = 0; position < this.template.size(); position++) {
      Node node = this.template.node(position);
      poles |= hasPole(node);
      powers |= node.op() == Op.POWER;
    }
    hasPoles = poles;
    hasDataPower = powers;
  }

  private static boolean hasPole(Node node) {
    if (node.op() != Op.CURVE) {
      return node.op() == Op.DIVIDE || node.op() == Op.POWER;
    }
    return switch (node.curve()) {
      case POW -> node.value() < 0 || node.value() != Math.rint(node.value());
      case LOG, CBRT, ASIN, ACOS, ACOSH, ATANH -> true;
      default -> false;
    };
  }

  /**
   * Returns the code for an instance, or null if it must be spelled out. Data can cancel a pole, as
   * in {@code sqrt(0 * x)} or {@code pow(x, 1)}, where general code multiplies zero by infinity.
   */
  public @Nullable Kernel kernelFor(Node instance) {
    if (hasPoles) {
      for (double parameter : instance.numbers) {
        if (parameter == 0 || (hasDataPower && parameter == 1)) {
          return null;
        }
      }
    }
    return kernel;
  }

  /** Returns the number of parameters of an instance. */
  public static int parameterCount(Node instance) {
    return instance.numbers.length;
  }

  double value(double[] arguments, double[] parameters) {
    double[] point = Arrays.copyOf(arguments, arity + parameters.length);
    System.arraycopy(parameters, 0, point, arity, parameters.length);
    return template.rootValues(point, 0)[0];
  }

  private Node expand(Node[] arguments, double[] parameters) {
    return template
        .substitute(k -> k < arity ? arguments[k] : Nodes.constant(parameters[k - arity]))
        .get(0);
  }

  /** Expands every instance under a node, and remembers the results so that sharing survives. */
  static Node expandAll(Node root) {
    ArrayDeque<Node> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Node node = pending.peek();
      int waiting = pending.size();
      if (node.resolved == null) {
        for (Node argument : node.arguments) {
          if (argument.holdsPattern() && argument.resolved == null) {
            pending.push(argument);
          }
        }
      }
      if (pending.size() == waiting && pending.pop().resolved == null) {
        Node[] arguments = new Node[node.size()];
        Arrays.setAll(arguments, k -> expanded(node.argument(k)));
        node.resolved =
            node.op() == Op.PATTERN
                ? node.pattern().expand(arguments, node.numbers)
                : Nodes.rebuild(node, arguments);
      }
    }
    return expanded(root);
  }

  private static Node expanded(Node node) {
    Node resolved = node.resolved;
    return resolved == null ? node : resolved;
  }
}
