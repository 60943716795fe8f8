package dev.halfspace;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of a problem's variables or rows, with their places. */
final class Names implements Serializable {
  private static final long serialVersionUID = 1;

  private final String kind;
  private final String[] names;
  private transient @Nullable Map<String, Integer> places;

  Names(String kind, String[] names) {
    this.kind = kind;
    this.names = names;
  }

  String get(int place) {
    return names[place];
  }

  synchronized int placeOf(String name) {
    if (places == null) {
      places = new HashMap<>();
      for (int k = 0; k < names.length; k++) {
        places.putIfAbsent(names[k], k);
      }
    }
    Integer place = places.get(name);
    if (place == null) {
      throw new IllegalArgumentException(
          "There is no " + kind + " '" + name + "'." + Spelling.hint(name, Arrays.asList(names)));
    }
    return place;
  }
}
