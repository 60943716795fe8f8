package dev.halfspace.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecialFunctionTest {
  @ParameterizedTest
  @CsvSource({
    "ERF, -2.5, -0.999593047982555",
    "ERF, 0.001, 0.0011283787909692365",
    "ERF, 0.7, 0.6778011938374184",
    "GAMMA, -2.3, -1.447107394255918",
    "GAMMA, 0.01, 99.43258511915059",
    "GAMMA, 1.7, 0.9086387328532907",
    "GAMMA, 33.3, 7.487577596522634e+35",
  })
  void hasTheValueAndItsSlope(SpecialFunction function, double x, double value) {
    double[] slope = new double[1];
    double step = 1e-6;
    double above = function.evaluate(new double[] {x + step}, slope);
    double below = function.evaluate(new double[] {x - step}, slope);
    assertThat(function.evaluate(new double[] {x}, slope))
        .isCloseTo(value, withinPercentage(1e-11));
    assertThat(slope[0]).isCloseTo((above - below) / (2 * step), withinPercentage(1e-4));
  }
}
