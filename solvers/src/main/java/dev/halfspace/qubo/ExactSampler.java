package dev.halfspace.qubo;

import dev.halfspace.Method;
import dev.halfspace.Option;
import dev.halfspace.Options;
import dev.halfspace.graph.Column;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Nodes;
import dev.halfspace.graph.Objective;
import dev.halfspace.graph.Terms;
import dev.halfspace.kernel.Budget;
import dev.halfspace.kernel.Task;
import dev.halfspace.method.Presets;
import dev.halfspace.problem.ModelException;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Minimises a QUBO with the kernel, as a binary quadratic program with no relative gap. */
final class ExactSampler {
  private ExactSampler() {}

  static Samples sample(Qubo qubo, Options options, BooleanSupplier stop) {
    Draft draft = new Draft("qubo");
    Terms energy = new Terms().add(qubo.offset());
    for (int i = 0; i < qubo.size(); i++) {
      energy.add(qubo.linear(i), draft.add(Column.binary(qubo.name(i))));
    }
    for (Coupling pair : qubo.couplings()) {
      energy.add(
          pair.weight(),
          Nodes.multiply(Nodes.variable(pair.first()), Nodes.variable(pair.second())));
    }
    draft.setObjective(Objective.minimize(energy.sum()));
    // The caller's other options speak of the caller's model: a QUBO is not convex on their word.
    Options exact =
        Options.defaults()
            .with(Option.REL_GAP, 0.0)
            .with(Option.ABS_GAP, options.get(Option.ABS_GAP))
            .with(Option.THREADS, options.get(Option.THREADS))
            .with(Option.SEED, options.get(Option.SEED));
    Task task = Task.of(draft.build(), exact, Budget.unlimited().until(stop));
    task.offer(new double[qubo.size()]);
    if (!task.isDone()) {
      Presets.of(Method.AUTO).run(task);
    }
    if (!task.isDone()) {
      throw new ModelException("No minimiser of the QUBO was proven. " + task.ledger().reason());
    }
    double[] best = task.ledger().incumbent().orElseThrow().point();
    boolean[] bits = new boolean[qubo.size()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = best[i] == 1;
    }
    return Samples.of(qubo, List.of(bits), task.budget().elapsed());
  }
}
