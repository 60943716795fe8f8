package dev.halfspace.cli;

import dev.halfspace.Option;

/** Describes the solver's options, from their table. */
final class OptionsPage {
  private OptionsPage() {}

  /** Returns the Markdown table of the reference page. */
  static String table() {
    StringBuilder table =
        new StringBuilder("| option | default | values | meaning |\n|---|---|---|---|\n");
    for (Option<?> option : Option.all()) {
      table.append(
          "| `%s` | `%s` | %s | %s |\n"
              .formatted(option.name(), usual(option), option.allowed(), option.description()));
    }
    return table.toString();
  }

  static String help(Option<?> option) {
    return option.description()
        + " Takes "
        + option.allowed()
        + ". Default: "
        + usual(option)
        + ".";
  }

  private static <T> String usual(Option<T> option) {
    return option.format(option.defaultValue());
  }
}
