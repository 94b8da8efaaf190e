package org.headroom.model.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The parts of a well-formed start tag, as positions in the text.
 *
 * @param nameEnd after the element's name
 * @param attributes in the order written
 * @param end after the closing bracket
 */
record StartTag(int nameEnd, List<Attribute> attributes, int end) {
  /**
   * One attribute.
   *
   * @param name as written
   * @param start of the space before it
   * @param valueStart after its opening quote
   * @param end after its closing quote
   */
  record Attribute(String name, int start, int valueStart, int end) {
    String value(String text) {
      return Escapes.read(text.substring(valueStart, end - 1));
    }
  }

  static StartTag at(String text, int start) {
    int at = start;
    while (" \t\r\n/>".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    int nameEnd = at;
    List<Attribute> attributes = new ArrayList<>();
    while ("/>".indexOf(text.charAt(TagScanner.skipSpace(text, at))) < 0) {
      int equals = text.indexOf('=', at);
      int quote = TagScanner.skipSpace(text, equals + 1);
      int end = text.indexOf(text.charAt(quote), quote + 1) + 1;
      attributes.add(new Attribute(text.substring(at, equals).strip(), at, quote + 1, end));
      at = end;
    }
    return new StartTag(nameEnd, attributes, text.indexOf('>', at) + 1);
  }

  Optional<Attribute> attribute(String name) {
    return attributes.stream().filter(attribute -> attribute.name().equals(name)).findFirst();
  }
}
