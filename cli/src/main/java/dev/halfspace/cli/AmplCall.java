package dev.halfspace.cli;

import dev.halfspace.Options;
import dev.halfspace.RowValue;
import dev.halfspace.Solution;
import dev.halfspace.Stop;
import dev.halfspace.engine.Engines;
import dev.halfspace.format.AmplStub;
import dev.halfspace.format.Decimals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AMPL's solver protocol, which Pyomo and JuMP speak too: {@code STUB -AMPL key=value ...}. */
final class AmplCall {
  static final String FLAG = "-AMPL";
  static final String OPTIONS_VARIABLE = "halfspace_options";

  private AmplCall() {}

  static void run(List<String> arguments, @Nullable String environment, Console console) {
    Engines.preload();
    List<String> rest = new ArrayList<>(arguments);
    rest.remove(FLAG);
    if (rest.isEmpty()) {
      throw new WrongCall("-AMPL needs a model: halfspace STUB -AMPL [key=value ...]");
    }
    String stubName = rest.remove(0);
    Options options = keywords(environment == null ? "" : environment, Options.defaults());
    Supervisor supervisor = new Supervisor(keywords(String.join(" ", rest), options), console);
    AmplStub stub = new AmplStub(stubName);
    Answer answer = supervisor.solve(stub::read, true);
    Solution solution = answer.solution();
    String message = message(answer);
    stub.answer(
        message,
        code(answer),
        duals(answer.rows()),
        solution == null ? new double[0] : solution.toArray());
    console.out.println(message);
  }

  /** As in AMPL's library, the equals sign may have spaces around it or be left out. */
  static Options keywords(String text, Options given) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || " \t\r\n=\"'".indexOf(text.charAt(at)) >= 0) {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    Options options = given;
    for (int k = 0; k < words.size(); k += 2) {
      try {
        // Every AMPL solver takes wantsol, and under -AMPL it changes nothing.
        if (!words.get(k).equals("wantsol")) {
          options = options.with(words.get(k), k + 1 < words.size() ? words.get(k + 1) : "");
        }
      } catch (IllegalArgumentException e) {
        throw new WrongCall(e);
      }
    }
    return options;
  }

  private static String message(Answer answer) {
    StringBuilder text = new StringBuilder(Main.name()).append(": ").append(answer.status());
    if (answer.solution() != null) {
      text.append("; objective ").append(Decimals.write(answer.objective()));
    }
    if (Double.isFinite(answer.bound())) {
      text.append("; bound=").append(Decimals.write(answer.bound()));
    }
    // An empty line would end the message.
    String why = answer.message().strip().replace('\n', ' ');
    return text.append(why.isEmpty() ? "" : "\n").append(why).toString();
  }

  private static int code(Answer answer) {
    boolean limited = answer.stop() != Stop.FINISHED && answer.stop() != Stop.FAILURE;
    return switch (answer.status()) {
      case OPTIMAL -> 0;
      case FEASIBLE -> limited ? 400 : 100;
      case INFEASIBLE -> 200;
      case UNBOUNDED -> 300;
      case UNKNOWN -> limited ? 400 : 500;
    };
  }

  private static double[] duals(List<RowValue> rows) {
    double[] duals = new double[rows.size()];
    for (int i = 0; i < duals.length; i++) {
      duals[i] = rows.get(i).dual();
      if (!Double.isFinite(duals[i])) {
        return new double[0];
      }
    }
    return duals;
  }
}
