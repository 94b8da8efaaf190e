package org.headroom.exchange.sndlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Lines;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Place;

/** The sections of an SNDlib file: a keyword, then an entry on each line between brackets. */
final class NativeFile {
  /** A line's words without its brackets. */
  record Entry(List<String> words, Place place) implements Located {
    /** Throws unless the line has these words, or more. */
    void require(int count, String form) {
      if (words.size() < count) {
        throw place.error("this line should read \"%s\".", form);
      }
    }

    String word(int index) {
      return words.get(index);
    }
  }

  private static final Pattern WORD = Pattern.compile("[^\\s\\h()=]+");

  private final InputFile source;
  private final Map<String, List<Entry>> sections = new HashMap<>();
  private List<Entry> open;
  private long depth;

  private NativeFile(InputFile source) {
    this.source = source;
  }

  static NativeFile read(InputFile source) {
    NativeFile file = new NativeFile(source);
    Lines.each(
        source,
        (line, place) -> {
          Limits.require(place.line(), Limits.GRAPH_ELEMENTS, source, "the file", "lines");
          file.add(Names.clean(line.replaceFirst("#.*", "")), place);
        });
    if (file.depth != 0) {
      throw source.error("a bracket is never closed. Is the file cut short?");
    }
    if (!file.sections.containsKey("NODES") || !file.sections.containsKey("DEMANDS")) {
      throw source.error("an SNDlib network has NODES and DEMANDS. Is the file cut short?");
    }
    return file;
  }

  InputFile source() {
    return source;
  }

  List<Entry> section(String keyword) {
    return sections.getOrDefault(keyword, List.of());
  }

  /** The unit that the META section states, as in MBITPERSEC. */
  Optional<String> unit() {
    return section("META").stream()
        .filter(entry -> "unit".equals(entry.word(0)) && entry.words.size() == 2)
        .map(entry -> entry.word(1))
        .filter(unit -> unit.matches("[KMGT]?BITPERSEC"))
        .map(unit -> unit.replace("BITPERSEC", "bit/s").replace('K', 'k'))
        .findFirst();
  }

  private void add(String line, Place place) {
    if (line.startsWith("?")) {
      if (!line.matches(".*type: *network.*")) {
        throw place.error("this SNDlib file is a model or a solution. Import the network's file.");
      }
      return;
    }
    List<String> words = WORD.matcher(line).results().map(MatchResult::group).toList();
    if (depth == 0 && !line.isEmpty()) {
      if (words.size() != 1 || !line.contains("(")) {
        throw place.error("a section such as \"LINKS (\" was expected, not %q.", line);
      }
      open = sections.computeIfAbsent(words.get(0), key -> new ArrayList<>());
    } else if (!words.isEmpty()) {
      open.add(new Entry(words, place));
    }
    depth += line.chars().map(letter -> letter == '(' ? 1 : letter == ')' ? -1 : 0).sum();
  }
}
