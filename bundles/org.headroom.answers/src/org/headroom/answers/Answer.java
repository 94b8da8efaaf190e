package org.headroom.answers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.headroom.answers.chart.Chart;

/**
 * All that is said in answer to one question.
 *
 * @param title the question in a few words, such as "Upgrade plan"
 * @param headline the answer itself
 * @param notes what to read next
 * @param exhibits the tables and charts, in reading order
 * @param footnotes small print: what terms and signs mean
 * @param warnings those of the methods
 */
public record Answer(
    String title,
    Note headline,
    List<Note> notes,
    List<Exhibit> exhibits,
    List<String> footnotes,
    List<String> warnings) {
  /** Copies the lists. */
  public Answer {
    notes = List.copyOf(notes);
    exhibits = List.copyOf(exhibits);
    footnotes = List.copyOf(footnotes);
    warnings = List.copyOf(warnings);
  }

  /** Starts an answer from its headline. */
  public static Builder of(String title, Tone tone, String headline) {
    return new Builder(title, new Note(tone, headline));
  }

  /** Its tables. Those without rows are among them, so that a view keeps its tabs. */
  public List<Table> tables() {
    return exhibits.stream().filter(Table.class::isInstance).map(Table.class::cast).toList();
  }

  /** Its charts. */
  public List<Chart> charts() {
    return exhibits.stream().filter(Chart.class::isInstance).map(Chart.class::cast).toList();
  }

  /** The same answer with some words before its headline. */
  public Answer prefixed(String words) {
    return restart(words).build();
  }

  /** The same answer followed by another, whose headline becomes a note. */
  public Answer and(Answer other) {
    return restart("").include(other).build();
  }

  /** The same answer with one more table or chart. */
  public Answer with(Exhibit exhibit) {
    return restart("").show(exhibit).build();
  }

  private Builder restart(String prefix) {
    return of(title, headline.tone(), prefix + headline.text()).addBody(this);
  }

  /** Collects an answer. Empty and repeated sentences are left out. */
  public static final class Builder {
    private final String title;
    private final Note headline;
    private final Set<Note> notes = new LinkedHashSet<>();
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final Set<String> footnotes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private Builder(String title, Note headline) {
      this.title = title;
      this.headline = headline;
    }

    /** Adds a plain note. */
    public Builder note(String text) {
      return note(Tone.PLAIN, text);
    }

    /** Adds a note. */
    public Builder note(Tone tone, String text) {
      if (!text.isBlank()) {
        notes.add(new Note(tone, text.strip()));
      }
      return this;
    }

    /** Adds a plain note where a condition holds. */
    public Builder noteIf(boolean condition, String text) {
      return noteIf(condition, Tone.PLAIN, text);
    }

    /** Adds a note where a condition holds. */
    public Builder noteIf(boolean condition, Tone tone, String text) {
      return condition ? note(tone, text) : this;
    }

    /** Adds a table. */
    public Builder show(TableBuilder<?> table) {
      return show(table.build());
    }

    /** Adds a table or a chart. */
    public Builder show(Exhibit exhibit) {
      exhibits.add(exhibit);
      return this;
    }

    /** Adds small print. */
    public Builder footnote(String text) {
      return footnoteIf(true, text);
    }

    /** Adds small print where a condition holds. */
    public Builder footnoteIf(boolean condition, String text) {
      if (condition) {
        footnotes.add(text);
      }
      return this;
    }

    /** Adds warnings. */
    public Builder warnings(Collection<String> more) {
      warnings.addAll(more);
      return this;
    }

    /** Adds another answer, whose headline becomes a note. */
    public Builder include(Answer other) {
      return note(other.headline.text()).addBody(other);
    }

    private Builder addBody(Answer other) {
      notes.addAll(other.notes);
      exhibits.addAll(other.exhibits);
      footnotes.addAll(other.footnotes);
      return warnings(other.warnings);
    }

    /** The answer. */
    public Answer build() {
      List<String> smallPrint = List.copyOf(footnotes);
      return new Answer(
          title, headline, List.copyOf(notes), exhibits, smallPrint, List.copyOf(warnings));
    }
  }
}
