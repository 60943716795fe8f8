package dev.halfspace.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.halfspace.format.Input;
import dev.halfspace.problem.ModelException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A value in a JSON file, with its line.
 *
 * @param token what kind of value it is
 * @param text a scalar as it was written
 */
record Datum(JsonToken token, String text, List<Datum> items, Map<String, Datum> fields, int line) {
  /** The deepest nesting of arrays and objects. */
  static final int MAX_DEPTH = 100;

  static Datum read(Path file) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Python writes Infinity without quotes.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();
    try (JsonParser json = factory.createParser(Input.text(file))) {
      try {
        if (json.nextToken() != JsonToken.START_OBJECT) {
          throw malformed(file, json, "the data must be one object, in braces");
        }
        Datum root = read(json);
        if (json.nextToken() != null) {
          throw malformed(file, json, "there is more after the closing brace");
        }
        return root;
      } catch (JsonProcessingException e) {
        // Jackson goes on to name its own settings, which users cannot reach.
        String cause =
            e.getOriginalMessage().split(" \\((for|start)|: enable|, from `| \\(not rec", 2)[0];
        throw malformed(file, json, cause.replaceFirst("\\((\\d+)$", "of $1"));
      }
    } catch (IOException e) {
      throw new ModelException(file + ": cannot read the file: " + e.getMessage(), e);
    }
  }

  private static ModelException malformed(Path file, JsonParser json, String cause) {
    String field = json.getParsingContext().pathAsPointer().toString();
    return new ModelException(
        "%s:%s: malformed JSON%s: %s."
            .formatted(
                file,
                json.currentLocation().getLineNr(),
                field.isEmpty() || field.length() > 100 ? "" : " at " + field,
                cause));
  }

  private static Datum read(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    int line = json.currentTokenLocation().getLineNr();
    if (token == JsonToken.START_ARRAY) {
      List<Datum> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(json));
      }
      return new Datum(token, "an array", items, Map.of(), line);
    }
    if (token == JsonToken.START_OBJECT) {
      Map<String, Datum> fields = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        fields.put(name, read(json));
      }
      return new Datum(token, "an object", List.of(), fields, line);
    }
    return new Datum(token, json.getText(), List.of(), Map.of(), line);
  }

  /** Returns the value as a message shows it. */
  String shown() {
    String brief = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return token == JsonToken.VALUE_STRING ? "the text \"" + brief + "\"" : brief;
  }
}
