package org.headroom.exchange.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file's bytes stand for text.
 *
 * @param assumed whether nothing in the file or from the user said so
 */
public record Encoding(Charset charset, boolean assumed) {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]{1,80}encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  /** What the file marks; else UTF-8 if it is valid; else the code page asked for or assumed. */
  static Encoding of(InputFile source, byte[] head, Charset requested) {
    Optional<Charset> marked = marked(head);
    if (marked.isPresent()) {
      return new Encoding(marked.get(), false);
    }
    // Text in a code page is hardly ever valid UTF-8, so one option can serve a mix of files.
    if (isUtf8(source)) {
      return new Encoding(StandardCharsets.UTF_8, false);
    }
    Optional<Charset> named = Optional.ofNullable(requested).or(() -> declared(head));
    if (named.isEmpty()) {
      requireWestern(source);
    }
    return new Encoding(named.orElse(Charset.forName("windows-1252")), named.isEmpty());
  }

  /** Western text has an accent here and there; other scripts come as runs of high bytes. */
  private static void requireWestern(InputFile source) {
    try (InputStream in = source.bytes()) {
      byte[] buffer = new byte[1 << 16];
      long line = 1;
      int run = 0;
      int previous = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int k = 0; k < count; k++) {
          int next = buffer[k] & 0xff;
          line += next == '\n' ? 1 : 0;
          run = next >= 0x80 && next != 0xa0 ? run + 1 : 0;
          boolean utf8 = previous >= 0xc2 && previous <= 0xc5 && next >= 0x80 && next < 0xc0;
          if (utf8 || run >= 3) {
            throw source
                .at(line)
                .error(
                    "the file is not valid UTF-8, and this line is no Western European text either."
                        + " Save it as UTF-8, or name its code page with --encoding, as in --encoding windows-1251.");
          }
          previous = next;
        }
      }
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  /** An encoding that is right at least for the ASCII in the head. */
  static Charset ofHead(byte[] head, Charset requested) {
    return marked(head).orElse(requested == null ? StandardCharsets.UTF_8 : requested);
  }

  static String withoutMark(String text) {
    return text.replaceFirst("^\ufeff+", "");
  }

  static boolean startsWith(byte[] head, String signature) {
    int length = Math.min(head.length, signature.length());
    return new String(head, 0, length, StandardCharsets.ISO_8859_1).equals(signature);
  }

  private static Optional<Charset> marked(byte[] head) {
    if (startsWith(head, "\u00ff\u00fe\0\0") || startsWith(head, "\0\0\u00fe\u00ff")) {
      return Optional.of(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
    }
    if (startsWith(head, "\u00ef\u00bb\u00bf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (startsWith(head, "\u00ff\u00fe") || mostlyZero(head, 1, 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(head, "\u00fe\u00ff") || mostlyZero(head, 0, 1)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** UTF-16 without a mark shows in the zero high bytes of its digits and separators. */
  private static boolean mostlyZero(byte[] head, int high, int low) {
    int ascii = 0;
    for (int k = 0; k + 1 < head.length; k += 2) {
      ascii += head[k + high] == 0 && head[k + low] != 0 ? 1 : 0;
    }
    return ascii > head.length / 6;
  }

  private static Optional<Charset> declared(byte[] head) {
    Matcher declaration = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
    return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
        ? Optional.of(Charset.forName(declaration.group(1)))
            .filter(charset -> !charset.name().startsWith("UTF"))
        : Optional.empty();
  }

  private static boolean isUtf8(InputFile source) {
    try (Reader in = new InputStreamReader(source.bytes(), StandardCharsets.UTF_8.newDecoder())) {
      in.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    } catch (IOException e) {
      throw source.failure(e);
    }
  }
}
