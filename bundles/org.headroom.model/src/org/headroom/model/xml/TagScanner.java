package org.headroom.model.xml;

/**
 * Finds where tags start and end, which an XML parser does not tell. It follows behind the parser,
 * so the text that it passes is known to be well-formed.
 */
final class TagScanner {
  private final String text;
  private int start;
  private int end;
  private int line = 1;

  TagScanner(String text) {
    this.text = text;
  }

  /** Moves to the next start tag or end tag. */
  void next() {
    int at = text.indexOf('<', end);
    while (text.charAt(at + 1) == '!' || text.charAt(at + 1) == '?') {
      at = text.indexOf('<', endOfAside(at));
    }
    line += lineBreaks(text, start, at);
    start = at;
    end = endOfTag(text, at);
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** The line on which the tag starts. */
  int line() {
    return line;
  }

  boolean isSelfClosing() {
    return text.charAt(end - 2) == '/';
  }

  /** The line of the first thing after this tag that is neither space nor a comment. */
  int lineOfText() {
    int at = skipSpace(text, end);
    while (text.startsWith("<!--", at) || text.startsWith("<?", at)) {
      at = skipSpace(text, endOfAside(at));
    }
    return line + lineBreaks(text, start, at);
  }

  /** The position after the tag that starts at {@code start}. */
  static int endOfTag(String text, int start) {
    int at = start;
    for (char letter = text.charAt(at); letter != '>'; letter = text.charAt(++at)) {
      if (letter == '"' || letter == '\'') {
        at = text.indexOf(letter, at + 1);
      }
    }
    return at + 1;
  }

  static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static int lineBreaks(String text, int from, int to) {
    int breaks = 0;
    for (int at = from; at < to; at++) {
      char letter = text.charAt(at);
      if (letter == '\n' || (letter == '\r' && !text.startsWith("\n", at + 1))) {
        breaks++;
      }
    }
    return breaks;
  }

  /** The position after a comment, a processing instruction or a CDATA section. */
  private int endOfAside(int at) {
    if (text.startsWith("<!--", at)) {
      return text.indexOf("-->", at + "<!--".length()) + "-->".length();
    }
    String close = text.charAt(at + 1) == '?' ? "?>" : "]]>";
    return text.indexOf(close, at + 2) + close.length();
  }
}
