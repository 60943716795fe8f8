/** The command. */
module dev.halfspace.cli {
  requires com.fasterxml.jackson.core;
  requires dev.halfspace.processor;
  requires dev.halfspace.solvers;
  requires info.picocli;
  requires java.compiler;
  requires java.management;
  requires static org.jspecify;

  uses javax.annotation.processing.Processor;
}
