package org.headroom.exchange.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.headroom.core.support.Units;

/** What an import read, assumed, skipped and changed, and what the model still lacks. */
public final class ImportSummary implements Notes {
  private static final int EXAMPLES = 3;

  /** A heading of the summary. */
  public enum Section {
    READ,
    ASSUMED,
    SKIPPED,
    CHANGED,
    MISSING,
    /** Guesses that could change the answer. The command line puts them on standard error. */
    WARNINGS;

    /** The heading for people. */
    public String title() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

  /** How often one thing happened, and the first few times. */
  private static final class Tally {
    private final List<String> examples = new ArrayList<>();
    private long count;

    String line(String what) {
      if (count == 0) {
        return what;
      }
      String more = count > examples.size() ? ", ..." : "";
      return what + ": " + Units.count(count) + " (" + String.join(", ", examples) + more + ")";
    }
  }

  private final Map<Section, Map<String, Tally>> sections = new EnumMap<>(Section.class);

  @Override
  public void note(Section section, String line, String example) {
    Tally tally =
        sections
            .computeIfAbsent(section, key -> new LinkedHashMap<>())
            .computeIfAbsent(line, key -> new Tally());
    if (example != null) {
      tally.count++;
      if (tally.examples.size() < EXAMPLES && !tally.examples.contains(example)) {
        tally.examples.add(example);
      }
    }
  }

  /** The lines under a heading. */
  public List<String> lines(Section section) {
    return sections.getOrDefault(section, Map.of()).entrySet().stream()
        .map(entry -> entry.getValue().line(entry.getKey()).replaceAll("\\p{Cc}", " "))
        .toList();
  }

  /** All lines under their headings, but for the warnings. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Section section : sections.keySet()) {
      if (section != Section.WARNINGS) {
        text.append(section.title()).append('\n');
        lines(section).forEach(line -> text.append("  ").append(line).append('\n'));
      }
    }
    return text.toString();
  }
}
