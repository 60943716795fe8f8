package dev.halfspace.format;

import dev.halfspace.graph.Source;
import dev.halfspace.problem.ModelException;
import java.nio.charset.StandardCharsets;

/** The tokens of an {@code .nl} file. Its header is text; the rest may be text or binary. */
final class NlScanner {
  private static final String CUT_SHORT = "the file ends too early. Was it cut short?";

  private final String file;
  private final byte[] bytes;
  private int at;
  private int line = 1;
  private boolean binary;
  private boolean bigEndian;

  NlScanner(String file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
  }

  void switchToBinary(boolean isBigEndian) {
    binary = true;
    bigEndian = isBigEndian;
  }

  Source source() {
    return binary ? Source.NONE : new Source(file, line);
  }

  ModelException error(String what) {
    return new ModelException(file + (binary ? ": byte " + at : ":" + line) + ": " + what);
  }

  int remaining() {
    return bytes.length - at;
  }

  /** Skips empty lines, and returns whether anything is left. */
  boolean hasSegment() {
    while (!binary && !hasField() && at < bytes.length) {
      skipLine();
    }
    return at < bytes.length;
  }

  int peek() {
    if (!hasSegment()) {
      throw error(CUT_SHORT);
    }
    return bytes[at];
  }

  /** Reads the character that opens a line. */
  int letter() {
    int letter = peek();
    at++;
    return letter;
  }

  /** Returns whether a line of text has another field before its comment. */
  boolean hasField() {
    while (at < bytes.length && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    return at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != '#';
  }

  boolean atComment() {
    return at < bytes.length && bytes[at] == '#';
  }

  void endLine() {
    if (binary) {
      return;
    }
    if (at < bytes.length && bytes[at] == '\n') {
      at++;
      line++;
    } else if (hasField()) {
      throw error("expected the end of the line, but found " + Input.quote(word()) + ".");
    } else if (!skipLine()) {
      // Only the line break tells a whole last number from a part of it.
      throw error("the last line has no line break. Unless the file was cut short, add one.");
    }
  }

  /** Returns whether a line break ended the line. */
  boolean skipLine() {
    while (at < bytes.length) {
      byte next = bytes[at++];
      if (next == '\n' || next == '\r') {
        at += next == '\r' && at < bytes.length && bytes[at] == '\n' ? 1 : 0;
        line++;
        return true;
      }
    }
    return false;
  }

  int integer() {
    if (binary) {
      return (int) raw(4);
    }
    int start = field();
    boolean negative = bytes[start] == '-';
    int first = negative ? start + 1 : start;
    long value = first == at ? Long.MAX_VALUE : 0;
    for (int k = first; k < at && value <= Integer.MAX_VALUE; k++) {
      int digit = bytes[k] - '0';
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : Long.MAX_VALUE;
    }
    if (value > Integer.MAX_VALUE) {
      throw unexpected(value == Long.MAX_VALUE ? "a whole number" : "a number below 2^31", start);
    }
    return (int) (negative ? -value : value);
  }

  /** Reads a number from 0 up to, but not including, {@code end}. */
  int index(int end, String what) {
    int index = integer();
    if (index < 0 || index >= end) {
      throw error("there is no " + what + " " + index + ": the header declares " + end + ".");
    }
    return index;
  }

  /** Reads how many items follow. Each takes a byte at least, which bounds what is allocated. */
  int count(String what) {
    int count = integer();
    if (count < 0 || count > remaining()) {
      throw error("the rest of the file cannot hold " + count + " " + what + ".");
    }
    return count;
  }

  /** Reads a number that may be infinite. */
  double bound() {
    int start = binary ? at : field();
    double value = binary ? Double.longBitsToDouble(raw(8)) : Decimals.parse(bytes, start, at);
    if (Double.isNaN(value)) {
      throw binary ? error("expected a number, but found NaN.") : unexpected("a number", start);
    }
    return value;
  }

  double real() {
    double value = bound();
    if (Double.isInfinite(value)) {
      throw error("expected a finite number, but found " + value + ".");
    }
    return value;
  }

  /** Reads the constant that one of the letters n, s and l announced. */
  double constant(int letter) {
    if (!binary || letter == 'n') {
      return real();
    }
    return letter == 's' ? (short) raw(2) : (int) raw(4);
  }

  String word() {
    int start;
    if (binary) {
      int length = count("characters");
      start = at;
      at += length;
    } else {
      start = field();
    }
    return new String(bytes, start, at - start, StandardCharsets.UTF_8);
  }

  /** Moves past a field of text, and returns where it starts. */
  private int field() {
    if (!hasField()) {
      throw error(at == bytes.length ? CUT_SHORT : "the line ends before all its numbers.");
    }
    int start = at++;
    while (at < bytes.length && (bytes[at] & 0xFF) > ' ' && bytes[at] != '#') {
      at++;
    }
    return start;
  }

  private ModelException unexpected(String expected, int start) {
    String found = new String(bytes, start, at - start, StandardCharsets.UTF_8);
    return error("expected " + expected + ", but found " + Input.quote(found) + ".");
  }

  private long raw(int size) {
    if (size > remaining()) {
      throw error(CUT_SHORT);
    }
    long value = 0;
    for (int k = 0; k < size; k++) {
      value = value << 8 | (bytes[at + (bigEndian ? k : size - 1 - k)] & 0xFF);
    }
    at += size;
    return value;
  }
}
