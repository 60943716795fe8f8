package dev.halfspace.analysis;

import static dev.halfspace.analysis.Rounding.addDown;
import static dev.halfspace.analysis.Rounding.addUp;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.halfspace.graph.Node;
import dev.halfspace.graph.Tape;

/** One run of {@link Propagation}: a queue of nodes, each revised against its arguments. */
final class Narrowing {
  /** A bound this near an integer rounds to it. */
  private static final double INTEGRALITY = 1e-6;

  /** Relative differences below this are rounding: they neither narrow nor empty a range. */
  private static final double NOISE = 1e-11;

  /** The share of its width that a range must lose for its neighbours to be revised. */
  private static final double PROGRESS = 1e-3;

  /** Cycles shrink ranges for ever, so the work is capped at this many passes over the graph. */
  private static final int PASSES = 20;

  private final Network network;
  private final Tape tape;
  private final Interval[] ranges;
  private final int[] queue;
  private final boolean[] queued;
  private int head;
  private int waiting;
  private long work;
  private boolean empty;

  Narrowing(Network network, Interval[] ranges) {
    this.network = network;
    this.ranges = ranges;
    tape = network.tape();
    queue = new int[ranges.length];
    queued = new boolean[ranges.length];
    for (int position = ranges.length - 1; position >= 0; position--) {
      enqueue(position);
    }
    for (int position = 0; position < ranges.length; position++) {
      empty |= network.isDefined(position) && ranges[position].isEmpty();
      if (network.isInteger(position) || network.gap(position) > 0) {
        require(position, ranges[position]);
      }
    }
  }

  static Interval integral(Interval range) {
    return new Interval(
        Math.ceil(range.lower() - INTEGRALITY), Math.floor(range.upper() + INTEGRALITY));
  }

  Interval range(int position) {
    return ranges[position];
  }

  /** Returns false when some node is left with no value. */
  boolean run() {
    long limit = PASSES * (100L + network.linkCount());
    while (waiting > 0 && !empty && work < limit) {
      int position = queue[head];
      head = (head + 1) % queue.length;
      waiting--;
      work += tape.node(position).size();
      Interval natural = Intervals.fromArguments(tape, position, ranges);
      require(position, natural);
      queued[position] = false;
      if (!empty && network.isDefined(position)) {
        narrowArguments(position, natural);
      }
    }
    return !empty;
  }

  /** Confines a node to a range. */
  void require(int position, Interval range) {
    if (range.lower() == Interval.EMPTY.lower() && range.upper() == Interval.EMPTY.upper()) {
      // The comparisons below cannot tell this from an infinite end.
      empty |= network.isDefined(position);
      return;
    }
    Interval old = ranges[position];
    Interval wanted = network.isInteger(position) ? integral(range) : range;
    double low = raised(old.lower(), wanted.lower());
    double high = -raised(-old.upper(), -wanted.upper());
    double gap = network.gap(position);
    low = gap > 0 && exceeds(low, -gap) ? Math.max(low, gap) : low;
    high = gap > 0 && exceeds(gap, high) ? Math.min(high, -gap) : high;
    if (low == old.lower() && high == old.upper()) {
      return;
    }
    if (exceeds(low, high)) {
      empty |= network.isDefined(position);
      return;
    }
    if (low > high) {
      low = old.clamp(low);
      high = low;
    }
    ranges[position] = new Interval(low, high);
    double width = old.upper() - old.lower();
    if (progressed(old.lower(), low, width) || progressed(-old.upper(), -high, width)) {
      enqueue(position);
      int end = network.firstParent(position + 1);
      work += end - network.firstParent(position);
      for (int link = network.firstParent(position); link < end; link++) {
        enqueue(network.parent(link));
      }
    }
  }

  private static boolean exceeds(double a, double b) {
    return a - b > NOISE * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));
  }

  /** A move to zero counts however small it is, because it settles a sign. */
  private static double raised(double old, double wanted) {
    return exceeds(wanted, old) || (wanted == 0 && old < 0) ? wanted : old;
  }

  private static boolean progressed(double before, double after, double width) {
    return after - before > PROGRESS * Math.min(width, Math.max(1, Math.abs(after)))
        || (before < 0 && after >= 0);
  }

  private void enqueue(int position) {
    if (!queued[position] && tape.node(position).size() > 0) {
      queued[position] = true;
      queue[(head + waiting++) % queue.length] = position;
    }
  }

  private void narrowArguments(int position, Interval natural) {
    Node node = tape.node(position);
    Interval value = ranges[position];
    int a = tape.argument(position, 0);
    int b = node.size() > 1 ? tape.argument(position, 1) : a;
    switch (node.op()) {
      case SUM -> {
        if (value.upper() < natural.upper()) {
          capTerms(position, 1, value.upper());
        }
        if (value.lower() > natural.lower()) {
          capTerms(position, -1, -value.lower());
        }
      }
      case MULTIPLY -> {
        require(a, factor(ranges[a], ranges[b], value));
        require(b, factor(ranges[b], ranges[a], value));
      }
      case DIVIDE -> {
        require(a, value.times(ranges[b]));
        require(b, factor(ranges[b], value, ranges[a]));
      }
      case CURVE -> {
        Interval preimage = CurveRanges.preimage(node.curve(), node.value(), ranges[a], value);
        // An empty preimage of a value that passed the forward test is rounding.
        require(a, preimage.isEmpty() ? Interval.ALL : preimage);
      }
      case ABS -> require(a, CurveRanges.eitherSign(ranges[a], value));
      case MIN -> requireAll(position, new Interval(value.lower(), POSITIVE_INFINITY));
      case MAX -> requireAll(position, new Interval(NEGATIVE_INFINITY, value.upper()));
      case PIECEWISE -> {
        double[] xs = node.breakpoints().xs();
        require(a, new Interval(xs[0], xs[xs.length - 1]));
      }
      default -> {}
    }
  }

  private void requireAll(int position, Interval range) {
    for (int k = 0; k < tape.node(position).size(); k++) {
      require(tape.argument(position, k), range);
    }
  }

  /** Returns the part of {@code x} whose product with {@code other} may be in {@code product}. */
  private static Interval factor(Interval x, Interval other, Interval product) {
    if (other.contains(0) && product.contains(0)) {
      return x;
    }
    if (other.lower() < 0 && other.upper() > 0) {
      Interval left = x.intersect(product.dividedBy(new Interval(other.lower(), 0)));
      return left.hull(x.intersect(product.dividedBy(new Interval(0, other.upper()))));
    }
    return product.dividedBy(other);
  }

  /** Enforces {@code sign * sum <= cap} on each term, with the others at their least. */
  private void capTerms(int position, double sign, double cap) {
    Node node = tape.node(position);
    double least = sign * node.value();
    int unbounded = -1;
    for (int k = 0; k < node.size(); k++) {
      double term = Intervals.least(sign * node.weight(k), ranges[tape.argument(position, k)]);
      if (term > NEGATIVE_INFINITY) {
        least = addDown(least, term);
      } else if (unbounded >= 0) {
        return;
      } else {
        unbounded = k;
      }
    }
    double room = addUp(cap, -least);
    int end = unbounded < 0 ? node.size() : unbounded + 1;
    for (int k = Math.max(0, unbounded); k < end; k++) {
      int argument = tape.argument(position, k);
      double weight = sign * node.weight(k);
      Interval range = ranges[argument];
      if (unbounded < 0 && Math.abs(weight) * (range.upper() - range.lower()) <= room) {
        continue;
      }
      double most = unbounded < 0 ? addUp(room, Intervals.least(weight, range)) : room;
      require(
          argument,
          weight > 0
              ? new Interval(NEGATIVE_INFINITY, Rounding.divideUp(most, weight))
              : new Interval(Rounding.divideDown(most, weight), POSITIVE_INFINITY));
    }
  }
}
