package dev.halfspace.qubo.circuit;

import dev.halfspace.qubo.Qubo;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** VQE's hardware-efficient circuit: RY on each qubit, then for each layer a line of CZ and RY. */
final class RyAnsatz extends Ansatz {
  RyAnsatz(Qubo qubo, int layers) {
    super(qubo, layers);
  }

  private int count() {
    return (layers + 1) * qubo.size();
  }

  @Override
  public List<String> angles() {
    return IntStream.range(0, count()).mapToObj(k -> "theta_" + k).toList();
  }

  @Override
  public List<String> gates() {
    List<String> gates = new ArrayList<>();
    for (int layer = 0; layer <= layers; layer++) {
      for (int q = 1; layer > 0 && q < qubo.size(); q++) {
        gates.add("cz q[" + (q - 1) + "], q[" + q + "];");
      }
      for (int q = 0; q < qubo.size(); q++) {
        gates.add("ry(theta_" + (layer * qubo.size() + q) + ") q[" + q + "];");
      }
    }
    return gates;
  }

  @Override
  StateVector newState() {
    return new StateVector(qubo.size(), false);
  }

  @Override
  void prepare(StateVector state, double[] energies, double[] angles) {
    state.setProduct(angles, qubo.size());
    for (int layer = 1; layer <= layers; layer++) {
      state.entangleLine();
      for (int q = 0; q < qubo.size(); q++) {
        state.rotateY(q, angles[layer * qubo.size() + q]);
      }
    }
  }

  @Override
  double[] start(SplittableRandom random) {
    return random.doubles(count(), -Math.PI / 2, Math.PI / 2).toArray();
  }

  @Override
  double unit(int angle) {
    return 2;
  }
}
