package dev.halfspace.format;

import dev.halfspace.problem.ModelException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Loads input files, whatever their encoding, and holds the limits that all readers share. */
public final class Input {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 1 << 30;

  /** The deepest nesting of operators in one expression. */
  public static final int MAX_DEPTH = 1_000_000;

  static final String TOO_DEEP = "an expression is nested more than " + MAX_DEPTH + " deep.";

  private Input() {}

  /** Returns the text of a file in a Unicode encoding. A code page is refused, not guessed. */
  public static String text(Path file) {
    return decode(bytes(file), file);
  }

  static String decode(byte[] bytes, Path file) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException e) {
      long line =
          new String(bytes, 0, buffer.position() + 1, StandardCharsets.UTF_8).lines().count();
      throw new ModelException(
          file + ":" + line + ": a byte here is not UTF-8. Save the file as UTF-8.", e);
    }
  }

  /** Returns a file's bytes without a byte-order mark; UTF-16 and UTF-32 come as UTF-8. */
  static byte[] bytes(Path file) {
    byte[] bytes = load(file);
    Charset wide = wideEncoding(bytes);
    if (wide != null) {
      bytes = new String(bytes, wide).getBytes(StandardCharsets.UTF_8);
    }
    boolean marked =
        bytes.length >= 3
            && bytes[0] == (byte) 0xEF
            && bytes[1] == (byte) 0xBB
            && bytes[2] == (byte) 0xBF;
    return marked ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes;
  }

  private static byte[] load(Path file) {
    if (!Files.exists(file)) {
      throw new ModelException(file + ": there is no such file.");
    }
    if (Files.isDirectory(file)) {
      throw new ModelException(file + ": this is a folder, not a file.");
    }
    try (InputStream in = open(file)) {
      byte[] bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
      if (bytes == null || bytes.length > MAX_BYTES) {
        throw new ModelException(file + ": the file is larger than the limit of 1 GiB.");
      }
      return bytes;
    } catch (IOException e) {
      throw new ModelException(file + ": cannot read the file: " + e.getMessage(), e);
    }
  }

  /** A channel would load a hundred classes more, and an interrupt would close it. */
  private static InputStream open(Path file) throws IOException {
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? new FileInputStream(file.toFile())
        : Files.newInputStream(file);
  }

  private static @Nullable Charset wideEncoding(byte[] b) {
    if (b.length < 4) {
      return null;
    }
    if (b[0] == 0 && b[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (b[2] == 0 && b[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (b[0] == 0 || (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean little = b[1] == 0 || (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE);
    return little ? StandardCharsets.UTF_16LE : null;
  }

  /** Returns a piece of a file as it can stand in a message: quoted, short and printable. */
  static String quote(String text) {
    StringBuilder shown = new StringBuilder("'");
    for (int k = 0; k < Math.min(text.length(), 40); k++) {
      shown.append(Character.isISOControl(text.charAt(k)) ? '?' : text.charAt(k));
    }
    return shown.append(text.length() > 40 ? "...'" : "'").toString();
  }

  /** Returns a file's name without its folder and extension. */
  static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
