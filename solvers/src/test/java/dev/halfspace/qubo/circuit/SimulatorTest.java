package dev.halfspace.qubo.circuit;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.halfspace.qubo.Coupling;
import dev.halfspace.qubo.Ising;
import dev.halfspace.qubo.Qubo;
import dev.halfspace.qubo.RandomModels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static StateVector run(Ansatz ansatz, double... angles) {
    StateVector state = ansatz.newState();
    ansatz.prepare(state, StateVector.energies(ansatz.qubo), angles);
    return state;
  }

  private static double qaoaEnergy(Qubo qubo, double gamma, double beta) {
    StateVector state = run(Ansatz.qaoa(qubo, 1), gamma, beta);
    return IntStream.range(0, 1 << qubo.size())
        .mapToDouble(s -> state.probability(s) * qubo.energy(RandomModels.bits(s, qubo.size())))
        .sum();
  }

  /** At its best angles, one layer cuts three quarters of a ring's edges. */
  @Test
  void theRingOfDisagrees() {
    Qubo.Builder cut = Qubo.builder(8);
    for (int v = 0; v < 8; v++) {
      cut.add(-2, v).add(2, v, (v + 1) % 8);
    }
    assertThat(qaoaEnergy(cut.build(), Math.PI / 4, -Math.PI / 8)).isCloseTo(-6, within(1e-12));
  }

  /** The closed form of depth one for any Ising model, with fields and triangles. */
  @Test
  void depthOneAgreesWithTheClosedForm() {
    Random random = new Random(1);
    for (int seed = 0; seed < 10; seed++) {
      Qubo qubo = RandomModels.qubo(seed, 6);
      Ising ising = qubo.toIsing();
      double gamma = random.nextGaussian();
      double beta = random.nextGaussian();
      // A field acts as a coupling to a seventh spin.
      double[][] turn = new double[6][7];
      for (Coupling c : ising.couplings()) {
        turn[c.first()][c.second()] = 2 * gamma * c.weight();
        turn[c.second()][c.first()] = 2 * gamma * c.weight();
      }
      double expected = ising.offset();
      for (int u = 0; u < 6; u++) {
        turn[u][6] = 2 * gamma * ising.fields().get(u);
        expected +=
            ising.fields().get(u)
                * sin(2 * beta)
                * sin(turn[u][6])
                * cosines(turn[u], 0, turn[u], 6, 6);
      }
      for (Coupling c : ising.couplings()) {
        int u = c.first();
        int v = c.second();
        double direct = cosines(turn[u], 0, turn[v], u, v) + cosines(turn[v], 0, turn[u], u, v);
        double shared = cosines(turn[u], -1, turn[v], u, v) - cosines(turn[u], 1, turn[v], u, v);
        expected +=
            c.weight()
                / 2
                * (sin(4 * beta) * sin(turn[u][v]) * direct + Math.pow(sin(2 * beta), 2) * shared);
      }
      assertThat(qaoaEnergy(qubo, gamma, beta)).isCloseTo(expected, within(1e-10));
    }
  }

  private static double cosines(double[] a, double sign, double[] b, int skip, int skipToo) {
    return IntStream.range(0, a.length)
        .filter(w -> w != skip && w != skipToo)
        .mapToDouble(w -> cos(a[w] + sign * b[w]))
        .reduce(1, (x, y) -> x * y);
  }

  @Test
  void theExportedGatesMakeTheSimulatedState() {
    Qubo qubo = RandomModels.qubo(2, 4);
    for (Ansatz ansatz : List.of(Ansatz.qaoa(qubo, 2), Ansatz.ry(qubo, 2))) {
      double[] angles = new Random(1).doubles(ansatz.angles().size(), -2, 2).toArray();
      StateVector state = run(ansatz, angles);
      double[] simulated = IntStream.range(0, 16).mapToDouble(state::probability).toArray();
      assertThat(QasmReference.probabilities(ansatz.gates(), ansatz.angles(), angles, 4))
          .containsExactly(simulated, within(1e-12));

      double[] measured = new double[16];
      Arrays.stream(state.measure(50_000, new SplittableRandom(1)))
          .forEach(s -> measured[s] += 2e-5);
      assertThat(measured).containsExactly(simulated, within(0.01));
    }
  }

  @Test
  void cobylaFindsTheBottomOfATiltedBowl() {
    ToDoubleFunction<double[]> bowl =
        p -> Math.pow(p[0] - 1, 2) + 5 * Math.pow(p[0] + p[1], 2) + Math.pow(p[2] - 2 * p[1], 2);
    assertThat(bowl.applyAsDouble(Cobyla.minimize(bowl, new double[3], () -> false)))
        .isLessThan(1e-4);
  }

  /** A free spin's gap is the hypotenuse of the two schedules, and the weakest spin decides. */
  @Test
  void theGapOfFreeSpins() {
    Ising free = new Ising(List.of(3.0, -0.5, 2.0, 40.0, 1.0, 1.0), List.of(), 7);
    assertThat(free.minimumGap(s -> 1 - s, s -> s))
        .isCloseTo(0.5 / Math.hypot(1, 0.5), within(1e-6));
  }

  /**
   * Two coupled spins under the field a and the coupling b have the levels ±b and ±hypot(2a, b).
   */
  @Test
  void theGapSkipsTheLevelsThatEndInMinimisers() {
    Ising pair = new Ising(List.of(0.0, 0.0, 9.0, 9.0, 9.0), List.of(new Coupling(0, 1, -1)), 0);
    double expected =
        IntStream.rangeClosed(0, 100_000)
            .mapToDouble(k -> k / 1e5)
            .map(s -> Math.min(s / 2 + Math.hypot(1 - s, s / 2), Math.hypot(1 - s, 9 * s)))
            .min()
            .orElseThrow();
    assertThat(pair.minimumGap(s -> 1 - s, s -> s)).isCloseTo(expected, within(1e-5));
  }
}
