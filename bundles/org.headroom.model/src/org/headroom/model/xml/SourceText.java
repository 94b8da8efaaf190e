package org.headroom.model.xml;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The characters of a file, and how to turn them into the same bytes again.
 *
 * @param text without the byte-order mark
 * @param charset its encoding
 * @param marked whether it starts with a byte-order mark
 */
record SourceText(String text, Charset charset, boolean marked) {
  static final String MARK = "\ufeff";

  private static final int HEAD_BYTES = 400;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");

  /** UTF-32 comes first: its little-endian mark starts like that of UTF-16. */
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /**
   * Decodes by the byte-order mark, else by the width of the first character, else by the XML
   * declaration, else as UTF-8. Editors that change the encoding leave the declaration behind.
   */
  static SourceText decode(byte[] bytes) {
    if (startsWith(bytes, MARK, StandardCharsets.UTF_8)) {
      return decode(bytes, StandardCharsets.UTF_8, true);
    }
    for (Charset charset : WIDE) {
      for (String first : List.of(MARK, "<", " ", "\r", "\n")) {
        if (startsWith(bytes, first, charset)) {
          return decode(bytes, charset, MARK.equals(first));
        }
      }
    }
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    requireMarkup(head);
    Matcher declared = DECLARED.matcher(head);
    return decode(
        bytes, declared.lookingAt() ? narrow(declared.group(1)) : StandardCharsets.UTF_8, false);
  }

  /** The line end that the file uses. */
  String lineEnd() {
    int feed = text.indexOf('\n');
    if (feed < 0) {
      return text.indexOf('\r') < 0 ? "\n" : "\r";
    }
    return text.startsWith("\r", feed - 1) ? "\r\n" : "\n";
  }

  private static SourceText decode(byte[] bytes, Charset charset, boolean marked) {
    int start = marked ? MARK.getBytes(charset).length : 0;
    String text = new String(bytes, start, bytes.length - start, charset);
    int damage = text.indexOf('\ufffd');
    if (damage >= 0 && !isValid(bytes, charset)) {
      throw new UnreadableException(
          1 + TagScanner.lineBreaks(text, 0, damage),
          "this line is not valid "
              + charset.name()
              + " text. Save the file as UTF-8, or name its code page in the first line, as in"
              + " <?xml version=\"1.0\" encoding=\"windows-1252\"?>.");
    }
    requireMarkup(text);
    if (text.isBlank()) {
      throw new UnreadableException(
          0, "the file is empty. A model starts with <headroom:Network>.");
    }
    return new SourceText(text, charset, marked);
  }

  private static void requireMarkup(String text) {
    int first = TagScanner.skipSpace(text, 0);
    if (first < text.length() && text.charAt(first) != '<') {
      throw new UnreadableException(
          0,
          "this is not a Headroom model: it does not start with '<'."
              + " 'headroom import' reads other formats.");
    }
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(1 << 13);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** The declared encoding of a file whose declaration could be read as ASCII. */
  private static Charset narrow(String name) {
    try {
      Charset charset = Charset.forName(name);
      boolean plausible =
          charset.canEncode() && Arrays.equals("<".getBytes(charset), new byte[] {'<'});
      return plausible ? charset : StandardCharsets.UTF_8;
    } catch (IllegalArgumentException e) {
      throw new UnreadableException(
          1, "the encoding \"" + name + "\" is unknown. Save the file as UTF-8.");
    }
  }

  private static boolean startsWith(byte[] bytes, String text, Charset charset) {
    byte[] start = text.getBytes(charset);
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
