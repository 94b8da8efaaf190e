package org.headroom.exchange.graph;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.headroom.exchange.graph.AttributeGraph.Property;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.MeteredReader;
import org.headroom.exchange.input.Place;

/** Reads GML: keys followed by numbers, quoted text or bracketed lists. */
final class GmlReader implements Located {
  private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*");

  private static final List<String> DRAWN = List.of("x", "y", "sourceArrow", "targetArrow");

  private final InputFile source;
  private MeteredReader text;
  private Reader in;
  private int letter = ' ';
  private long line = 1;
  private int depth;
  private AttributeGraph graph;
  private boolean byYed;

  private GmlReader(InputFile source) {
    this.source = source;
  }

  static AttributeGraph read(InputFile source) {
    GmlReader reader = new GmlReader(source);
    source.read(reader::start);
    if (reader.graph == null) {
      throw source.error("this GML file holds no graph.");
    }
    reader.graph.drawn = reader.byYed;
    return reader.graph;
  }

  @Override
  public Place place() {
    return source.at(line);
  }

  private void start(MeteredReader whole) throws IOException {
    text = whole;
    in = new BufferedReader(whole);
    list(null, null);
  }

  /** Reads up to the closing bracket, into {@code item} or the graphics of {@code drawn}. */
  private void list(AttributeGraph.Item item, AttributeGraph.Item drawn) throws IOException {
    for (skipBlanks(); letter != (depth == 0 ? -1 : ']'); skipBlanks()) {
      String key = word();
      if (!KEY.matcher(key).matches()) {
        throw error("a key was expected, not %q.", key);
      }
      skipBlanks();
      if (letter == '[') {
        Limits.requireShallow(++depth, this, "lists");
        advance();
        list(
            open(key.toLowerCase(Locale.ROOT), item),
            byYed && "graphics".equals(key) ? item : null);
        advance();
        depth--;
      } else {
        String value = letter == '"' ? quoted() : word();
        if (item != null) {
          item.put(key, value);
        } else if (drawn != null && DRAWN.contains(key)) {
          drawn.draw(Property.drawn(key), value);
        }
        byYed |= depth == 0 && "Creator".equals(key) && "yFiles".equals(value);
      }
    }
  }

  private AttributeGraph.Item open(String key, AttributeGraph.Item parent) {
    if (depth == 1 && "graph".equals(key)) {
      if (graph != null) {
        throw error("a second graph. Give each network a file of its own.");
      }
      graph = new AttributeGraph(place());
      return graph.whole;
    }
    if (graph == null || parent != graph.whole) {
      return null;
    }
    return switch (key) {
      case "node" -> graph.addNode(place());
      case "edge" -> graph.addEdge(place());
      default -> null;
    };
  }

  private String word() throws IOException {
    StringBuilder word = new StringBuilder();
    for (; letter > ' ' && letter != '[' && letter != ']' && letter != '"'; advance()) {
      word.append((char) letter);
    }
    if (word.isEmpty()) {
      throw error(
          letter < 0
              ? "the file ends before its closing bracket. Is it cut short?"
              : "a key or value was expected before " + (char) letter + ".");
    }
    return word.toString();
  }

  private String quoted() throws IOException {
    long start = line;
    StringBuilder value = new StringBuilder();
    for (advance(); letter != '"'; advance()) {
      if (letter < 0) {
        throw source.at(start).error("this quote is never closed. Is the file cut short?");
      }
      value.append((char) letter);
    }
    advance();
    return Entities.resolve(value);
  }

  private void skipBlanks() throws IOException {
    text.startItem(line);
    boolean comment = false;
    for (; letter >= 0 && (comment || letter <= ' ' || letter == '#'); advance()) {
      comment = letter == '#' || (comment && letter != '\n' && letter != '\r');
    }
  }

  private void advance() throws IOException {
    int previous = letter;
    letter = in.read();
    line += previous == '\n' || (previous == '\r' && letter != '\n') ? 1 : 0;
  }
}
