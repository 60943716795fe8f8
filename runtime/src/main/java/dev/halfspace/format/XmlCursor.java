package dev.halfspace.format;

import dev.halfspace.graph.Source;
import dev.halfspace.problem.ModelException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the elements of an XML file. It reads no other file, and expands no entity. */
final class XmlCursor {
  /** JDK 24 lowered these so far that ordinary models pass them. */
  private static final List<String> LIFTED_LIMITS =
      List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit");

  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"']((?!utf)[a-z][\\w-]*)[\"']");

  /** The number of characters in the file. */
  final int length;

  private final String file;
  private final XMLStreamReader xml;

  XmlCursor(Path path) {
    file = path.toString();
    String text = decode(path);
    length = text.length();
    // The JDK's parser prints, or throws what it should not, when it skips a malformed DTD.
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      long line = text.substring(0, doctype + 1).lines().count();
      throw new ModelException(
          file + ":" + line + ": a DOCTYPE is not allowed, as it could name other files.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    for (String limit : LIFTED_LIMITS) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    try {
      xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** The parser could decode too, but it prints when it cannot. */
  private static String decode(Path path) {
    byte[] bytes = Input.bytes(path);
    Matcher declared =
        CODE_PAGE.matcher(
            new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? new String(bytes, Charset.forName(declared.group(1)))
        : Input.decode(bytes, path);
  }

  Source source() {
    return new Source(file, Math.max(1, xml.getLocation().getLineNumber()));
  }

  ModelException error(String what) {
    return new ModelException(source().prefix() + what);
  }

  ModelException unsupported() {
    return error("the element <" + name() + "> is not supported here.");
  }

  /** Moves to the next start tag and returns true, or to the next end and returns false. */
  boolean enter() {
    while (true) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
      if (xml.isCharacters() && !xml.getText().isBlank()) {
        throw error("unexpected text " + Input.quote(xml.getText().strip()) + ".");
      }
    }
  }

  /** Like {@link #enter()}, where only one kind of child is allowed. */
  boolean enter(String child) {
    boolean entered = enter();
    if (entered && !name().equals(child)) {
      throw error("expected <" + child + ">, but found <" + name() + ">.");
    }
    return entered;
  }

  /** Leaves an element that has no more children. */
  void leave() {
    if (enter()) {
      throw unsupported();
    }
  }

  /** Leaves an element, whatever it holds. */
  void skip() {
    for (int depth = 1; depth > 0; ) {
      int event = next();
      depth += event == XMLStreamConstants.START_ELEMENT ? 1 : 0;
      depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** Refuses other attributes, as a misspelt bound would otherwise change the model in silence. */
  void allow(String... attributes) {
    for (int k = 0; k < xml.getAttributeCount(); k++) {
      if (!List.of(attributes).contains(xml.getAttributeLocalName(k))) {
        throw error("<" + name() + "> has no attribute '" + xml.getAttributeLocalName(k) + "'.");
      }
    }
  }

  String text(String attribute, String usual) {
    String value = xml.getAttributeValue(null, attribute);
    return value == null ? usual : value.strip();
  }

  /** Reads an attribute that may be infinite. */
  double bound(String attribute, double usual) {
    String value = xml.getAttributeValue(null, attribute);
    return value == null ? usual : parse(attribute, value);
  }

  /** Reads a finite attribute, which is required if {@code usual} is NaN. */
  double number(String attribute, double usual) {
    double value = bound(attribute, usual);
    if (!Double.isFinite(value)) {
      throw error("<" + name() + "> needs a finite number in '" + attribute + "'.");
    }
    return value;
  }

  int index(String attribute, int from, int end) {
    return whole(number(attribute, Double.NaN), attribute, from, end);
  }

  int whole(double value, String what, int from, int end) {
    if (value != Math.rint(value) || value < from || value >= end) {
      throw error(
          "%s is %s, but must be a whole number from %s to %s."
              .formatted(what, Decimals.write(value), from, end - 1));
    }
    return (int) value;
  }

  /** Reads the finite number that is an element's text, and leaves the element. */
  double content() {
    try {
      double value = parse("<" + name() + ">", xml.getElementText());
      if (Double.isInfinite(value)) {
        throw error("<" + name() + "> needs a finite number.");
      }
      return value;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private double parse(String what, String text) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value)) {
      throw error(what + " is " + Input.quote(text) + ", which is not a number.");
    }
    return value;
  }

  private int next() {
    try {
      return xml.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private ModelException malformed(XMLStreamException e) {
    String message = String.valueOf(e.getMessage());
    String cause = message.substring(message.indexOf('\n') + 1).replace("Message: ", "");
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
    return new ModelException(file + ":" + line + ": malformed XML: " + Names.oneLine(cause), e);
  }
}
