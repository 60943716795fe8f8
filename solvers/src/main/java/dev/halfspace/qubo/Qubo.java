package dev.halfspace.qubo;

import dev.halfspace.Options;
import dev.halfspace.qubo.export.QuboFiles;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * An immutable quadratic function of bits, to be minimised: {@code offset + Σ linear(i) x[i] + Σ
 * weight x[first] x[second]}.
 */
public final class Qubo {
  private final List<String> names;
  private final double offset;
  private final double[] linear;
  private final int[] first;
  private final int[] second;
  private final double[] weight;

  private Qubo(Builder from, int[] first, int[] second, double[] weight) {
    names = List.copyOf(from.names);
    offset = from.offset;
    linear = Arrays.copyOf(from.linear, names.size());
    this.first = first;
    this.second = second;
    this.weight = weight;
  }

  /** Returns a builder with {@code size} bits, named by their numbers. */
  public static Builder builder(int size) {
    if (size < 0) {
      throw new IllegalArgumentException("A QUBO cannot have " + size + " bits.");
    }
    Builder builder = new Builder();
    for (int i = 0; i < size; i++) {
      builder.addBit(Integer.toString(i));
    }
    return builder;
  }

  /** Returns the number of bits. */
  public int size() {
    return linear.length;
  }

  /** Returns a bit's name. */
  public String name(int bit) {
    return names.get(bit);
  }

  /** Returns the constant term. */
  public double offset() {
    return offset;
  }

  /** Returns a bit's own coefficient. */
  public double linear(int bit) {
    return linear[bit];
  }

  /** Returns the nonzero couplings, each pair once, in ascending order. */
  public List<Coupling> couplings() {
    return new AbstractList<>() {
      @Override
      public Coupling get(int k) {
        return new Coupling(first[k], second[k], weight[k]);
      }

      @Override
      public int size() {
        return weight.length;
      }
    };
  }

  /** Returns the function's value. */
  public double energy(boolean[] bits) {
    requireLength(bits.length, size());
    double energy = offset;
    for (int i = 0; i < linear.length; i++) {
      energy += bits[i] ? linear[i] : 0;
    }
    for (int k = 0; k < weight.length; k++) {
      energy += bits[first[k]] && bits[second[k]] ? weight[k] : 0;
    }
    return energy;
  }

  static void requireLength(int given, int size) {
    if (given != size) {
      throw new IllegalArgumentException("There are " + given + " values for " + size + " bits.");
    }
  }

  /** Returns how far rounding may move an energy. */
  double roundoff() {
    double sum = Math.abs(offset);
    for (double[] values : List.of(linear, weight)) {
      for (double value : values) {
        sum += Math.abs(value);
      }
    }
    return 4 * Math.ulp(sum);
  }

  /** Returns the same function of the spins {@code 2 x - 1}. */
  public Ising toIsing() {
    double[] fields = new double[size()];
    double constant = offset;
    for (int i = 0; i < fields.length; i++) {
      fields[i] = linear[i] / 2;
      constant += linear[i] / 2;
    }
    List<Coupling> couplings = new ArrayList<>(weight.length);
    for (int k = 0; k < weight.length; k++) {
      couplings.add(new Coupling(first[k], second[k], weight[k] / 4));
      fields[first[k]] += weight[k] / 4;
      fields[second[k]] += weight[k] / 4;
      constant += weight[k] / 4;
    }
    return new Ising(Arrays.stream(fields).boxed().toList(), couplings, constant);
  }

  /** Returns the graph of the couplings, which is what hardware has to hold. */
  public Graph graph() {
    int[][] edges = new int[weight.length][];
    Arrays.setAll(edges, k -> new int[] {first[k], second[k]});
    return Graph.of(size(), edges);
  }

  /**
   * Writes qbsolv's {@code .qubo}, dimod's {@code .json} or OpenQASM 3's {@code .qasm}, by the
   * extension. The circuit is QAOA's, or VQE's if that is the method, with {@code layers} layers.
   *
   * @throws dev.halfspace.problem.ModelException if the file cannot be written
   */
  public void write(Path file, Options options) {
    QuboFiles.write(this, file, options, List.of());
  }

  /** Returns the numbers of bits and couplings. */
  @Override
  public String toString() {
    return "QUBO of " + size() + " bits and " + weight.length + " couplings";
  }

  /** Collects terms. Those over the same bits add up. */
  public static final class Builder {
    private final List<String> names = new ArrayList<>();
    private double offset;
    private double[] linear = new double[16];
    private long[] pairs = new long[16];
    private double[] weights = new double[16];
    private int count;

    private Builder() {}

    /** Appends a bit and returns its number. */
    public int addBit(String name) {
      if (names.size() == linear.length) {
        linear = Arrays.copyOf(linear, 2 * linear.length);
      }
      names.add(Objects.requireNonNull(name));
      return names.size() - 1;
    }

    /** Adds a constant. */
    public Builder add(double constant) {
      offset += finite(constant);
      return this;
    }

    /** Adds {@code weight * x[i]}. */
    public Builder add(double weight, int i) {
      linear[Objects.checkIndex(i, names.size())] += finite(weight);
      return this;
    }

    /** Adds {@code weight * x[i] * x[j]}. */
    public Builder add(double weight, int i, int j) {
      if (Objects.checkIndex(i, names.size()) == Objects.checkIndex(j, names.size())) {
        return add(weight, i);
      }
      if (count == pairs.length) {
        pairs = Arrays.copyOf(pairs, 2 * count);
        weights = Arrays.copyOf(weights, 2 * count);
      }
      weights[count] = finite(weight);
      pairs[count++] = pair(i, j);
      return this;
    }

    private static long pair(int i, int j) {
      return (long) Math.min(i, j) << Integer.SIZE | Math.max(i, j);
    }

    private static double finite(double value) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("A QUBO cannot hold the coefficient " + value + ".");
      }
      return value;
    }

    /** Returns the sum of the terms so far. */
    public Qubo build() {
      long[] distinct = Arrays.copyOf(pairs, count);
      Arrays.sort(distinct);
      int size = 0;
      for (long pair : distinct) {
        if (size == 0 || pair != distinct[size - 1]) {
          distinct[size++] = pair;
        }
      }
      double[] sums = new double[size];
      for (int k = 0; k < count; k++) {
        sums[Arrays.binarySearch(distinct, 0, size, pairs[k])] += weights[k];
      }
      int nonzeros = (int) Arrays.stream(sums).filter(sum -> sum != 0).count();
      int[] first = new int[nonzeros];
      int[] second = new int[nonzeros];
      for (int k = 0, kept = 0; k < size; k++) {
        if (sums[k] != 0) {
          first[kept] = (int) (distinct[k] >> Integer.SIZE);
          second[kept] = (int) distinct[k];
          sums[kept++] = sums[k];
        }
      }
      return new Qubo(this, first, second, Arrays.copyOf(sums, nonzeros));
    }
  }
}
