package dev.halfspace.generated;

import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Pattern;
import dev.halfspace.problem.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A loop-free smooth formula of the source. It is written in postfix, where {@code #0} is the first
 * operand, {@code =2.5} a literal, and the name of a function or operator ends in its arity.
 */
@SuppressWarnings("exports") // Callers need not see the nullness annotations.
public final class Shape {
  private final String[] tokens;
  private final String roles;
  private final int arity;
  private final boolean hasPower;
  private final Pattern pattern;

  /**
   * Declares a formula; {@code roles} has a {@code v} or {@code d} for each operand: variable or
   * data.
   */
  public Shape(String postfix, String roles, @Nullable Kernel kernel) {
    this.tokens = postfix.split(" ", -1);
    this.roles = roles;
    arity = arity(roles);
    boolean power = false;
    for (int k = 1; k < tokens.length; k++) {
      power |= tokens[k].equals("pow2") && !tokens[k - 1].startsWith("=");
    }
    hasPower = power;
    pattern = new Pattern(template(tokens, roles), arity, kernel);
  }

  /** Returns the formula as an objective over the variable operands, then the data; or none. */
  public static Optional<Problem> template(String postfix, String roles) {
    try {
      Draft draft = new Draft(postfix);
      draft.setObjective(Objective.minimize(template(postfix.split(" ", -1), roles)));
      return Optional.of(draft.build());
    } catch (Fault undefined) {
      return Optional.empty();
    }
  }

  private static Node template(String[] tokens, String roles) {
    Term[] columns = new Term[roles.length()];
    int argument = 0;
    int parameter = arity(roles);
    for (int k = 0; k < columns.length; k++) {
      columns[k] =
          new Expression(Nodes.variable(roles.charAt(k) == 'v' ? argument++ : parameter++));
    }
    return Nodes.settle(evaluate(tokens, columns).node());
  }

  private static int arity(String roles) {
    return roles.replace("d", "").length();
  }

  /**
   * Returns an instance. Where the operands are not what the processor expected, or the data may
   * change the structure, the formula is spelled out.
   */
  public Term of(Term... operands) {
    Node[] arguments = new Node[arity];
    double[] parameters = new double[operands.length - arity];
    int argument = 0;
    for (int k = 0; k < operands.length; k++) {
      if (roles.charAt(k) == 'v' && !(operands[k] instanceof Datum)) {
        arguments[argument] = Arithmetic.finite(operands[k].node());
        if (arguments[argument++].isConstant()) {
          return evaluate(tokens, operands);
        }
      } else if (roles.charAt(k) == 'd'
          && operands[k] instanceof Datum datum
          && isOrdinary(datum.real)) {
        parameters[k - argument] = datum.real;
      } else {
        return evaluate(tokens, operands);
      }
    }
    return new Expression(Nodes.pattern(pattern, arguments, parameters));
  }

  private boolean isOrdinary(double parameter) {
    return Double.isFinite(parameter)
        && (hasPower ? parameter > 0 && parameter != 1 : parameter != 0);
  }

  private static Term evaluate(String[] tokens, Term[] operands) {
    Term[] stack = new Term[tokens.length];
    int size = 0;
    for (String token : tokens) {
      char first = token.charAt(0);
      if (first == '#' || first == '=') {
        String number = token.substring(1);
        stack[size++] =
            first == '#' ? operands[Integer.parseInt(number)] : Term.of(Double.parseDouble(number));
      } else if (token.endsWith("1")) {
        Term a = stack[size - 1];
        stack[size - 1] = token.equals("-1") ? a.negate() : a.apply(name(token));
      } else {
        Term b = stack[--size];
        Term a = stack[size - 1];
        stack[size - 1] =
            switch (first) {
              case '+' -> a.plus(b);
              case '-' -> a.minus(b);
              case '*' -> a.times(b);
              case '/' -> a.over(b);
              default -> a.apply(name(token), b);
            };
      }
    }
    return stack[0];
  }

  private static String name(String token) {
    return token.substring(0, token.length() - 1);
  }
}
