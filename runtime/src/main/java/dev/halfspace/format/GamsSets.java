package dev.halfspace.format;

import dev.halfspace.format.GamsLexer.Kind;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The plain sets of a GAMS file, such as {@code s1 / 1*6 /}: lists of labels, in lower case. */
final class GamsSets {
  static final String NOT_SCALAR =
      "this is no scalar model, as it uses a set, a parameter or an indexed equation."
          + " GAMS's Convert writes one that is.";

  /** Ranges let a tiny file promise a vast model. */
  private static final int MOST_LABELS = 1_000_000;

  private static final Pattern RANGE =
      Pattern.compile("([a-z_]*)([1-9]\\d{0,8}|0)\\*\\1([1-9]\\d{0,8}|0)");

  private final GamsLexer in;
  private final Map<String, Map<String, Integer>> places = new HashMap<>();
  private long labels;

  GamsSets(GamsLexer in) {
    this.in = in;
  }

  /** Reads what follows a set's name in its declaration. */
  void declare(String name) {
    Map<String, Integer> members = new LinkedHashMap<>();
    in.skipDescription(in.source().line());
    if (places.put(GamsLexer.keyOf(name), members) != null || !in.accept("/")) {
      throw in.error(NOT_SCALAR);
    }
    do {
      String label = label();
      if (in.accept("*")) {
        addRange(label + "*" + label(), members);
      } else {
        members.putIfAbsent(label, members.size());
      }
    } while (in.accept(","));
    in.expect("/");
  }

  boolean has(String name) {
    return places.containsKey(name);
  }

  /** Reads the name of a set. */
  String name() {
    if (!has(in.key())) {
      throw in.expected("a declared set");
    }
    return GamsLexer.keyOf(in.name());
  }

  /** Returns a set's labels in order, each of which is to become a variable. */
  Collection<String> expand(String set) {
    count(members(set).size());
    return members(set).keySet();
  }

  /** Reads a label, and returns its place in a set. */
  int place(String set) {
    String label = label();
    Integer place = members(set).get(label);
    if (place == null) {
      throw in.error("the set " + set + " has no label " + Input.quote(label) + ".");
    }
    return place;
  }

  private Map<String, Integer> members(String set) {
    return Objects.requireNonNull(places.get(set));
  }

  private String label() {
    Kind kind = in.kind();
    if (kind == Kind.SYMBOL || kind == Kind.END) {
      throw in.expected("a label");
    }
    String text = GamsLexer.keyOf(in.advance());
    return kind == Kind.TEXT ? text.substring(1, text.length() - 1) : text;
  }

  private void addRange(String text, Map<String, Integer> members) {
    Matcher range = RANGE.matcher(text);
    int first = range.matches() ? Integer.parseInt(range.group(2)) : 0;
    int last = range.matches() ? Integer.parseInt(range.group(3)) : -1;
    if (first > last) {
      throw in.error(Input.quote(text) + " is not a rising range, such as 1*9 or s1*s9.");
    }
    count(last - first + 1);
    for (int k = first; k <= last; k++) {
      members.putIfAbsent(range.group(1) + k, members.size());
    }
  }

  private void count(int more) {
    labels += more;
    if (labels > MOST_LABELS) {
      throw in.error("sets expand to more than " + MOST_LABELS + " labels and variables.");
    }
  }
}
