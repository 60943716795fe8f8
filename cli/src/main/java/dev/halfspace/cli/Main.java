package dev.halfspace.cli;

import dev.halfspace.problem.ModelException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;

/** The {@code halfspace} command. */
public final class Main {
  private static final int BROKEN = 1;
  private static final int WRONG_CALL = 2;
  private static final long LAST_WORDS_MILLIS = 10_000;

  private Main() {}

  /** Runs the command, and exits the JVM. */
  public static void main(String[] arguments) {
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            false,
            StandardCharsets.UTF_8);
    Console console = new Console(out, System.err);
    // What a model's own code prints must not end up inside the answer.
    System.setOut(System.err);
    Thread onCtrlC = answerFirst(console, Thread.currentThread());
    Runtime.getRuntime().addShutdownHook(onCtrlC);
    int status = run(List.of(arguments), console);
    try {
      Runtime.getRuntime().removeShutdownHook(onCtrlC);
    } catch (IllegalStateException alreadyShuttingDown) {
      Runtime.getRuntime().halt(status);
    }
    System.exit(status);
  }

  /**
   * Returns a hook that ends the solve, and keeps the JVM alive while its best point is written.
   */
  private static Thread answerFirst(Console console, Thread main) {
    return new Thread("halfspace-ctrl-c") {
      @Override
      public void run() {
        console.cancellation.cancel();
        try {
          main.join(console.solving ? LAST_WORDS_MILLIS : 1);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    };
  }

  /** Runs one call, and returns its exit status. */
  static int run(List<String> arguments, Console console) {
    try {
      if (arguments.equals(List.of("-v")) || arguments.equals(List.of("--version"))) {
        console.out.println(name());
      } else if (arguments.contains(AmplCall.FLAG)) {
        AmplCall.run(arguments, System.getenv(AmplCall.OPTIONS_VARIABLE), console);
      } else {
        Commands.run(arguments, console);
      }
      if (console.out.checkError()) {
        console.err.println("halfspace: cannot write to standard output.");
        return BROKEN;
      }
      return 0;
    } catch (ModelException | WrongCall | CompileFailure | InvalidPathException e) {
      console.err.println(e.getMessage());
      return WRONG_CALL;
    } catch (OutOfMemoryError e) {
      console.err.println("halfspace: out of memory. Allow more with HALFSPACE_JAVA_OPTS=-Xmx16g.");
      return BROKEN;
    } catch (RuntimeException | Error e) {
      console.err.println("halfspace: an internal error. Please report it, with the model:");
      e.printStackTrace(console.err);
      return BROKEN;
    } finally {
      console.out.flush();
    }
  }

  static String name() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "Halfspace " + Objects.requireNonNullElse(version, "0.0.0");
  }
}
