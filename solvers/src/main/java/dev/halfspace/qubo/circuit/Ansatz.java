package dev.halfspace.qubo.circuit;

import dev.halfspace.qubo.Qubo;
import java.util.List;
import java.util.SplittableRandom;

/** A circuit with free angles. Its simulation and its OpenQASM text stand side by side. */
public abstract sealed class Ansatz permits QaoaAnsatz, RyAnsatz {
  final Qubo qubo;
  final int layers;

  Ansatz(Qubo qubo, int layers) {
    this.qubo = qubo;
    this.layers = layers;
  }

  public static Ansatz qaoa(Qubo qubo, int layers) {
    return new QaoaAnsatz(qubo, layers);
  }

  public static Ansatz ry(Qubo qubo, int layers) {
    return new RyAnsatz(qubo, layers);
  }

  /** Returns the angles' names. */
  public abstract List<String> angles();

  /** Returns the gates as OpenQASM 3 statements, on the register {@code q}. */
  public abstract List<String> gates();

  abstract StateVector newState();

  /** Sets the state to the circuit's output. */
  abstract void prepare(StateVector state, double[] energies, double[] angles);

  /** Returns where tuning starts, in {@linkplain #unit units}. */
  abstract double[] start(SplittableRandom random);

  /** Returns a change of an angle over which the output changes much. */
  abstract double unit(int angle);
}
