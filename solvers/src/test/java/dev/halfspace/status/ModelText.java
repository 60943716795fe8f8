package dev.halfspace.status;

import static dev.halfspace.problem.Expressions.constant;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.problem.Condition;
import dev.halfspace.problem.Expression;
import dev.halfspace.problem.Expressions;
import dev.halfspace.problem.Problem;
import dev.halfspace.problem.ProblemBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Builds a problem from one line, such as {@code x 0 inf; int n; min (n-x)^2; x >= 2 or n == 0}. A
 * name alone is a free real.
 */
final class ModelText {
  private static final Pattern TOKEN = Pattern.compile("[\\d.]+(e-?\\d+)?|\\w+|[<>=]=|\\S");
  private static final Pattern DECLARATION = Pattern.compile("(int |bin )?\\w+( \\S+ \\S+)?");

  private final ProblemBuilder builder = new ProblemBuilder("trap");
  private final Map<String, Expression> variables = new HashMap<>();
  private final Deque<String> tokens = new ArrayDeque<>();

  private ModelText() {}

  /** With {@code mirrored}, the objective and its sense are both turned round. */
  static Problem parse(String text, boolean mirrored) {
    ModelText model = new ModelText();
    int place = 0;
    for (String statement : text.split(";", -1)) {
      model.add(statement.strip(), "row" + place++, mirrored);
    }
    return model.builder.build();
  }

  private void add(String statement, String name, boolean mirrored) {
    boolean maximize = statement.startsWith("max ");
    TOKEN.matcher(statement).results().forEach(match -> tokens.add(match.group()));
    if (maximize || statement.startsWith("min ")) {
      tokens.remove();
      Expression objective = mirrored ? sum().negated() : sum();
      if (maximize != mirrored) {
        builder.maximize(objective);
      } else {
        builder.minimize(objective);
      }
    } else if (statement.contains("=")) {
      builder.require(name, condition());
    } else if (DECLARATION.matcher(statement).matches()) {
      declare();
    }
    if (!tokens.isEmpty()) {
      throw new IllegalArgumentException("Cannot read: " + statement);
    }
  }

  private void declare() {
    boolean binary = take("bin");
    boolean integer = take("int");
    String name = tokens.remove();
    double min = tokens.isEmpty() ? NEGATIVE_INFINITY : bound();
    double max = tokens.isEmpty() ? POSITIVE_INFINITY : bound();
    variables.put(
        name,
        binary
            ? builder.binary(name)
            : integer ? builder.integer(name, min, max) : builder.real(name, min, max));
  }

  private double bound() {
    int sign = take("-") ? -1 : 1;
    return sign * (take("inf") ? POSITIVE_INFINITY : Double.parseDouble(tokens.remove()));
  }

  private boolean take(String token) {
    boolean found = token.equals(tokens.peek());
    if (found) {
      tokens.remove();
    }
    return found;
  }

  private Condition condition() {
    Condition term = conjunction();
    return take("or") ? term.or(condition()) : term;
  }

  private Condition conjunction() {
    Expression left = sum();
    Condition atom =
        switch (tokens.remove()) {
          case "<=" -> left.atMost(sum());
          case ">=" -> left.atLeast(sum());
          default -> left.equalTo(sum());
        };
    return take("and") ? atom.and(conjunction()) : atom;
  }

  private Expression sum() {
    Expression total = product();
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      total = tokens.remove().equals("+") ? total.plus(product()) : total.minus(product());
    }
    return total;
  }

  private Expression product() {
    Expression total = power();
    while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      total = tokens.remove().equals("*") ? total.times(power()) : total.dividedBy(power());
    }
    return total;
  }

  private Expression power() {
    if (take("-")) {
      return power().negated();
    }
    Expression base = atom();
    return take("^") ? base.pow(power()) : base;
  }

  private Expression atom() {
    if (take("(")) {
      return arguments()[0];
    }
    String word = tokens.remove();
    if (Character.isDigit(word.charAt(0))) {
      return constant(Double.parseDouble(word));
    }
    if (!take("(")) {
      return Objects.requireNonNull(variables.get(word), word);
    }
    if (word.equals("if")) {
      Condition test = condition();
      tokens.remove();
      Expression[] branches = arguments();
      return test.choose(branches[0], branches[1]);
    }
    Expression[] all = arguments();
    return switch (word) {
      case "exp" -> Expressions.exp(all[0]);
      case "log" -> Expressions.log(all[0]);
      case "sqrt" -> Expressions.sqrt(all[0]);
      case "cbrt" -> Expressions.cbrt(all[0]);
      case "sin" -> Expressions.sin(all[0]);
      case "cos" -> Expressions.cos(all[0]);
      case "tan" -> Expressions.tan(all[0]);
      case "atan" -> Expressions.atan(all[0]);
      case "asin" -> Expressions.asin(all[0]);
      case "tanh" -> Expressions.tanh(all[0]);
      case "cosh" -> Expressions.cosh(all[0]);
      case "abs" -> Expressions.abs(all[0]);
      case "norm" -> Expressions.norm(all);
      case "min" -> Expressions.min(all);
      case "max" -> Expressions.max(all);
      default -> throw new IllegalArgumentException("No function " + word);
    };
  }

  private Expression[] arguments() {
    List<Expression> all = new ArrayList<>();
    do {
      all.add(sum());
    } while (tokens.remove().equals(","));
    return all.toArray(new Expression[0]);
  }
}
