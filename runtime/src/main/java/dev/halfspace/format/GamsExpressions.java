package dev.halfspace.format;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads GAMS's infix expressions with two stacks, as in Dijkstra's shunting yard. */
final class GamsExpressions {
  private static final int BRACKET = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int SIGN = 3;
  private static final int POWER = 4;

  /** An operator or an open bracket, whose arguments are the operands from {@code first} on. */
  private record Waiting(String function, int precedence, int first) {}

  private final GamsLexer in;
  private final GamsSymbols symbols;
  private final ArrayDeque<Waiting> waiting = new ArrayDeque<>();
  private final List<Node> operands = new ArrayList<>();

  GamsExpressions(GamsLexer in, GamsSymbols symbols) {
    this.in = in;
    this.symbols = symbols;
  }

  Node read() {
    while (true) {
      operand();
      while (in.key().equals(")") || in.key().equals("]")) {
        close();
      }
      Waiting operator = operator(in.key());
      reduce(operator == null ? SUM : operator.precedence());
      if (operator != null) {
        waiting.push(new Waiting(operator.function(), operator.precedence(), operands.size() - 1));
        in.advance();
      } else if (waiting.isEmpty()) {
        return operands.remove(0);
      } else if (!in.accept(",")) {
        throw in.expected("an operator or ')'");
      }
    }
  }

  private static @Nullable Waiting operator(String symbol) {
    return switch (symbol) {
      case "+" -> new Waiting("plus", SUM, 0);
      case "-" -> new Waiting("minus", SUM, 0);
      case "*" -> new Waiting("times", PRODUCT, 0);
      case "/" -> new Waiting("divide", PRODUCT, 0);
      case "**" -> new Waiting("power", POWER, 0);
      default -> null;
    };
  }

  /** Reads signs and opening brackets up to a number or a variable. */
  private void operand() {
    while (waiting.size() < Input.MAX_DEPTH) {
      if (in.kind() == GamsLexer.Kind.NUMBER) {
        double value = Decimals.parse(in.key());
        if (Double.isNaN(value)) {
          throw in.expected("a number");
        }
        in.advance();
        operands.add(Nodes.constant(value));
        return;
      } else if (in.kind() == GamsLexer.Kind.NAME) {
        String key = in.key();
        String name = in.advance();
        if (symbols.has(key) || !opens()) {
          operands.add(named(key, name));
          return;
        }
        waiting.push(new Waiting(name, BRACKET, operands.size()));
      } else if (in.accept("-")) {
        waiting.push(new Waiting("negate", SIGN, operands.size()));
      } else if (opens()) {
        waiting.push(new Waiting("", BRACKET, operands.size()));
      } else if (!in.accept("+")) {
        throw in.expected("a number, a name or '('");
      }
    }
    throw in.error(Input.TOO_DEEP);
  }

  private boolean opens() {
    return in.accept("(") || in.accept("[");
  }

  private Node named(String key, String name) {
    return switch (symbols.has(key) ? "" : key) {
      case "inf" -> Nodes.constant(Double.POSITIVE_INFINITY);
      case "eps" -> Nodes.ZERO;
      case "pi" -> Nodes.constant(Math.PI);
      default -> symbols.variable(name);
    };
  }

  private void close() {
    reduce(SUM);
    if (waiting.isEmpty()) {
      throw in.error("a bracket closes that was never opened.");
    }
    Waiting bracket = waiting.pop();
    if (!bracket.function().isEmpty()) {
      apply(bracket);
    } else if (operands.size() != bracket.first() + 1) {
      throw in.error("a comma stands outside a function's arguments. Decimals take a point.");
    }
    in.advance();
  }

  /** All of GAMS's operators group to the left, the power too. */
  private void reduce(int precedence) {
    while (!waiting.isEmpty() && waiting.element().precedence() >= precedence) {
      apply(waiting.pop());
    }
  }

  private void apply(Waiting operator) {
    List<Node> arguments = operands.subList(operator.first(), operands.size());
    Functions.Definition function = Functions.named(operator.function());
    if (function == null) {
      throw in.error("the function " + Input.quote(operator.function()) + " is not supported.");
    }
    // Only OSiL's logarithm takes a base; here a second argument would be a decimal comma.
    int most = operator.function().equalsIgnoreCase("log") ? 1 : function.most();
    if (arguments.size() < function.fewest() || arguments.size() > most) {
      throw in.error(operator.function() + " cannot have " + arguments.size() + " arguments.");
    }
    Node result = function.body().apply(arguments);
    arguments.clear();
    operands.add(result);
  }
}
