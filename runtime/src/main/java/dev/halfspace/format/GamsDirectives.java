package dev.halfspace.format;

import dev.halfspace.problem.ModelException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the dollar directives of a GAMS file, as GAMS does when it is given no parameters. */
final class GamsDirectives {
  private static final int LONGEST = 1000;
  private static final Pattern FOR_THE_LISTING =
      Pattern.compile(
          "((on|off)(listing|digit|symxref|symlist|uellist|uelxref|empty|upper|dollar)\\s*)+"
              + "|(s?title|eject|hidden|label|log|remark)\\b.*");
  private static final Pattern SET = Pattern.compile("set(?:global|local)?\\s+(\\w+)\\s*(.*)");
  private static final Pattern JUMP = Pattern.compile("goto\\s+(\\S+)");
  private static final Pattern CONDITIONAL =
      Pattern.compile("ifi?\\s+(not\\s+)?(?:set\\s+(\\w+)|([^\\s=]+)\\s*==\\s*(\\S+))\\s+(\\$.*)");
  private static final Pattern REFERENCE = Pattern.compile("%([\\w.]+)%");

  private final Function<String, ModelException> error;

  /** MINLPLib's files include the file that the user parameter u1 names, if there is one. */
  private final Map<String, String> settings = new HashMap<>(Map.of("gams.u1", ""));

  GamsDirectives(Function<String, ModelException> error) {
    this.error = error;
  }

  /** Returns the directive on a line: in lower case, without its dollar, with single spaces. */
  static String on(String line) {
    return GamsLexer.keyOf(line.substring(1).strip()).replaceAll("\\s+", " ");
  }

  /** Follows a line's directive. Returns the one up to which lines are skipped, or nothing. */
  String follow(String line) {
    if (line.length() > LONGEST) {
      throw unsupported(line);
    }
    String directive = on(line);
    for (Matcher when = CONDITIONAL.matcher(directive); when.matches(); when.reset(directive)) {
      if (holds(when, line) == (when.group(1) != null)) {
        return "";
      }
      directive = on(when.group(5));
    }
    Matcher set = SET.matcher(directive);
    Matcher jump = JUMP.matcher(directive);
    if (directive.startsWith("ontext")) {
      return "offtext";
    } else if (jump.matches()) {
      return "label " + expand(jump.group(1));
    } else if (set.matches()) {
      settings.put(set.group(1), expand(set.group(2)));
    } else if (!FOR_THE_LISTING.matcher(directive).matches()) {
      throw unsupported(line);
    }
    return "";
  }

  /** Returns a word without its quotes, and with the value of each {@code %name%} that is set. */
  String expand(String word) {
    String value =
        REFERENCE
            .matcher(word.replaceAll("['\"]", ""))
            .replaceAll(
                r -> Matcher.quoteReplacement(settings.getOrDefault(r.group(1), r.group())));
    if (value.length() > LONGEST) {
      throw unsupported(word);
    }
    return value;
  }

  private boolean holds(Matcher when, String line) {
    if (when.group(2) != null) {
      return settings.containsKey(when.group(2));
    }
    String left = expand(when.group(3));
    String right = expand(when.group(4));
    if (left.contains("%") || right.contains("%")) {
      throw unsupported(line);
    }
    return left.equals(right);
  }

  private ModelException unsupported(String line) {
    return error.apply("the directive " + Input.quote(line.strip()) + " is not supported.");
  }
}
