package dev.halfspace.samples.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Java in a page of the manual. A block is imports, classes or statements; a {@code text} block
 * right after it is what it prints, or what the compiler says about it.
 */
record Page(String imports, List<Page.Example> examples) {
  record Example(String code, String shown) {
    private static final Pattern CLASS = Pattern.compile("(?m)^class (\\w+)");

    /** Returns the name of its first class, or nothing for statements. */
    String className() {
      Matcher found = CLASS.matcher(code);
      return found.find() ? found.group(1) : "";
    }
  }

  static Page read(String name) throws IOException {
    String text = Files.readString(Path.of(System.getProperty("halfspace.root"), "docs", name));
    Matcher block =
        Pattern.compile("(?s)```java\n(.*?)```\n(?:\n```text\n(.*?)```)?")
            .matcher(text.replace("\r", ""));
    String imports = "";
    List<Example> examples = new ArrayList<>();
    while (block.find()) {
      if (block.group(1).startsWith("import ")) {
        imports = block.group(1).replace('\n', ' ');
      } else {
        examples.add(new Example(block.group(1), Objects.requireNonNullElse(block.group(2), "")));
      }
    }
    return new Page(imports, examples);
  }
}
