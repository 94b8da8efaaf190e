package org.headroom.report.svg;

/** Keeps users' text as text in SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** Text that is safe between tags and in a quoted attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\'' -> safe.append("&#39;");
        default -> safe.appendCodePoint(isAllowedInXml(c) ? c : ' ');
      }
    }
    return safe.toString();
  }

  private static boolean isAllowedInXml(int c) {
    return c >= ' ' && Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }
}
