package dev.halfspace.engine;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import dev.halfspace.problem.ModelException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads the libraries in OR-Tools' platform jar, and JNA's own, from a {@link NativeCache}. */
final class NativeLibraries {
  private static final String BOOT_PATH = "jna.boot.library.path";
  private static final String JNA_TEMPORARY = "jna.tmpdir";
  private static final String SYSTEM_PATH = "jna.platform.library.path";
  private static final List<String> ZLIB_NAMES =
      List.of("libz.so.1", "libz.1.dylib", "libz.1.3.1.dylib", "z.dll", "zlib.dll", "zlib1.dll");
  private static final int LINUX_LAZY_AND_LOCAL = 1;
  private static final int MAC_LAZY_AND_LOCAL = 5;

  /** JNA unloads a library that nothing refers to. */
  private static final List<NativeLibrary> loaded = new ArrayList<>();

  private static @Nullable NativeCache temporary;
  private static boolean jnaStarted;

  private NativeLibraries() {}

  /** Binds the native methods of {@code api} to the library, whose name depends on the system. */
  static synchronized NativeLibrary bind(Class<?> api, String linux, String mac, String windows) {
    String name = Platform.isWindows() ? windows : Platform.isMac() ? mac : linux;
    // OR-Tools names its five platforms as JNA does.
    String platform = "ortools-".concat(Platform.RESOURCE_PREFIX);
    URL library = resource(String.join("/", platform, name));
    if (library == null) {
      throw new ModelException(
          "The solver's engines for this platform are not on the class path. Add com.google.ortools:"
              + platform
              + ". It exists for Linux and macOS on x86-64 and AArch64, and Windows on x86-64.");
    }
    List<String> companions = new ArrayList<>();
    for (String zlib : ZLIB_NAMES) {
      companions.add(String.join("/", platform, zlib));
    }
    List<String> failures = new ArrayList<>();
    List<String> folders = cacheFolders();
    for (int k = 0; k <= folders.size(); k++) {
      try {
        NativeCache cache = cache(folders, k);
        startJna(cache);
        NativeLibrary opened = open(cache.unpack(library, companions));
        Native.register(api, opened);
        return opened;
      } catch (IOException | InvalidPathException | LinkageError e) {
        failures.add(e.toString());
      }
    }
    throw new ModelException(
        "Cannot load "
            + name
            + ". Set HALFSPACE_CACHE to a folder that this user may write and run programs from.\n  "
            + String.join("\n  ", failures));
  }

  static @Nullable URL resource(String name) {
    ClassLoader own = NativeLibraries.class.getClassLoader();
    URL found = own == null ? null : own.getResource(name);
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return found != null || context == null ? found : context.getResource(name);
  }

  /** Returns the places to try, best first. After them comes a temporary folder. */
  private static List<String> cacheFolders() {
    List<String> folders = new ArrayList<>();
    String chosen = System.getProperty("halfspace.cache", System.getenv("HALFSPACE_CACHE"));
    if (chosen != null && !chosen.isEmpty()) {
      folders.add(chosen.concat("/native"));
    }
    String base = System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (base == null || base.isEmpty()) {
      base =
          System.getProperty("user.home").concat(Platform.isMac() ? "/Library/Caches" : "/.cache");
    }
    // A user without a home has "?" for one.
    if (new File(base).isAbsolute()) {
      folders.add(base.concat("/halfspace/native"));
    }
    String shared = System.getProperty("java.io.tmpdir");
    folders.add(shared.concat("/halfspace-native-").concat(System.getProperty("user.name")));
    return folders;
  }

  private static NativeCache cache(List<String> folders, int k) throws IOException {
    if (k < folders.size()) {
      return NativeCache.at(Path.of(folders.get(k)).toAbsolutePath());
    }
    if (temporary == null) {
      temporary = NativeCache.temporary();
    }
    return temporary;
  }

  /** Starts JNA from the cache; left alone, it unpacks its dispatch library at every start. */
  private static void startJna(NativeCache cache) throws IOException {
    if (jnaStarted || System.getProperty(BOOT_PATH) != null) {
      return;
    }
    String name = Platform.isMac() ? "libjnidispatch.jnilib" : System.mapLibraryName("jnidispatch");
    URL dispatch =
        Platform.class.getResource(
            String.join("/", "/com/sun/jna", Platform.RESOURCE_PREFIX, name));
    if (dispatch == null) {
      return;
    }
    Path file = cache.unpack(dispatch, List.of());
    // JNA cannot be started twice, so it must not be sent to a volume that forbids execution.
    if (!file.toFile().canExecute()
        && !(file.toFile().setExecutable(true) && file.toFile().canExecute())) {
      throw new IOException("programs may not run from " + file.getParent());
    }
    String folder = String.valueOf(file.getParent());
    boolean ownTemporary = System.getProperty(JNA_TEMPORARY) == null;
    System.setProperty(BOOT_PATH, folder);
    if (ownTemporary) {
      System.setProperty(JNA_TEMPORARY, folder);
    }
    try {
      jnaStarted = Native.POINTER_SIZE == Long.BYTES;
    } finally {
      System.clearProperty(BOOT_PATH);
      if (ownTemporary) {
        System.clearProperty(JNA_TEMPORARY);
      }
    }
  }

  private static NativeLibrary open(Path file) {
    if (Platform.isLinux() && loaded.isEmpty()) {
      // HiGHS would look for these in the working directory first, unless they are loaded.
      loaded.add(NativeLibrary.getInstance("libstdc++.so.6"));
      loaded.add(NativeLibrary.getInstance("libpthread.so.0"));
    }
    // Local symbols cannot clash with another copy of an engine in the host.
    int flags = Platform.isMac() ? MAC_LAZY_AND_LOCAL : LINUX_LAZY_AND_LOCAL;
    NativeLibrary library =
        NativeLibrary.getInstance(
            file.toString(),
            Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, flags));
    loaded.add(library);
    return library;
  }

  /**
   * Tells JNA where Linux keeps libraries, which it would otherwise run {@code ldconfig} to ask.
   */
  static void assumeUsualFolders() {
    if (System.getProperty(SYSTEM_PATH) == null && "Linux".equals(System.getProperty("os.name"))) {
      System.setProperty(
          SYSTEM_PATH,
          "/usr/local/lib:/usr/lib/x86_64-linux-gnu:/usr/lib/aarch64-linux-gnu:/usr/lib64:/usr/lib");
    }
  }
}
