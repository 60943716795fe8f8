package dev.halfspace.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * The distinct nodes under some roots, each after its arguments. A walk over a graph is a loop over
 * the positions of its tape, with its results in an array beside it.
 */
public final class Tape {
  private final Node[] nodes;
  private final int size;
  private final int[] roots;
  private int[] firstLink = new int[16];
  private int[] links = new int[16];

  private Tape(List<Node> rootNodes) {
    roots = new int[rootNodes.size()];
    NodeIndex positions = new NodeIndex(2 * roots.length);
    List<Node> path = new ArrayList<>();
    int[] nextArgument = new int[16];
    int[] finished = new int[16];
    int top = 0;
    for (int r = 0; r < roots.length; r++) {
      Node next = Nodes.settle(rootNodes.get(r));
      do {
        int known = next == null ? NodeIndex.ABSENT : positions.find(next);
        if (top + 1 >= finished.length) {
          finished = Arrays.copyOf(finished, 2 * finished.length);
        }
        if (known != NodeIndex.ABSENT) {
          finished[top++] = known;
        } else if (next != null) {
          if (path.size() == nextArgument.length) {
            nextArgument = Arrays.copyOf(nextArgument, 2 * path.size());
          }
          nextArgument[path.size()] = 0;
          path.add(next);
        }
        next = null;
        int depth = path.size() - 1;
        if (depth >= 0) {
          Node node = path.get(depth);
          if (nextArgument[depth] < node.size()) {
            next = node.argument(nextArgument[depth]++);
          } else {
            path.remove(depth);
            top -= node.size();
            int position = positions.add(node);
            link(position, node, finished, top);
            finished[top++] = position;
          }
        }
      } while (!path.isEmpty());
      roots[r] = finished[--top];
    }
    nodes = positions.nodes();
    size = positions.size();
  }

  private void link(int position, Node node, int[] arguments, int from) {
    int first = firstLink[position];
    if (position + 1 == firstLink.length) {
      firstLink = Arrays.copyOf(firstLink, 2 * firstLink.length);
    }
    if (first + node.size() > links.length) {
      links = Arrays.copyOf(links, 2 * (first + node.size()));
    }
    System.arraycopy(arguments, from, links, first, node.size());
    firstLink[position + 1] = first + node.size();
  }

  public static Tape of(Node root) {
    return new Tape(List.of(root));
  }

  public static Tape of(List<Node> roots) {
    return new Tape(roots);
  }

  public int size() {
    return size;
  }

  public Node node(int position) {
    return nodes[position];
  }

  /** Returns the number of arguments at a position, without fetching its node from memory. */
  public int argumentCount(int position) {
    return firstLink[position + 1] - firstLink[position];
  }

  /** Returns the position of argument {@code k} of the node at {@code position}. */
  public int argument(int position, int k) {
    return links[firstLink[position] + k];
  }

  public int rootCount() {
    return roots.length;
  }

  /** Returns the position of root {@code r}. */
  public int root(int r) {
    return roots[r];
  }

  /** Returns the columns that the graph reads, ascending. */
  public int[] columns() {
    int[] columns = new int[size()];
    int count = 0;
    for (int position = 0; position < size; position++) {
      if (argumentCount(position) == 0 && nodes[position].isVariable()) {
        columns[count++] = nodes[position].column();
      }
    }
    Arrays.sort(columns, 0, count);
    return Arrays.copyOf(columns, count);
  }

  /** Returns the affine functions that stand as arguments of nonlinear nodes, each once. */
  public List<Node> affineArguments() {
    Set<Node> found = new LinkedHashSet<>();
    for (int position = 0; position < size(); position++) {
      Node node = node(position);
      for (int k = 0; k < node.size() && !node.isAffine(); k++) {
        if (node.argument(k).isAffine()) {
          found.add(node.argument(k));
        }
      }
    }
    return List.copyOf(found);
  }

  /**
   * Rewrites bottom-up and returns the new roots. The rule sees each node with its arguments
   * already rewritten; what is left untouched is shared with the old graph.
   */
  @SuppressWarnings("ReferenceEquality") // Only identity says that nothing changed.
  public List<Node> rewrite(UnaryOperator<Node> rule) {
    Node[] rewritten = new Node[size()];
    for (int position = 0; position < rewritten.length; position++) {
      Node node = node(position);
      boolean changed = false;
      for (int k = 0; k < node.size() && !changed; k++) {
        changed = rewritten[argument(position, k)] != node(argument(position, k));
      }
      if (changed) {
        Node[] arguments = new Node[node.size()];
        for (int k = 0; k < arguments.length; k++) {
          arguments[k] = rewritten[argument(position, k)];
        }
        node = Nodes.rebuild(node, arguments);
      }
      // A node that collapsed to one of its arguments has been through the rule already.
      boolean collapsed = changed && node.isVariable();
      rewritten[position] = collapsed ? node : rule.apply(node);
    }
    List<Node> result = new ArrayList<>(roots.length);
    for (int root : roots) {
      result.add(rewritten[root]);
    }
    return result;
  }

  /** Returns the roots with each variable replaced by what its column maps to. */
  public List<Node> substitute(IntFunction<Node> replacement) {
    return rewrite(node -> node.isVariable() ? replacement.apply(node.column()) : node);
  }

  /** Returns the roots' values; see {@link #values}. */
  public double[] rootValues(double[] x, double tolerance) {
    double[] values = values(x, tolerance);
    double[] result = new double[roots.length];
    for (int r = 0; r < result.length; r++) {
      result[r] = values[roots[r]];
    }
    return result;
  }

  /**
   * Returns every node's value, one operator at a time. This is the reference that checks points
   * and tests the fast evaluator. A comparison holds within {@code tolerance}.
   */
  public double[] values(double[] x, double tolerance) {
    double[] values = new double[size()];
    for (int position = 0; position < values.length; position++) {
      values[position] = value(position, values, x, tolerance);
    }
    return values;
  }

  private double value(int position, double[] values, double[] x, double tolerance) {
    Node node = node(position);
    int first = firstLink[position];
    double a = node.size() > 0 ? values[links[first]] : 0;
    double b = node.size() > 1 ? values[links[first + 1]] : 0;
    return switch (node.op()) {
      case CONSTANT -> node.value();
      case VARIABLE -> x[node.column()];
      case SUM, DEFERRED -> {
        double sum = node.value();
        for (int k = 0; k < node.size(); k++) {
          sum += node.weight(k) * values[links[first + k]];
        }
        yield sum;
      }
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case CURVE -> node.curve().value(a, node.value());
      case POWER -> Math.pow(a, b);
      case ABS -> Math.abs(a);
      case MIN, MAX, AND, OR -> {
        boolean least = node.op() == Op.MIN || node.op() == Op.AND;
        for (int k = 1; k < node.size(); k++) {
          a = least ? Math.min(a, values[links[first + k]]) : Math.max(a, values[links[first + k]]);
        }
        yield a;
      }
      case PIECEWISE -> node.breakpoints().value(a, tolerance);
      case CHOICE -> a > 0.5 ? b : values[links[first + 2]];
      case AT_MOST_ZERO -> a <= tolerance ? 1 : 0;
      case IS_ZERO -> Math.abs(a) <= tolerance ? 1 : 0;
      case NOT -> 1 - a;
      case ORACLE -> node.blackBox().evaluate(arguments(position, values), new double[node.size()]);
      case PATTERN -> node.pattern().value(arguments(position, values), node.numbers);
    };
  }

  private double[] arguments(int position, double[] values) {
    double[] arguments = new double[node(position).size()];
    for (int k = 0; k < arguments.length; k++) {
      arguments[k] = values[argument(position, k)];
    }
    return arguments;
  }
}
