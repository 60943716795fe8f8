package dev.halfspace.engine;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;

/**
 * Stops the lines that the engines print whatever their options say, on Linux on x86-64. It changes
 * only what our own copy of an engine calls, so the host's streams stay as they are.
 */
final class Silencer {
  private static final long PAGE_BYTES = 4096;
  private static final int READ_AND_WRITE = 3;

  /** More than a {@code std::ostream} takes. */
  private static final int STREAM_BYTES = 1024;

  private static final String STREAM_CONSTRUCTOR =
      "_ZNSoC1EPSt15basic_streambufIcSt11char_traitsIcEE";

  private Silencer() {}

  /** HiGHS has a stray {@code puts}. In its place comes a function that only reads the text. */
  static void silenceHighs(NativeLibrary highs) {
    if (isSupported()) {
      redirect(highs, "puts", Pointer.nativeValue(highs.getFunction("strlen")));
    }
  }

  /** SCIP's LP solver warns on {@code std::cerr}. In its place comes a stream without a buffer. */
  static void silenceScip(NativeLibrary scip) {
    if (isSupported()) {
      long stream = Native.malloc(STREAM_BYTES);
      scip.getFunction(STREAM_CONSTRUCTOR).invokeVoid(new Object[] {stream, 0L});
      redirect(scip, "_ZSt4cerr", stream);
    }
  }

  private static boolean isSupported() {
    return Platform.RESOURCE_PREFIX.equals("linux-x86-64");
  }

  private static void redirect(NativeLibrary library, String symbol, long address) {
    try {
      for (long slot : ElfImports.slots(library, symbol)) {
        Object[] page = {slot - slot % PAGE_BYTES, PAGE_BYTES, READ_AND_WRITE};
        if (library.getFunction("mprotect").invokeInt(page) == 0) {
          new Pointer(slot).setLong(0, address);
        }
      }
    } catch (IOException e) {
      // The cache may be deleted at any time, and a stray line is no reason to fail a solve.
      System.getLogger("dev.halfspace").log(System.Logger.Level.DEBUG, "An engine may print.", e);
    }
  }
}
