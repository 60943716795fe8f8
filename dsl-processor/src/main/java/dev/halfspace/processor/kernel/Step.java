package dev.halfspace.processor.kernel;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement of straight-line code.
 *
 * @param local the variable that {@code code} initialises, or null if it is a statement by itself
 * @param operands the locals that it reads
 */
record Step(@Nullable String local, CodeBlock code, List<String> operands) {
  /** Returns a bound on its bytecode, should all its operands and its result be spilled. */
  int bytes() {
    return 32 + 24 * operands.size();
  }
}
