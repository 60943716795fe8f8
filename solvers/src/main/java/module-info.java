/** The solver: options, results, engines and the decomposition kernel. */
module dev.halfspace.solvers {
  requires com.sun.jna;
  requires transitive dev.halfspace.runtime;
  requires static org.jspecify;

  exports dev.halfspace;
  exports dev.halfspace.qubo;
  exports dev.halfspace.engine to
      dev.halfspace.cli;

  opens dev.halfspace.engine to
      com.sun.jna;
}
