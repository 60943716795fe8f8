package dev.halfspace.qubo;

import dev.halfspace.Options;
import dev.halfspace.binding.ModelBinding;
import dev.halfspace.graph.Program;
import dev.halfspace.problem.ModelException;
import dev.halfspace.qubo.encoding.BitProgram;
import dev.halfspace.qubo.encoding.Contradiction;
import dev.halfspace.qubo.encoding.Penalized;
import dev.halfspace.qubo.export.QuboFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A model as a QUBO, with the way back. With the default penalty, and if the model has a feasible
 * point, the QUBO's minimisers decode to exactly the model's optima. The least energy is the
 * optimum, negated for a maximisation.
 */
public final class QuboModel {
  private final Program program;
  private final BitProgram bits;
  private final Penalized penalized;

  private QuboModel(Program program, Options options) {
    this.program = program;
    try {
      bits = BitProgram.of(program, options);
    } catch (Contradiction e) {
      throw new ModelException(e.getMessage() + " The model has no feasible point.", e);
    }
    penalized = Penalized.of(bits, options);
  }

  /** Converts with the default options; see {@link #of(Object, Options)}. */
  public static QuboModel of(Object model) {
    return of(model, Options.defaults());
  }

  /**
   * Converts a {@code @Model} object or a {@link dev.halfspace.problem.Problem}, under the options
   * {@code penalty}, {@code slack_bits} and {@code feas_tol}.
   *
   * @throws ModelException naming the variable or row that cannot be converted, or can never hold
   */
  public static QuboModel of(Object model, Options options) {
    return new QuboModel(ModelBinding.of(model).program(), options);
  }

  /** Returns the QUBO. The variables' bits come first, in the model's order. */
  public Qubo qubo() {
    return penalized.qubo();
  }

  /** Returns the least that a broken row costs. */
  public double penalty() {
    return penalized.penalty();
  }

  /**
   * Returns whether the minimisers are provably the optima: the penalty exceeds the objective's
   * range, and rounding the QUBO to doubles costs under a thousandth of its least coefficient.
   */
  public boolean isExact() {
    return penalized.isExact(qubo().roundoff());
  }

  /** Returns the variables' values by name, in the model's order. They may break its rows. */
  public Map<String, Double> decode(boolean[] sample) {
    Qubo.requireLength(sample.length, qubo().size());
    double[] point = bits.decode(sample);
    Map<String, Double> values = new LinkedHashMap<>();
    for (int j = 0; j < point.length; j++) {
      values.put(program.column(j).name(), point[j]);
    }
    return values;
  }

  /** Writes the QUBO as {@link Qubo#write} does, with the way back in the file's comments. */
  public void write(Path file, Options options) {
    List<String> notes = new ArrayList<>();
    notes.add("objective = " + (program.objective().maximize() ? "-" : "") + "energy");
    notes.add("penalty = " + penalty() + (isExact() ? "" : " (not proven to keep the optima)"));
    for (int j = 0; j < program.variableCount(); j++) {
      String value =
          bits.eliminated().holds(j) ? "what its row makes it" : bits.codes().get(j).formula();
      notes.add(program.column(j).name() + " = " + value);
    }
    QuboFiles.write(qubo(), file, options, notes);
  }
}
