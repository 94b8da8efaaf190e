package org.headroom.core.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a file holds, told by its first bytes. The first kind that matches wins. */
public enum FileKind {
  PNG("a PNG image", "\\x89PNG"),
  WORKBOOK("a workbook or another zip archive", "PK\\x03\\x04"),
  MODEL("a Headroom model", FileKind.PROLOG + "<[^<]*urn:headroom:network"),
  PAGE("a web page", FileKind.PROLOG + "<(?i:!doctype html|html)"),
  SVG("an SVG image", FileKind.PROLOG + "<(?:!DOCTYPE )?svg"),
  TEST_RESULTS("test results", FileKind.PROLOG + "<testsuite"),
  XML("an XML document", FileKind.PROLOG + "<[!\\w]"),
  BASELINE("a Headroom baseline", "\\s*+\\{[^\\[]*\"headroom-baseline\""),
  JSON("JSON data", "\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+[{\\[\"])"),
  BINARY("binary data", "%PDF|[^\\x01-\\x08]*+[\\x01-\\x08]"),
  TEXT("a table or other text", "");

  private static final String PROLOG = "(?>\\s++|<\\?.*?\\?>|<!--.*?-->)*+";
  private static final int ENOUGH_BYTES = 1 << 16;
  private static final Pattern BYTE_ORDER_MARK_OR_PADDING =
      Pattern.compile("^(?:\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)|\\x00");

  private final String description;
  private final Pattern start;

  FileKind(String description, String start) {
    this.description = description;
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  static FileKind of(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String bytes = new String(in.readNBytes(ENOUGH_BYTES), StandardCharsets.ISO_8859_1);
      String text = BYTE_ORDER_MARK_OR_PADDING.matcher(bytes).replaceAll("");
      for (FileKind kind : values()) {
        if (kind.start.matcher(text).lookingAt()) {
          return kind;
        }
      }
      return TEXT;
    }
  }

  /** Whether it may replace what a file holds: its own kind, or a damaged file of its own name. */
  boolean mayReplace(FileKind old, Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean namedModel = name.endsWith(".headroom");
    if (namedModel && (old == TEXT || old == XML)) {
      return this == MODEL;
    }
    return old == this
        || this == BASELINE && name.endsWith(".baseline.json") && (old == TEXT || old == JSON);
  }

  String description() {
    return description;
  }
}
