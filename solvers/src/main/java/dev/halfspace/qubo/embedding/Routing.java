package dev.halfspace.qubo.embedding;

import dev.halfspace.kernel.Budget;
import dev.halfspace.qubo.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A first embedding for the integer program to beat, after Cai, Macready and Roy, "A practical
 * heuristic for finding graph minors". Chains are torn out and laid again along cheapest paths,
 * where a qubit costs more the more chains share it, and the longer they have.
 */
final class Routing {
  private static final int TRIES = 6;
  private static final int ROUNDS = 80;
  private static final double CROWDING_GROWTH = 1.05;
  private static final double HISTORY_STEP = 0.6;

  private record Reached(double cost, int qubit) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(cost, other.cost);
    }
  }

  /** The cheapest ways from each qubit to a chain: their costs, and each qubit's next step. */
  private record Ways(double[] cost, int[] next) {}

  private final Graph source;
  private final Graph hardware;
  private final int[][] couplers;
  private final Random random;
  private final int[][] chains;
  private final int[] load;
  private final double[] history;
  private double crowding = 1;

  private Routing(Graph source, Graph hardware, Random random) {
    this.source = source;
    this.hardware = hardware;
    this.random = random;
    couplers =
        IntStream.range(0, hardware.size()).mapToObj(hardware::neighbors).toArray(int[][]::new);
    chains = new int[source.size()][0];
    load = new int[hardware.size()];
    history = new double[hardware.size()];
  }

  /** Returns the smallest embedding found whose chains are short enough. */
  static Optional<int[][]> find(
      Graph source, Graph hardware, int longestChain, int seed, Budget budget) {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, source.size()).boxed().toList());
    Optional<int[][]> best = Optional.empty();
    for (int attempt = 0; attempt < TRIES; attempt++) {
      Routing routing = new Routing(source, hardware, random);
      for (int round = 0; round < ROUNDS; round++) {
        Collections.shuffle(order, random);
        if (!order.stream().allMatch(v -> !budget.expired() && routing.lay(v))) {
          break;
        }
        int[][] chains = routing.chains;
        if (routing.settle()
            && Arrays.stream(chains).allMatch(chain -> chain.length <= longestChain)
            && Chains.qubits(chains) < best.map(Chains::qubits).orElse(Integer.MAX_VALUE)) {
          best = Optional.of(chains.clone());
        }
      }
    }
    return best;
  }

  /** Raises the prices of shared qubits, and returns whether there are none. */
  private boolean settle() {
    crowding *= CROWDING_GROWTH;
    Arrays.setAll(history, q -> history[q] + (load[q] > 1 ? HISTORY_STEP : 0));
    return Arrays.stream(load).allMatch(count -> count <= 1);
  }

  private double price(int qubit) {
    return (1 + history[qubit]) * (1 + crowding * load[qubit]);
  }

  /** Lays a vertex's chain anew, and returns whether it reaches all its neighbours' chains. */
  private boolean lay(int vertex) {
    replace(vertex, new int[0]);
    int[] neighbours =
        Arrays.stream(source.neighbors(vertex)).filter(v -> chains[v].length > 0).toArray();
    Arrays.stream(neighbours).forEach(this::trim);
    List<Ways> ways =
        new ArrayList<>(Arrays.stream(neighbours).mapToObj(v -> waysTo(chains[v])).toList());
    int root = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0, first = random.nextInt(load.length); k < load.length; k++) {
      int q = (first + k) % load.length;
      double cost = price(q);
      for (Ways way : ways) {
        cost += way.cost[q] == 0 ? price(q) : way.cost[q] - price(q);
      }
      if (couplers[q].length > 0 && cost < least) {
        least = cost;
        root = q;
      }
    }
    if (root < 0) {
      return false;
    }
    TreeSet<Integer> chain = new TreeSet<>(List.of(root));
    Collections.shuffle(ways, random);
    for (Ways way : ways) {
      int q = Collections.min(chain, Comparator.comparingDouble(c -> way.cost[c] - price(c)));
      for (; way.cost[q] > 0; q = way.next[q]) {
        chain.add(q);
      }
    }
    replace(vertex, chain.stream().mapToInt(q -> q).toArray());
    trim(vertex);
    return true;
  }

  /** Drops the leaves that a chain does not need to reach a neighbour. */
  private void trim(int vertex) {
    for (int before = 0; before != chains[vertex].length; ) {
      before = chains[vertex].length;
      for (int qubit : chains[vertex]) {
        if (isLeaf(qubit, chains[vertex])) {
          int[] rest = Arrays.stream(chains[vertex]).filter(q -> q != qubit).toArray();
          if (reachesAll(vertex, rest)) {
            replace(vertex, rest);
          }
        }
      }
    }
  }

  private boolean isLeaf(int qubit, int[] chain) {
    return Arrays.stream(couplers[qubit]).filter(q -> Arrays.binarySearch(chain, q) >= 0).count()
        == 1;
  }

  /** Sharing a qubit counts as reaching, as no embedding is reported while one is shared. */
  private boolean reachesAll(int vertex, int[] chain) {
    int[] border = Chains.border(hardware, chain);
    return Arrays.stream(source.neighbors(vertex))
        .mapToObj(v -> chains[v])
        .allMatch(other -> other.length == 0 || meets(other, border) || meets(other, chain));
  }

  private static boolean meets(int[] a, int[] sorted) {
    return Arrays.stream(a).anyMatch(q -> Arrays.binarySearch(sorted, q) >= 0);
  }

  private void replace(int vertex, int[] chain) {
    Arrays.stream(chains[vertex]).forEach(q -> load[q]--);
    Arrays.stream(chain).forEach(q -> load[q]++);
    chains[vertex] = chain;
  }

  private Ways waysTo(int[] chain) {
    Ways ways = new Ways(new double[load.length], new int[load.length]);
    Arrays.fill(ways.cost, Double.POSITIVE_INFINITY);
    PriorityQueue<Reached> queue = new PriorityQueue<>();
    for (int qubit : chain) {
      ways.cost[qubit] = 0;
      queue.add(new Reached(0, qubit));
    }
    // The price is a qubit's and not a coupler's, so the first way to a qubit is its cheapest.
    while (!queue.isEmpty()) {
      Reached from = queue.remove();
      for (int q : couplers[from.qubit]) {
        if (ways.cost[q] == Double.POSITIVE_INFINITY) {
          ways.cost[q] = from.cost + price(q);
          ways.next[q] = from.qubit;
          queue.add(new Reached(ways.cost[q], q));
        }
      }
    }
    return ways;
  }
}
