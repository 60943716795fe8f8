package dev.halfspace.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path folder;

  @Test
  void manyMayUnpackAtOnceAndATruncatedFileIsReplaced() throws Exception {
    URL library = Files.writeString(folder.resolve("lib.so"), "x".repeat(99_999)).toUri().toURL();
    Callable<Path> unpack = () -> NativeCache.at(folder.resolve("a/b")).unpack(library, List.of());
    ExecutorService pool = Executors.newFixedThreadPool(4);
    for (Future<Path> file : pool.invokeAll(Collections.nCopies(4, unpack))) {
      assertThat(file.get()).hasSize(99_999);
    }
    pool.shutdown();
    Path abandoned = Files.createFile(unpack.call().resolveSibling("unpacking1.tmp"));
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(1000));
    Files.writeString(unpack.call(), "x");
    assertThat(unpack.call()).hasSize(99_999);
    assertThat(unpack.call().getParent().toFile().list()).containsExactly("lib.so");
  }

  @Test
  void refusesAFolderThatOthersCanWriteAndALink() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path open = Files.createDirectory(folder.resolve("open"));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThatThrownBy(() -> NativeCache.at(open)).hasMessageContaining("only this user");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    assertThatThrownBy(() -> NativeCache.at(link)).hasMessageContaining("only this user");
  }
}
