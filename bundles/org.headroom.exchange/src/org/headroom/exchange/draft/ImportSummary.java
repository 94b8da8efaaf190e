package org.headroom.exchange.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headroom.core.support.Units;

/** What an import read, assumed, skipped and changed, and what the model still lacks. */
public final class ImportSummary {
  private static final int EXAMPLES = 3;

  /** A heading of the summary. */
  public enum Section {
    READ("Read"),
    ASSUMED("Assumed"),
    SKIPPED("Skipped"),
    CHANGED("Changed"),
    MISSING("Missing"),
    /** Guesses that could change the answer. The command line puts them on standard error. */
    WARNINGS("Warnings");

    private final String title;

    Section(String title) {
      this.title = title;
    }

    /** The heading for people. */
    public String title() {
      return title;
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

  /** Records what a file held. */
  public void read(String file, String format, String... counts) {
    note(Section.READ, file + " (" + format + "): " + String.join(", ", counts));
  }

  /** Records an assumption, once. */
  public void assumed(String what) {
    note(Section.ASSUMED, what);
  }

  /** Counts one more element for which an assumption was made. */
  public void assumed(String what, String example) {
    count(Section.ASSUMED, what, example);
  }

  /** Records something left out, once. */
  public void skipped(String what) {
    note(Section.SKIPPED, what);
  }

  /** Counts one more element that was left out. */
  public void skipped(String what, String example) {
    count(Section.SKIPPED, what, example);
  }

  /** Warns of a guess that could change the answer, once. Name the option that settles it. */
  public void warn(String what) {
    note(Section.WARNINGS, what);
  }

  /** Counts one more element that a warning concerns. */
  public void warn(String what, String example) {
    count(Section.WARNINGS, what, example);
  }

  /** Adds a line, once. */
  public void note(Section section, String line) {
    tally(section, line);
  }

  /** Counts one more case of {@code what}. */
  public void count(Section section, String what, String example) {
    Tally tally = tally(section, what);
    tally.count++;
    if (tally.examples.size() < EXAMPLES && !tally.examples.contains(example)) {
      tally.examples.add(example);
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

  private Tally tally(Section section, String what) {
    return sections
        .computeIfAbsent(section, key -> new LinkedHashMap<>())
        .computeIfAbsent(what, key -> new Tally());
  }
}
