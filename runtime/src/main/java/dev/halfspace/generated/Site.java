package dev.halfspace.generated;

import dev.halfspace.graph.Source;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A point of the source, reached through one chain of calls. */
final class Site {
  final Source source;
  private final TreeMap<Long, Site> inner = new TreeMap<>();

  Site(Source source) {
    this.source = source;
  }

  /** Returns a point inside the method that is called here. */
  Site inner(String file, int line, int column) {
    long position = ((long) line << Integer.SIZE) + column;
    Site site = inner.get(position);
    if (site == null) {
      site = new Site(new Source(file, line));
      inner.put(position, site);
    }
    return site;
  }

  /** Numbers some of the sites under this one from 1, in the order of the source. */
  Map<Site, Integer> number(Set<Site> wanted) {
    Map<Site, Integer> numbers = new HashMap<>();
    ArrayDeque<Site> pending = new ArrayDeque<>();
    for (Site site = this; site != null; site = pending.poll()) {
      if (wanted.contains(site)) {
        numbers.put(site, numbers.size() + 1);
      }
      for (Site next : site.inner.descendingMap().values()) {
        pending.push(next);
      }
    }
    return numbers;
  }
}
