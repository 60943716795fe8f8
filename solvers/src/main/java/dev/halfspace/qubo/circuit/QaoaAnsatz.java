package dev.halfspace.qubo.circuit;

import dev.halfspace.qubo.Coupling;
import dev.halfspace.qubo.Ising;
import dev.halfspace.qubo.Qubo;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Farhi, Goldstone and Gutmann, "A quantum approximate optimization algorithm": from the uniform
 * state, each layer applies exp(-i gamma H) and then exp(-i beta Σ X).
 */
final class QaoaAnsatz extends Ansatz {
  private static final double START_SIZE = 0.7;
  private static final double START_NOISE = 0.1;

  private final Ising ising;

  /** The root mean square of the field that a spin feels. */
  private final double strength;

  QaoaAnsatz(Qubo qubo, int layers) {
    super(qubo, layers);
    ising = qubo.toIsing();
    double squares =
        ising.fields().stream().mapToDouble(h -> h * h).sum()
            + 2 * ising.couplings().stream().mapToDouble(c -> c.weight() * c.weight()).sum();
    strength = squares == 0 ? 1 : Math.sqrt(squares / qubo.size());
  }

  @Override
  public List<String> angles() {
    List<String> names = new ArrayList<>();
    for (int layer = 0; layer < layers; layer++) {
      names.addAll(List.of("gamma_" + layer, "beta_" + layer));
    }
    return names;
  }

  @Override
  public List<String> gates() {
    List<String> gates = new ArrayList<>(List.of("h q;"));
    for (int layer = 0; layer < layers; layer++) {
      for (int q = 0; q < qubo.size(); q++) {
        // Z is 1 on the bit 0, whose spin is -1.
        if (ising.fields().get(q) != 0) {
          gates.add(phase(-ising.fields().get(q), layer, q));
        }
      }
      for (Coupling pair : ising.couplings()) {
        String parity = "cx q[" + pair.first() + "], q[" + pair.second() + "];";
        gates.addAll(List.of(parity, phase(pair.weight(), layer, pair.second()), parity));
      }
      gates.add("rx(2.0 * beta_" + layer + ") q;");
    }
    return gates;
  }

  private static String phase(double weight, int layer, int qubit) {
    return "rz(" + 2 * weight + " * gamma_" + layer + ") q[" + qubit + "];";
  }

  @Override
  StateVector newState() {
    return new StateVector(qubo.size(), true);
  }

  @Override
  void prepare(StateVector state, double[] energies, double[] angles) {
    state.setUniform();
    for (int layer = 0; layer < layers; layer++) {
      state.evolve(energies, angles[2 * layer]);
      for (int q = 0; q < qubo.size(); q++) {
        state.rotateX(q, 2 * angles[2 * layer + 1]);
      }
    }
  }

  /** A coarse annealing schedule: the problem's share rises as the mixer's falls. */
  @Override
  double[] start(SplittableRandom random) {
    double[] start = new double[2 * layers];
    for (int layer = 0; layer < layers; layer++) {
      double time = (layer + 0.5) / layers;
      start[2 * layer] = 2 * START_SIZE * time + START_NOISE * random.nextGaussian();
      start[2 * layer + 1] = 2 * START_SIZE * (time - 1) + START_NOISE * random.nextGaussian();
    }
    return start;
  }

  @Override
  double unit(int angle) {
    return angle % 2 == 0 ? 0.5 / strength : 0.5;
  }
}
