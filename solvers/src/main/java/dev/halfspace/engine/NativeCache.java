package dev.halfspace.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/**
 * A folder that only this user can write, into which libraries are unpacked once. Files appear by
 * an atomic move, so processes that start together need no lock.
 */
final class NativeCache {
  private static final Set<PosixFilePermission> OWNER_ONLY =
      PosixFilePermissions.fromString("rwx------");

  private static final String PART = "unpacking";
  private static final long ABANDONED_MILLIS = 600_000;

  private final Path root;
  private final boolean temporary;

  private NativeCache(Path root, boolean temporary) {
    this.root = root;
    this.temporary = temporary;
  }

  /** Opens or creates the cache at {@code root}, and refuses one that others could have filled. */
  static NativeCache at(Path root) throws IOException {
    boolean posix = root.getFileSystem().supportedFileAttributeViews().contains("posix");
    if (!root.toFile().isDirectory()) {
      Files.createDirectories(root.toAbsolutePath().getParent());
      try {
        if (posix) {
          Files.createDirectory(root, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        } else {
          Files.createDirectory(root);
        }
      } catch (FileAlreadyExistsException e) {
        // Another process was first; what it made is checked below.
      }
    }
    if (posix && !isPrivate(root)) {
      throw new IOException(root + " is not a folder that only this user can open");
    }
    return new NativeCache(root, false);
  }

  /** Returns a cache that lasts as long as this process. */
  static NativeCache temporary() throws IOException {
    Path root = Files.createTempDirectory("halfspace");
    root.toFile().deleteOnExit();
    return new NativeCache(root, true);
  }

  private static boolean isPrivate(Path folder) throws IOException {
    PosixFileAttributes attributes =
        Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    String user = System.getProperty("user.name");
    // A user without a name, as in many containers, can only open such a folder by owning it.
    return attributes.isDirectory()
        && OWNER_ONLY.containsAll(attributes.permissions())
        && ("?".equals(user) || attributes.owner().getName().equals(user));
  }

  /**
   * Returns the unpacked {@code library}, in a folder named after its content. Those of its {@code
   * companions} that stand beside it in the jar are unpacked beside it.
   */
  Path unpack(URL library, List<String> companions) throws IOException {
    long size;
    long version;
    if (library.getProtocol().equals("file")) {
      // A connection would load MIME tables and date formats to tell the same.
      File plain = new File(URLDecoder.decode(library.getPath().replace("+", "%2B"), UTF_8));
      size = plain.length();
      version = plain.lastModified();
    } else {
      URLConnection connection = library.openConnection();
      size = connection.getContentLengthLong();
      version =
          connection instanceof JarURLConnection jar
              ? jar.getJarEntry().getCrc()
              : connection.getLastModified();
    }
    Path folder = root.resolve(Long.toHexString(version).concat(Long.toHexString(size)));
    String address = library.toString();
    Path file = folder.resolve(address.substring(address.lastIndexOf('/') + 1));
    if (file.toFile().length() != size) {
      Files.createDirectories(folder);
      forgetOnExit(folder);
      removeAbandoned(folder);
      // The library comes last, so that where it stands its companions do too.
      for (String companion : companions) {
        URL resource = NativeLibraries.resource(companion);
        if (resource != null) {
          copy(resource, folder.resolve(companion.substring(companion.lastIndexOf('/') + 1)));
        }
      }
      copy(library, file);
    }
    return file;
  }

  /** A process that ends while it unpacks leaves its part behind. */
  private static void removeAbandoned(Path folder) throws IOException {
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, PART + "*")) {
      for (Path part : parts) {
        if (System.currentTimeMillis() - part.toFile().lastModified() > ABANDONED_MILLIS) {
          Files.deleteIfExists(part);
        }
      }
    }
  }

  private void copy(URL resource, Path file) throws IOException {
    Path part = Files.createTempFile(file.getParent(), PART, null);
    forgetOnExit(part);
    try {
      try (InputStream in = resource.openStream();
          FileOutputStream out = new FileOutputStream(part.toFile())) {
        in.transferTo(out);
        out.getFD().sync();
      }
      long size = Files.size(part);
      try {
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        // Windows cannot replace a library that a quicker process has loaded.
        if (file.toFile().length() != size) {
          throw e;
        }
      }
      forgetOnExit(file);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private void forgetOnExit(Path path) {
    if (temporary) {
      path.toFile().deleteOnExit();
    }
  }
}
