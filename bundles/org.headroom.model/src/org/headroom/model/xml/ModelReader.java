package org.headroom.model.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.headroom.model.network.Network;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Runs the JDK's XML parser over a file, with no access to anything else. */
public final class ModelReader {
  private static final String LOCALE = "http://apache.org/xml/properties/locale";
  private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";

  private ModelReader() {}

  /**
   * Reads a network, faults and all, and attaches its {@link Origin}.
   *
   * @throws Unreadable if it is not well-formed XML of our format, or past the {@link Limits}
   */
  public static Network read(InputStream in, String name) throws IOException {
    return read(in.readNBytes(Limits.BYTES + 1), name);
  }

  /** The same for bytes in memory. */
  public static Network read(byte[] bytes, String name) {
    Limits.checkSize(bytes.length);
    SourceText source = SourceText.decode(bytes);
    String text = source.text();
    Limits.checkTags(text);
    ModelBuilder builder = new ModelBuilder(name, source);
    // XML allows nothing before its declaration, but a blank line there does no harm.
    int first = TagScanner.skipSpace(text, 0);
    try (StringReader characters = new StringReader(text.substring(first))) {
      parser(builder).parse(new InputSource(characters));
    } catch (SAXParseException e) {
      int line = TagScanner.lineBreaks(text, 0, first) + Math.max(1, e.getLineNumber());
      throw new Unreadable(line, explain(e.getMessage()));
    } catch (SAXException | IOException e) {
      throw new Unreadable(builder.line(), "the XML after this point is not well-formed.");
    }
    return builder.finish();
  }

  private static XMLReader parser(ModelBuilder builder) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty(LOCALE, Locale.ROOT);
      // The builder refuses a DOCTYPE, so these would count nothing but "&amp;" and its like.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setProperty(LEXICAL_HANDLER, builder);
      parser.setContentHandler(builder);
      parser.setErrorHandler(builder);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
    }
  }

  private static String explain(String message) {
    if (message.contains("within the same entity") || message.contains("Premature end")) {
      return "the file ends before </headroom:Network>. It may have been cut short.";
    }
    if (message.contains("entity") && !message.contains("JAXP")) {
      return "a '&' must be written as &amp; here. " + message;
    }
    if (message.contains("not allowed in prolog") || message.contains("in trailing section")) {
      return "there is text outside <headroom:Network>. Remove it, or put it in <!-- and -->.";
    }
    if (message.contains("Open quote")) {
      return "a value needs straight quotes, as in capacity=\"1 Gbit/s\". " + message;
    }
    if (message.contains("'<' character")) {
      return "a closing quote is missing here or above, or a '<' must be written as &lt;.";
    }
    return "this is not well-formed XML. " + message;
  }
}
