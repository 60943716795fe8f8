package dev.halfspace.processor.check.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitParserTest {
  @ParameterizedTest
  @CsvSource({
    "kWh, 3.6, MJ",
    "bar, 100, kPa",
    "t/h, 0.277777777778, kg/s",
    "L, 1, dm3",
    "m³/h, 1000, L/h",
    "kJ/kg/K, 1, J/(g*K)",
    "kJ/kg K, 1, J/(g·K)",
    "m s^-2, 1, N/kg",
    "m.s-1, 3.6, km/h",
    "k$, 1000, USD",
    "MEUR/yr, 1000, k€/a",
    "kCHF, 1000, CHF",
    "psi, 6894.757293, Pa",
    "min, 60, s",
    "mmol/L, 1, mol/m**3",
    "m^(1/2), 10, cm^0.5",
    "1/h, 24, 1/day",
    "%, 0.01, 1",
    "kt, 1e6, kg",
    "hours, 3600, seconds",
    "µm, 1e-6, m",
    "cP, 1, mPa*s",
    "1e3 {truck}, 1000, {truck}",
    "gal, 3.785411784, L",
    "hPa, 1, mbar",
    "MMBtu, 1.05505585262, GJ",
    "hp, 745.69987158, W"
  })
  void knowsHowManyOfOneMakeTheOther(String one, double count, String other) {
    Measure a = UnitParser.parse(one);
    Measure b = UnitParser.parse(other);
    assertThat(a.hasDimensionOf(b)).isTrue();
    assertThat(a.scale() / b.scale()).isCloseTo(count, withinPercentage(1e-7));
    assertThat(UnitParser.parse(a.toString()).matches(a)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"USD, EUR", "kW, kWh", "{truck}, {driver}", "kg, N", "mol, 1"})
  void keepsDimensionsApart(String one, String other) {
    assertThat(UnitParser.parse(one).hasDimensionOf(UnitParser.parse(other))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"kg/", "(m", "m)", "m^", "m^x", "kkg", "{", "{}", "0", "m^(1/0)", "ABC", "m//s"})
  void refusesMalformedText(String text) {
    assertThatThrownBy(() -> UnitParser.parse(text)).isInstanceOf(UnitSyntaxException.class);
  }
}
