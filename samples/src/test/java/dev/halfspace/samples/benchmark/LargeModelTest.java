package dev.halfspace.samples.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.halfspace.graph.Draft;
import dev.halfspace.graph.Node;
import dev.halfspace.graph.Op;
import dev.halfspace.graph.Program;
import dev.halfspace.graph.Row;
import dev.halfspace.graph.Tape;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LargeModelTest {
  @ParameterizedTest
  @EnumSource
  void generatedKernelsRunAndAgreeWithPlainOperators(LargeModel model) {
    Program program = model.program(300);
    Tape tape = Tape.of(program.rows().stream().map(Row::written).toList());
    List<Node> instances = new ArrayList<>();
    for (int position = 0; position < tape.size(); position++) {
      if (tape.node(position).op() == Op.PATTERN) {
        instances.add(tape.node(position));
      }
    }
    assertThat(instances).isNotEmpty().allMatch(node -> node.pattern().kernelFor(node) != null);

    Draft plain = program.draft();
    plain.rows().replaceAll(row -> row.withBody(row.body()));
    plain.setObjective(program.objective().withBody(program.objective().body()));
    Round compiled = new Round(program);
    Round spelledOut = new Round(plain.build());
    compiled.run();
    spelledOut.run();
    assertThat(compiled.values).containsExactly(spelledOut.values, within(1e-8));
    assertThat(compiled.jacobian).containsExactly(spelledOut.jacobian, within(1e-8));
    assertThat(compiled.hessian).containsExactly(spelledOut.hessian, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource
  void aRoundAllocatesNothing(LargeModel model) {
    Round round = new Round(model.program(300));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The first rounds set up, and now and then the JIT allocates on this thread.
    for (int k = 0; k < 10; k++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      round.run();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}
