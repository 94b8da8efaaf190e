package org.headroom.exchange.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;

/** Walks the elements of an XML file. No DOCTYPE is read, so no entity is ever resolved. */
public final class XmlInput implements Located {
  private final Place file;
  private final MeteredReader text;
  private final XMLStreamReader xml;
  private final boolean skipsDoctype;
  private int depth;
  private int blankLines;

  private XmlInput(Place file, MeteredReader text, boolean skipsDoctype)
      throws XMLStreamException, IOException {
    this.skipsDoctype = skipsDoctype;
    this.file = file;
    this.text = text;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    xml = factory.createXMLStreamReader(afterBlankLines(text));
  }

  /** Hands the root element to {@code reader}, then checks the rest of the file. */
  public static void read(InputFile source, Consumer<XmlInput> reader) {
    source.read(text -> read(source.place(), text, false, reader));
  }

  /** The same for a format whose files all have a DOCTYPE, which is otherwise refused. */
  public static void readSkippingDoctype(InputFile source, Consumer<XmlInput> reader) {
    source.read(text -> read(source.place(), text, true, reader));
  }

  /** The same for a part of a workbook, which the caller closes. */
  public static void read(InputFile source, InputStream part, Consumer<XmlInput> reader)
      throws IOException {
    MeteredReader text =
        new MeteredReader(part, StandardCharsets.UTF_8, source.place(), 0, Progress.NONE);
    read(source.place(), text, false, reader);
  }

  private static void read(
      Place file, MeteredReader text, boolean skipsDoctype, Consumer<XmlInput> reader)
      throws IOException {
    try {
      XmlInput input = new XmlInput(file, text, skipsDoctype);
      while (input.next() != XMLStreamConstants.END_DOCUMENT) {
        if (input.xml.isStartElement() && input.depth == 1) {
          reader.accept(input);
        }
      }
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  /** Calls {@code visitor} at each child of the current element; it need not read to the end. */
  public void children(Runnable visitor) {
    int parent = depth;
    while (depth >= parent) {
      if (next() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
        visitor.run();
      }
    }
  }

  /** The {@link #text} of each child of the current element. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    children(() -> texts.add(text()));
    return texts;
  }

  /** All text in the current element, trimmed. */
  public String text() {
    StringBuilder content = new StringBuilder();
    int element = depth;
    while (depth >= element) {
      if (next() == XMLStreamConstants.CHARACTERS) {
        content.append(xml.getText());
      }
      if (content.length() > Limits.ITEM_CHARS) {
        throw error("a value is above the limit of %s characters.", Units.count(Limits.ITEM_CHARS));
      }
    }
    return content.toString().strip();
  }

  /** The current element's name without its prefix. */
  public String name() {
    return xml.getLocalName();
  }

  /** An attribute, trimmed; empty if it is absent. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
  }

  /** Whether an attribute is there and says yes. */
  public boolean isTrue(String name) {
    String value = attribute(name);
    return "1".equals(value) || "true".equals(value);
  }

  /** An attribute that must be there. */
  public String required(String name) {
    String value = attribute(name);
    if (value.isEmpty()) {
      throw error("<%s> lacks the attribute %s.", name(), name);
    }
    return value;
  }

  @Override
  public Place place() {
    return new Place(file.file(), blankLines + (long) xml.getLocation().getLineNumber());
  }

  private int next() {
    int event;
    try {
      text.startItem(xml.getLocation().getLineNumber());
      event = xml.next();
    } catch (XMLStreamException e) {
      throw malformed(new Place(file.file(), blankLines), e);
    }
    if (event == XMLStreamConstants.DTD && !skipsDoctype) {
      throw error("a DOCTYPE is not read, as it can pull in other files. Remove it.");
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      Limits.requireShallow(++depth, this, "elements");
    }
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  /** XML allows nothing before its declaration, but pasting often leaves a blank line there. */
  private Reader afterBlankLines(Reader in) throws IOException {
    PushbackReader rest = new PushbackReader(in);
    int letter = rest.read();
    for (; Character.isWhitespace(letter); letter = rest.read()) {
      blankLines += letter == '\n' ? 1 : 0;
    }
    if (letter >= 0) {
      rest.unread(letter);
    }
    return rest;
  }

  private static InputException malformed(Place start, XMLStreamException cause) {
    long line = cause.getLocation() == null ? 0 : cause.getLocation().getLineNumber();
    String reason = String.valueOf(cause.getMessage()).replaceFirst("(?s).*Message: ", "");
    return new Place(start.file(), start.line() + line)
        .error("the XML is broken or cut short: " + reason);
  }
}
