package dev.halfspace.format;

import dev.halfspace.problem.ModelException;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** A text file being written, in UTF-8. A failure is a {@link ModelException} that names it. */
public final class Output implements AutoCloseable {
  private final Path file;
  private final Writer writer;

  public Output(Path file) {
    this.file = file;
    try {
      // An interrupt would close a channel, and the answer is written after an interrupt too.
      OutputStream stream =
          file.getFileSystem().equals(FileSystems.getDefault())
              ? new FileOutputStream(file.toFile())
              : Files.newOutputStream(file);
      writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public Output add(String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw failure(e);
    }
    return this;
  }

  public Output add(double number) {
    return add(Decimals.write(number));
  }

  /** Ends the line with some numbers, a space between each two. */
  public Output line(double... numbers) {
    for (int k = 0; k < numbers.length; k++) {
      add(k == 0 ? "" : " ").add(numbers[k]);
    }
    return add("\n");
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private ModelException failure(IOException e) {
    return new ModelException(file + ": cannot write the file: " + e.getMessage(), e);
  }
}
