/** The annotation processor. */
@SuppressWarnings(
    "requires-automatic") // JavaPoet and AutoService name their modules in the manifest.
module dev.halfspace.processor {
  requires com.palantir.javapoet;
  requires dev.halfspace.runtime;
  requires java.compiler;
  requires jdk.compiler;
  requires jdk.unsupported;
  requires static com.google.auto.service;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.halfspace.processor.ModelProcessor;
}
