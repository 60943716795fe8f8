package dev.halfspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @Test
  void everyDefaultReadsBackFromItsText() {
    Option.all().forEach(OptionsTest::assertReadsBack);
  }

  private static <T> void assertReadsBack(Option<T> option) {
    Options options = Options.defaults().with(option.name(), option.format(option.defaultValue()));
    assertThat(options.get(option)).as(option.name()).isEqualTo(option.defaultValue());
  }

  @Test
  void settingAnOptionLeavesTheOriginalAlone() {
    Options options = Options.defaults().with("time-limit", "2.5").with("method", "lp-nlp");
    assertThat(options).hasToString("time_limit=2.5 method=lp-nlp");
    assertThat(Options.defaults().get(Option.METHOD)).isEqualTo(Method.AUTO);
  }

  @Test
  void optionsAreValues() {
    Options options = Options.defaults().with(Option.TIME_LIMIT, 10).with(Option.SEED, 3);
    Options fromText = Options.defaults().with("seed", "3").with("time_limit", "10");
    assertThat(options).isEqualTo(fromText).hasSameHashCodeAs(fromText);
    assertThat(options).isNotEqualTo(fromText.withCancellation(new Cancellation()));
    assertThatNullPointerException().isThrownBy(() -> options.with(Option.METHOD, null));
  }

  @ParameterizedTest
  @CsvSource({
    "time_limt, 1, Did you mean 'time_limit'?",
    "time_limit, -1, takes a number from 0",
    "time_limit, NaN, takes a number from 0",
    "rel_gap, '0,1', takes a number from 0 to 1",
    "threads, 1.5, takes a whole number from 1",
    "threads, none, takes a whole number from 1 to 4096",
    "seed, 1700000000000, takes a whole number from 0 to 2147483647",
    "method, simplex, takes one of auto",
    "presolve, maybe, takes true or false"
  })
  void aWrongOptionIsRefusedInWords(String name, String value, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.defaults().with(name, value))
        .withMessageContaining(message);
  }
}
