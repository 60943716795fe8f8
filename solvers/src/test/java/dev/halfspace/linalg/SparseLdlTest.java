package dev.halfspace.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
  private record Entry(int row, int column, double value) {}

  private final List<Entry> entries = new ArrayList<>();

  private void add(int row, int column, double value) {
    entries.add(new Entry(row, column, value));
  }

  private SparseLdl analysed(int size) {
    return new SparseLdl(
        size,
        entries.stream().mapToInt(Entry::row).toArray(),
        entries.stream().mapToInt(Entry::column).toArray());
  }

  private double[] values() {
    return entries.stream().mapToDouble(Entry::value).toArray();
  }

  private double[] residual(double[] side, double[] x) {
    double[] residual = side.clone();
    for (Entry entry : entries) {
      residual[entry.row()] -= entry.value() * x[entry.column()];
      if (entry.row() != entry.column()) {
        residual[entry.column()] -= entry.value() * x[entry.row()];
      }
    }
    return residual;
  }

  /** Refines once, as the loose pivot threshold presumes. */
  private double worstResidual(SparseLdl ldl, int size) {
    double[] given = new Random(1).doubles(size, -1, 1).toArray();
    double[] x = new double[size];
    for (int round = 0; round < 2; round++) {
      double[] correction = residual(given, x);
      ldl.solve(correction);
      Arrays.setAll(x, i -> x[i] + correction[i]);
    }
    double[] side = residual(given, x);
    double worst = 0;
    double largest = 1;
    for (int i = 0; i < size; i++) {
      worst = Math.max(worst, Math.abs(side[i]));
      largest = Math.max(largest, Math.abs(x[i]));
    }
    return worst / largest;
  }

  @Test
  void solvesSaddlePointSystemsWithZeroDiagonalsAndCountsTheirInertia() {
    Random random = new Random(0);
    for (int trial = 0; trial < 300; trial++) {
      entries.clear();
      int rows = 1 + random.nextInt(60);
      int columns = rows + random.nextInt(30);
      // The rows determine the first columns, so only the others need curvature.
      boolean flat = random.nextBoolean();
      for (int j = flat ? rows : 0; j < columns; j++) {
        add(j, j, 0.1 + random.nextDouble());
      }
      for (int i = 0; i < rows; i++) {
        add(columns + i, i, 8);
        for (int k = random.nextInt(6); k > 0; k--) {
          add(random.nextInt(columns), columns + i, random.nextDouble(-1, 1));
        }
      }
      SparseLdl ldl = analysed(rows + columns);
      ldl.pivotMoreStrictly();
      ldl.pivotMoreStrictly();
      assertThat(ldl.factor(values(), () -> false)).isTrue();
      assertThat(ldl.isSingular()).isFalse();
      assertThat(ldl.negativeEigenvalues()).isEqualTo(rows);
      assertThat(worstResidual(ldl, rows + columns)).isLessThan(1e-11);
    }
  }

  @Test
  void reportsSingularMatrices() {
    add(0, 0, 1);
    add(1, 0, 2);
    add(1, 1, 4);
    SparseLdl ldl = analysed(2);
    ldl.factor(values(), () -> false);
    assertThat(ldl.isSingular()).isTrue();
  }

  @Test
  void ordersAGridWithADenseRowWithLittleFill() {
    int side = 100;
    int size = side * side + 1;
    for (int i = 1; i < size; i++) {
      add(i, i, 4.1);
      add(i, 0, 1);
      if (i % side != 0) {
        add(i, i + 1, -1);
      }
      if (i + side < size) {
        add(i, i + side, -1);
      }
    }
    SparseLdl ldl = analysed(size);
    ldl.factor(values(), () -> false);
    assertThat(ldl.fill()).as("a band would hold a million").isLessThan(260_000);
    assertThat(ldl.negativeEigenvalues()).isEqualTo(1);
    assertThat(worstResidual(ldl, size)).isLessThan(1e-11);
  }

  @Test
  void tinyPivotsUnderADenseRowDoNotMakeOneDenseFront() {
    int size = 3000;
    for (int i = 1; i < size; i++) {
      add(i, i, 1e-12);
      add(i, 0, 1);
    }
    SparseLdl ldl = analysed(size);
    ldl.factor(values(), () -> false);
    assertThat(ldl.fill()).isLessThan(10 * size);
    assertThat(ldl.negativeEigenvalues()).isEqualTo(1);
  }

  @Test
  void stopsInsideALargeFront() {
    int size = 400;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        add(i, j, i == j ? size : 1);
      }
    }
    assertThat(analysed(size).factor(values(), () -> true)).isFalse();
  }
}
