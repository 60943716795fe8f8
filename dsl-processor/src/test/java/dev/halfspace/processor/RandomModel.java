package dev.halfspace.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes the source of a random model class, whose values are finite at every point. */
final class RandomModel {
  private static final String FIELDS =
      """
        record Item(double weight, int size) {}
        private final double[] c = {1.5, -0.75, 2};
        final List<Item> items = List.of(new Item(0.5, 3), new Item(-1.25, 2));
        final int n = c.length;
        @Var(min = -2, max = 2) double[] x = new double[3];
        @Var(min = 0.5, max = 2) private double y;
        @Var(min = -2, max = 3) int[] k = new int[3];
        @Var boolean[] on = new boolean[3];
      """;

  private final Random random;
  private final List<String> reals = new ArrayList<>();
  private final List<String> indices = new ArrayList<>();
  private final List<String> helpers = new ArrayList<>();
  private int names;

  RandomModel(long seed) {
    random = new Random(seed);
  }

  String source(String name) {
    StringBuilder text =
        new StringBuilder(
            "@Model @SuppressWarnings(\"halfspace\") class " + name + " {\n" + FIELDS);
    for (int h = 0; h < 2; h++) {
      reals.add("a");
      indices.add("t");
      text.append(
          "  "
              + pick("", "private ", "final ")
              + "double helper"
              + h
              + "(double a, int t) "
              + body());
      helpers.add("helper" + h);
      reals.clear();
      indices.clear();
    }
    text.append("  " + pick("@Minimize", "@Maximize") + " double goal() " + body());
    text.append("  double rowLeft() { return " + real(3) + "; }\n");
    text.append("  double rowRight() { return " + real(2) + "; }\n");
    text.append("  @Constraint boolean row() { return rowLeft() <= rowRight(); }\n");
    text.append("  @Constraint boolean logic() { return " + condition(3) + "; }\n");
    text.append(
        "  @Constraint boolean steps() { boolean ok = true; for (int i : new int[] {0, 1, 2}) {\n");
    indices.add("i");
    for (int s = 0; s < 2; s++) {
      String action =
          pick(
              "continue;",
              "break;",
              "return " + condition(1) + ";",
              "ok &= " + condition(1) + ";",
              "ok = !ok;");
      text.append("    if (" + condition(1) + ") " + action + "\n");
    }
    return text + "  } return ok; }\n}\n";
  }

  /** Statements work on a scalar and an array; lambdas may capture neither of the first. */
  private String body() {
    return "{\n    double total = "
        + real(1)
        + ";\n    double[] cells = {1, "
        + real(1)
        + ", 0};\n    "
        + statement(2, false)
        + "\n    "
        + statement(2, false)
        + "\n    return total + sum(cells);\n  }\n";
  }

  private String statement(int depth, boolean inLoop) {
    return switch (random.nextInt(depth == 0 ? 4 : 9)) {
      case 0 -> "total " + pick("+=", "-=", "= 0.5 * total +") + " " + real(2) + ";";
      case 1 -> "cells[" + index() + "] " + pick("=", "+=", "= total -") + " " + real(1) + ";";
      case 2 -> "total *= tanh(cells[" + index() + "]);";
      case 3 ->
          "if ("
              + condition(1)
              + ") "
              + pick(
                  "return total;",
                  inLoop ? "break;" : "total++;",
                  inLoop ? "continue;" : "total = 1;");
      case 4, 5 ->
          "if ("
              + condition(1)
              + ") { "
              + statement(depth - 1, inLoop)
              + " } else { "
              + statement(depth - 1, inLoop)
              + " }";
      case 6 ->
          "switch ("
              + index()
              + ") { case 0 -> { "
              + statement(depth - 1, inLoop)
              + " } default -> total += "
              + real(1)
              + "; }";
      default -> {
        String i = "i" + names++;
        indices.add(i);
        String inner = statement(depth - 1, true) + " " + statement(depth - 1, true);
        indices.remove(i);
        yield "for (int " + i + " : new int[] {0, 2, 1}) { " + inner + " }";
      }
    };
  }

  private String real(int depth) {
    if (depth == 0) {
      return switch (random.nextInt(7)) {
        case 0 ->
            pick(
                "0.25",
                "3.0",
                "(-1.5)",
                "c[" + index() + "]",
                "items.get(" + index() + " % 2).weight()");
        case 1 -> "y";
        case 2 -> "(1.0 * " + integer(1) + ")";
        case 3 ->
            reals.isEmpty()
                ? "(7 / (" + index() + " + 1) * y)"
                : reals.get(random.nextInt(reals.size()));
        default -> "x[" + index() + "]";
      };
    }
    int d = random.nextInt(depth);
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> "(" + real(depth - 1) + pick(" + ", " - ", " * ") + real(d) + ")";
      case 3 -> "(" + real(d) + " / (1 + square(" + real(d) + ")))";
      case 4 -> pick("sin", "cos", "tanh", "atan", "abs", "-") + "(" + real(depth - 1) + ")";
      case 5 -> pick("log", "sqrt", "log10", "cbrt", "log1p") + "(2 + sin(" + real(d) + "))";
      case 6 -> pick("exp", "cosh", "expm1", "square") + "(tanh(" + real(d) + "))";
      case 7 -> pick("min", "max", "hypot", "norm") + "(" + real(d) + ", " + real(d) + ")";
      case 8 -> "pow(y, " + pick("2", "1.5", "c[" + index() + "]", index(), "x[0]") + ")";
      case 9 -> "(" + condition(d) + " ? " + real(d) + " : " + real(d) + ")";
      case 10 ->
          helpers.isEmpty()
              ? real(d)
              : helpers.get(random.nextInt(helpers.size())) + "(" + real(d) + ", " + index() + ")";
      default -> aggregate(pick("sum", "sum", "product"), () -> real(d));
    };
  }

  private String aggregate(String name, java.util.function.Supplier<String> body) {
    String parameter = "p" + names++;
    boolean overValues = random.nextInt(3) == 0;
    List<String> scope = overValues ? reals : indices;
    String range = overValues ? pick("x", "c") : pick("n", "1, n", index());
    scope.add(parameter);
    String text = name + "(" + range + ", " + parameter + " -> " + body.get() + ")";
    scope.remove(parameter);
    return text;
  }

  private String integer(int depth) {
    if (depth == 0) {
      return random.nextInt(3) > 0
          ? "k[" + index() + "]"
          : pick("2", "(-7 / (" + index() + " + 2))", "count(on)");
    }
    return switch (random.nextInt(4)) {
      case 0 -> "(" + integer(depth - 1) + pick(" + ", " - ", " * ") + integer(depth - 1) + ")";
      case 1 -> pick("min", "max") + "(" + integer(depth - 1) + ", " + integer(depth - 1) + ")";
      case 2 -> "(on[" + index() + "] ? " + integer(depth - 1) + " : 1)";
      default -> integer(0);
    };
  }

  /** Any of these may be negated, so none compares reals. */
  private String condition(int depth) {
    if (depth == 0) {
      return switch (random.nextInt(4)) {
        case 0 -> index() + pick(" == ", " < ", " >= ") + index();
        case 1 -> integer(1) + pick(" <= ", " < ", " > ", " >= ", " == ", " != ") + integer(0);
        default -> "on[" + index() + "]";
      };
    }
    int d = random.nextInt(depth);
    return switch (random.nextInt(7)) {
      case 0, 1 ->
          "(("
              + condition(depth - 1)
              + ")"
              + pick(" && ", " || ", " ^ ", " == ", " & ", " | ")
              + "("
              + condition(d)
              + "))";
      case 2 -> "!(" + condition(depth - 1) + ")";
      case 3 -> "implies(" + condition(d) + ", " + condition(d) + ")";
      case 4 -> aggregate(pick("forAll", "exists"), () -> condition(d));
      case 5 -> "(" + condition(d) + " ? " + condition(d) + " : " + condition(d) + ")";
      default -> condition(0);
    };
  }

  private String index() {
    if (indices.isEmpty() || random.nextInt(4) == 0) {
      return String.valueOf(random.nextInt(3));
    }
    String index = indices.get(random.nextInt(indices.size()));
    return pick(index, index, "((" + index + " + 1) % n)");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
