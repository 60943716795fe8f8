package dev.halfspace.derivative;

import dev.halfspace.generated.Batch;
import dev.halfspace.generated.Kernel;
import dev.halfspace.graph.Curve;
import dev.halfspace.graph.Node;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The kernels of single operators, which serve graphs that no processor has compiled. */
final class Operators {
  private static final double[] UNUSED = {};
  private static final Kernel PRODUCT = new Product();
  private static final Kernel QUOTIENT = new Quotient();
  private static final Kernel SQUARE = new Square();
  private static final Map<Curve, Kernel> CURVES = new EnumMap<>(Curve.class);

  static {
    for (Curve curve : Curve.values()) {
      CURVES.put(curve, new OfCurve(curve));
    }
  }

  private Operators() {}

  static Kernel of(Node node) {
    return switch (node.op()) {
      case MULTIPLY -> PRODUCT;
      case DIVIDE -> QUOTIENT;
      case CURVE -> node.isPower(2) ? SQUARE : Objects.requireNonNull(CURVES.get(node.curve()));
      default -> throw new IllegalArgumentException(node.op() + " is not smooth: lower it first");
    };
  }

  /** A kernel written as one loop that stops at the order of derivative asked for. */
  private abstract static class Operator implements Kernel {
    abstract void run(
        int order, Batch batch, double[] values, double[] slopes, double[] bends, int bend);

    @Override
    public void values(Batch batch, double[] values) {
      run(0, batch, values, UNUSED, UNUSED, 0);
    }

    @Override
    public void gradients(Batch batch, double[] values, double[] slopes) {
      run(1, batch, values, slopes, UNUSED, 0);
    }

    @Override
    public void hessians(
        Batch batch, double[] values, double[] slopes, double[] bends, int firstBend) {
      run(2, batch, values, slopes, bends, firstBend);
    }
  }

  private static final class Product extends Operator {
    @Override
    void run(int order, Batch batch, double[] values, double[] slopes, double[] bends, int bend) {
      int[] links = batch.links();
      int first = batch.firstValue();
      for (int i = 0, count = batch.count(), link = batch.firstLink(); i < count; i++, link += 2) {
        double a = values[links[link]];
        double b = values[links[link + 1]];
        values[first + i] = a * b;
        if (order > 0) {
          slopes[link] = b;
          slopes[link + 1] = a;
        }
        if (order > 1) {
          bends[bend + i] = 1;
        }
      }
    }

    @Override
    public int[] hessianPairs() {
      return new int[] {1, 0};
    }
  }

  private static final class Quotient extends Operator {
    @Override
    void run(int order, Batch batch, double[] values, double[] slopes, double[] bends, int bend) {
      int[] links = batch.links();
      int first = batch.firstValue();
      for (int i = 0, count = batch.count(), link = batch.firstLink(); i < count; i++, link += 2) {
        double b = values[links[link + 1]];
        double quotient = values[links[link]] / b;
        values[first + i] = quotient;
        if (order > 0) {
          double inverse = 1 / b;
          slopes[link] = inverse;
          slopes[link + 1] = -quotient * inverse;
          if (order > 1) {
            bends[bend + 2 * i] = -inverse * inverse;
            bends[bend + 2 * i + 1] = 2 * quotient * inverse * inverse;
          }
        }
      }
    }

    @Override
    public int[] hessianPairs() {
      return new int[] {1, 0, 1, 1};
    }
  }

  private static final class Square extends Operator {
    @Override
    void run(int order, Batch batch, double[] values, double[] slopes, double[] bends, int bend) {
      int[] links = batch.links();
      int first = batch.firstValue();
      for (int i = 0, count = batch.count(), link = batch.firstLink(); i < count; i++, link++) {
        double a = values[links[link]];
        values[first + i] = a * a;
        if (order > 0) {
          slopes[link] = 2 * a;
        }
        if (order > 1) {
          bends[bend + i] = 2;
        }
      }
    }

    @Override
    public int[] hessianPairs() {
      return new int[] {0, 0};
    }
  }

  private static final class OfCurve extends Operator {
    private final Curve curve;

    OfCurve(Curve curve) {
      this.curve = curve;
    }

    @Override
    void run(int order, Batch batch, double[] values, double[] slopes, double[] bends, int bend) {
      int[] links = batch.links();
      double[] exponents = batch.data();
      int first = batch.firstValue();
      for (int i = 0, count = batch.count(), link = batch.firstLink(); i < count; i++, link++) {
        double a = values[links[link]];
        double value = curve.value(a, exponents[i]);
        values[first + i] = value;
        if (order > 0) {
          slopes[link] = curve.slope(a, value, exponents[i]);
        }
        if (order > 1) {
          bends[bend + i] = curve.bend(a, value, slopes[link], exponents[i]);
        }
      }
    }

    @Override
    public int[] hessianPairs() {
      return new int[] {0, 0};
    }
  }
}
