package dev.halfspace.samples.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.halfspace.Halfspace;
import dev.halfspace.Status;
import org.junit.jupiter.api.Test;

class ProcessSamplesTest {
  @Test
  void thePoolServesOnlyTheCleanProduct() {
    Pooling model = new Pooling();
    assertThat(Halfspace.solve(model).status()).isEqualTo(Status.OPTIMAL);
    assertThat(model.profit()).isCloseTo(370, within(0.05));
    assertThat(model.piped).containsExactly(false, true);
  }

  @Test
  void theExchangersNeedThePublishedArea() {
    HeatExchangers model = new HeatExchangers();
    assertThat(Halfspace.solve(model).status()).isEqualTo(Status.OPTIMAL);
    assertThat(model.totalArea()).isCloseTo(7049.25, withinPercentage(0.02));
  }
}
