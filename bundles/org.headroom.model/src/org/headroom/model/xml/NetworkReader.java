package org.headroom.model.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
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
public final class NetworkReader {
  private static final int BLOCK = 1 << 18;
  private static final String LOCALE = "http://apache.org/xml/properties/locale";
  private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";

  private NetworkReader() {}

  /**
   * Reads a network, faults and all, and attaches its {@link Origin}.
   *
   * @throws UnreadableException if it is not well-formed XML of our format, or past the {@link
   *     FileLimits}
   */
  public static Network read(InputStream in, String name) throws IOException {
    return read(decode(in, 0), name);
  }

  /** The same for a file, or for a pipe or device. */
  public static Network read(Path file) throws IOException {
    long size = Files.isRegularFile(file) ? Files.size(file) : 0;
    FileLimits.checkSize(size);
    try (InputStream in = Files.newInputStream(file)) {
      return read(decode(in, (int) size), file.toString());
    }
  }

  /** The bytes are let go before the model is built. Small reads spare a native buffer as large. */
  private static SourceText decode(InputStream in, int expected) throws IOException {
    byte[] bytes = new byte[expected];
    int length = 0;
    for (int read = 1; read > 0; length += read) {
      read = in.readNBytes(bytes, length, Math.min(BLOCK, expected - length));
    }
    byte[] rest = in.readNBytes(FileLimits.BYTES.most() + 1 - length);
    FileLimits.checkSize((long) length + rest.length);
    if (length < expected || rest.length > 0) {
      bytes =
          length == 0
              ? rest
              : ByteBuffer.allocate(length + rest.length).put(bytes, 0, length).put(rest).array();
    }
    return SourceText.decode(bytes);
  }

  static Network read(SourceText source, String name) {
    String text = source.text();
    FileLimits.checkTags(text);
    NetworkBuilder builder = new NetworkBuilder(name, source);
    // XML allows nothing before its declaration, but a blank line there does no harm.
    int first = TagScanner.skipSpace(text, 0);
    try (StringReader characters = new StringReader(text.substring(first))) {
      parser(builder).parse(new InputSource(characters));
    } catch (SAXParseException e) {
      int line = TagScanner.lineBreaks(text, 0, first) + Math.max(1, e.getLineNumber());
      throw new UnreadableException(line, explain(e.getMessage()));
    } catch (SAXException | IOException e) {
      throw new UnreadableException(builder.line(), "the XML after this point is not well-formed.");
    }
    return builder.finish();
  }

  private static XMLReader parser(NetworkBuilder builder) {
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
