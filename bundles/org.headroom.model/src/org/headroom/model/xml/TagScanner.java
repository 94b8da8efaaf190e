package org.headroom.model.xml;

/**
 * Finds where tags start and end, which an XML parser does not tell. It follows behind the parser,
 * so the text that it passes is known to be well-formed, and it only catches up when it is asked.
 */
final class TagScanner {
  private final String text;
  private int start;
  private int end;
  private int line = 1;
  private int depth;

  /** The starts and ends of elements that it has yet to scan; a self-closing tag is both. */
  private int behind;

  TagScanner(String text) {
    this.text = text;
  }

  /** Moves past the next start or end of an element. */
  void pass() {
    behind++;
  }

  /** Moves on until only so many elements are open, and returns the position after that tag. */
  int passToDepth(int open) {
    catchUp();
    while (depth > open) {
      next();
    }
    behind = 0;
    return end;
  }

  int start() {
    catchUp();
    return start;
  }

  /** The line on which the tag starts. */
  int line() {
    catchUp();
    return line;
  }

  /** The line of one of the tag's attributes. */
  int lineOf(String attribute) {
    return line() + linesInto(text, start(), attribute);
  }

  /** The line of the first thing after this tag that is neither space nor a comment. */
  int lineOfText() {
    catchUp();
    int at = skipSpace(text, end);
    while (text.startsWith("<!--", at) || text.startsWith("<?", at)) {
      at = skipSpace(text, endOfAside(at));
    }
    return line + lineBreaks(text, start, at);
  }

  /** How many lines below the start of its tag an attribute stands. */
  static int linesInto(String text, int tagStart, String attribute) {
    return StartTag.at(text, tagStart)
        .attribute(attribute)
        .map(found -> lineBreaks(text, tagStart, found.valueStart()))
        .orElse(0);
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

  private void catchUp() {
    while (behind > 0) {
      next();
    }
  }

  private void next() {
    int at = text.indexOf('<', end);
    while (text.charAt(at + 1) == '!' || text.charAt(at + 1) == '?') {
      at = text.indexOf('<', endOfAside(at));
    }
    line += lineBreaks(text, start, at);
    start = at;
    end = endOfTag(text, at);
    if (text.charAt(end - 2) == '/') {
      behind -= 2;
    } else {
      behind--;
      depth += text.charAt(start + 1) == '/' ? -1 : 1;
    }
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
