package dev.halfspace.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Writes graphs as algebra, for people to read. */
public final class Notation {
  /** A longer part gets a name if it is used twice, so that shared graphs stay short. */
  private static final int LONGEST_REPEAT = 80;

  /** A longer part gets a name in any case, so that deep graphs take linear time. */
  private static final int LONGEST_PART = 2000;

  /** How tightly a text binds, from loose to tight. */
  private enum Binding {
    LOGIC,
    COMPARISON,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  private record Text(String text, Binding binding) {
    String atLeast(Binding needed) {
      return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }
  }

  private Notation() {}

  /** Returns a function or a condition, given the names of the columns. */
  public static String of(Node root, IntFunction<String> names) {
    Tape tape = Tape.of(root.plain());
    int[] uses = new int[tape.size()];
    for (int position = 0; position < uses.length; position++) {
      for (int k = 0; k < tape.node(position).size(); k++) {
        uses[tape.argument(position, k)]++;
      }
    }
    List<Text> texts = new ArrayList<>();
    List<String> definitions = new ArrayList<>();
    for (int position = 0; position < uses.length; position++) {
      Node node = tape.node(position);
      List<Text> arguments = new ArrayList<>();
      for (int k = 0; k < node.size(); k++) {
        arguments.add(texts.get(tape.argument(position, k)));
      }
      Text text = text(node, arguments, names);
      boolean tooLong = text.text.length() > (uses[position] > 1 ? LONGEST_REPEAT : LONGEST_PART);
      if (tooLong && uses[position] > 0 && node.size() > 0) {
        String name = "$" + (definitions.size() + 1);
        definitions.add(name + " = " + text.text);
        text = new Text(name, Binding.ATOM);
      }
      texts.add(text);
    }
    String whole = texts.get(tape.root(0)).text;
    return definitions.isEmpty()
        ? whole
        : whole + " {where " + String.join("; ", definitions) + "}";
  }

  private static Text text(Node node, List<Text> arguments, IntFunction<String> names) {
    return switch (node.op()) {
      case CONSTANT -> constant(node.value());
      case VARIABLE -> new Text(names.apply(node.column()), Binding.ATOM);
      case SUM, DEFERRED -> sum(node, arguments, node.value());
      case MULTIPLY -> join(arguments, "*", Binding.PRODUCT, Binding.PRODUCT);
      case DIVIDE ->
          new Text(
              arguments.get(0).atLeast(Binding.PRODUCT)
                  + "/"
                  + arguments.get(1).atLeast(Binding.POWER),
              Binding.PRODUCT);
      case POWER -> join(arguments, "^", Binding.ATOM, Binding.POWER);
      case CURVE -> curve(node, arguments);
      case CHOICE ->
          new Text(
              arguments.get(0).atLeast(Binding.COMPARISON)
                  + " ? "
                  + join(arguments.subList(1, 3), " : ", Binding.COMPARISON, Binding.LOGIC).text,
              Binding.LOGIC);
      case AT_MOST_ZERO ->
          new Text(arguments.get(0).atLeast(Binding.SUM) + " <= 0", Binding.COMPARISON);
      case IS_ZERO -> new Text(arguments.get(0).atLeast(Binding.SUM) + " == 0", Binding.COMPARISON);
      case AND -> join(arguments, " && ", Binding.COMPARISON, Binding.LOGIC);
      case OR -> join(arguments, " || ", Binding.COMPARISON, Binding.LOGIC);
      case NOT -> new Text("!" + arguments.get(0).atLeast(Binding.ATOM), Binding.ATOM);
      case ORACLE -> call(node.blackBox().isConvex() ? "convex" : "smooth", arguments);
      case PIECEWISE ->
          call(
              "piecewise",
              List.of(
                  arguments.get(0), list(node.breakpoints().xs()), list(node.breakpoints().ys())));
      case ABS, MIN, MAX, PATTERN -> call(node.op().name(), arguments);
    };
  }

  private static Text curve(Node node, List<Text> arguments) {
    if (!node.is(Curve.POW) || node.isPower(0.5)) {
      return call(node.is(Curve.POW) ? "sqrt" : node.curve().name(), arguments);
    }
    return join(
        List.of(arguments.get(0), constant(node.value())), "^", Binding.ATOM, Binding.POWER);
  }

  private static Text sum(Node node, List<Text> terms, double constant) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < terms.size(); k++) {
      double weight = node.weight(k);
      text.append(k > 0 ? (weight < 0 ? " - " : " + ") : weight < 0 ? "-" : "");
      text.append(Math.abs(weight) == 1 ? "" : number(Math.abs(weight)) + "*");
      text.append(terms.get(k).atLeast(Binding.PRODUCT));
    }
    if (constant != 0) {
      text.append(constant < 0 ? " - " : " + ").append(number(Math.abs(constant)));
    }
    return new Text(text.toString(), Binding.SUM);
  }

  private static Text join(List<Text> operands, String operator, Binding needed, Binding result) {
    StringJoiner text = new StringJoiner(operator);
    for (Text operand : operands) {
      text.add(operand.atLeast(needed));
    }
    return new Text(text.toString(), result);
  }

  private static Text call(String function, List<Text> arguments) {
    String list = join(arguments, ", ", Binding.LOGIC, Binding.LOGIC).text;
    return new Text(function.toLowerCase(Locale.ROOT) + "(" + list + ")", Binding.ATOM);
  }

  private static Text list(double[] values) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (double value : values) {
      text.add(number(value));
    }
    return new Text(text.toString(), Binding.ATOM);
  }

  private static Text constant(double value) {
    return new Text(number(value), value < 0 ? Binding.SUM : Binding.ATOM);
  }

  /** Returns a number exactly, and a whole one without a fraction. */
  public static String number(double value) {
    String text = Double.toString(value + 0.0);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
