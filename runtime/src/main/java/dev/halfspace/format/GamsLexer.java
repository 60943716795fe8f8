package dev.halfspace.format;

import dev.halfspace.graph.Source;
import dev.halfspace.problem.ModelException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** The tokens of a GAMS file, without its comments and its dollar directives. */
final class GamsLexer {
  enum Kind {
    NAME,
    NUMBER,
    TEXT,
    SYMBOL,
    END
  }

  final GamsDirectives directives = new GamsDirectives(this::error);
  private final String file;
  private final String text;
  private int at;
  private int line = 1;
  private Kind kind = Kind.END;
  private String token = "";

  GamsLexer(Path path) {
    file = path.toString();
    // Only comments may hold more than ASCII, so their code page does not matter.
    text =
        new String(Input.bytes(path), StandardCharsets.UTF_8)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    advance();
  }

  Kind kind() {
    return kind;
  }

  /** Returns the {@link #keyOf key} of the current token. */
  String key() {
    return kind == Kind.TEXT ? "'" : keyOf(token);
  }

  /** Returns a word in lower case, as GAMS ignores case. */
  static String keyOf(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  Source source() {
    return new Source(file, line);
  }

  ModelException error(String what) {
    return new ModelException(source().prefix() + what);
  }

  ModelException expected(String what) {
    String found =
        kind == Kind.END ? "the end of the file. Was it cut short?" : Input.quote(token) + ".";
    return error("expected " + what + ", but found " + found);
  }

  boolean accept(String wanted) {
    boolean found = kind != Kind.TEXT && token.equalsIgnoreCase(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String wanted) {
    if (!accept(wanted)) {
      throw expected("'" + wanted + "'");
    }
  }

  String name() {
    if (kind != Kind.NAME) {
      throw expected("a name");
    }
    return advance();
  }

  /** Passes the words on a line that describe the name before them. */
  void skipDescription(int onLine) {
    while (line == onLine && (kind == Kind.NAME || kind == Kind.TEXT)) {
      advance();
    }
  }

  /** Returns the current token, and moves to the next. */
  String advance() {
    String passed = token;
    skipBlanks();
    int start = at;
    kind = at == text.length() ? Kind.END : scan(text.charAt(at++));
    token = text.substring(start, at);
    return passed;
  }

  private Kind scan(char first) {
    if (Character.isLetter(first) || first == '%') {
      while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_' || peek(0) == '%') {
        at++;
      }
      return Kind.NAME;
    }
    if (isDigit(first) || (first == '.' && isDigit(peek(0)))) {
      while (isDigit(peek(0)) || peek(0) == '.') {
        at++;
      }
      if (peek(0) == 'e' || peek(0) == 'E') {
        at += peek(1) == '-' || peek(1) == '+' ? 2 : 1;
        while (isDigit(peek(0))) {
          at++;
        }
      }
      return Kind.NUMBER;
    }
    if (first == '\'' || first == '"') {
      while (peek(0) != first) {
        if (peek(0) == '\n') {
          throw error("a quotation mark is not closed.");
        }
        at++;
      }
      at++;
      return Kind.TEXT;
    }
    if (first == '=' && Character.isLetter(peek(0)) && peek(1) == '=') {
      at += 2;
    } else if ((first == '.' || first == '*') && peek(0) == first) {
      at++;
    }
    return Kind.SYMBOL;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
  }

  private void skipBlanks() {
    while (at < text.length()) {
      char next = text.charAt(at);
      boolean opensLine = at == 0 || text.charAt(at - 1) == '\n';
      if (opensLine && next == '*') {
        restOfLine();
      } else if (opensLine && next == '$') {
        skipTo(directives.follow(restOfLine()));
      } else if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
        line += next == '\n' ? 1 : 0;
        at++;
      } else {
        return;
      }
    }
  }

  private String restOfLine() {
    int start = at;
    while (peek(0) != '\n') {
      at++;
    }
    return text.substring(start, at);
  }

  private void skipTo(String directive) {
    Source from = source();
    for (boolean found = directive.isEmpty(); !found; ) {
      if (at == text.length()) {
        throw new ModelException(
            from.prefix() + "no " + Input.quote("$" + directive) + " follows.");
      }
      at++;
      line++;
      String next = restOfLine();
      found = next.startsWith("$") && (GamsDirectives.on(next) + " ").startsWith(directive + " ");
    }
  }
}
