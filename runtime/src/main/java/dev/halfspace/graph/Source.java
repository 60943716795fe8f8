package dev.halfspace.graph;

/** A line of a user's file. */
public record Source(String file, int line) {
  public static final Source NONE = new Source("", 0);

  /** Returns {@code "Tank.java:31: "}, or nothing for an unknown place. */
  public String prefix() {
    return file.isEmpty() ? "" : file + ":" + line + ": ";
  }
}
