package org.headroom.answers;

import java.util.List;
import java.util.stream.Stream;
import org.headroom.answers.chart.Chart;

/**
 * All that is said in answer to one question. Each method that adds something returns a new answer.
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
  /** Copies the lists, without the empty notes and the repeated sentences. */
  public Answer {
    notes = notes.stream().filter(note -> !note.text().isEmpty()).distinct().toList();
    exhibits = List.copyOf(exhibits);
    footnotes = footnotes.stream().distinct().toList();
    warnings = warnings.stream().distinct().toList();
  }

  /** Starts an answer from its headline. */
  public static Answer of(String title, Tone tone, String headline) {
    return new Answer(title, new Note(tone, headline), List.of(), List.of(), List.of(), List.of());
  }

  /** Its tables, those without rows too. */
  public List<Table> tables() {
    return exhibits.stream().filter(Table.class::isInstance).map(Table.class::cast).toList();
  }

  /** Its charts. */
  public List<Chart> charts() {
    return exhibits.stream().filter(Chart.class::isInstance).map(Chart.class::cast).toList();
  }

  /** Adds some words before the headline. */
  public Answer prefixed(String words) {
    Note longer = new Note(headline.tone(), words + headline.text());
    return new Answer(title, longer, notes, exhibits, footnotes, warnings);
  }

  /** Adds plain notes. */
  public Answer notes(List<String> texts) {
    return withNotes(texts.stream().map(text -> new Note(Tone.PLAIN, text)).toList());
  }

  /** Adds a plain note. */
  public Answer note(String text) {
    return note(Tone.PLAIN, text);
  }

  /** Adds a note. */
  public Answer note(Tone tone, String text) {
    return withNotes(List.of(new Note(tone, text)));
  }

  /** Adds a plain note where a condition holds. */
  public Answer noteIf(boolean condition, String text) {
    return noteIf(condition, Tone.PLAIN, text);
  }

  /** Adds a note where a condition holds. */
  public Answer noteIf(boolean condition, Tone tone, String text) {
    return condition ? note(tone, text) : this;
  }

  /** Adds a table. */
  public Answer show(TableBuilder<?> table) {
    return show(table.build());
  }

  /** Adds a table or a chart. */
  public Answer show(Exhibit exhibit) {
    return showing(join(exhibits, List.of(exhibit)));
  }

  /** Replaces its tables and charts. */
  public Answer showing(List<Exhibit> others) {
    return new Answer(title, headline, notes, others, footnotes, warnings);
  }

  /** Adds small print. */
  public Answer footnote(String text) {
    return new Answer(title, headline, notes, exhibits, join(footnotes, List.of(text)), warnings);
  }

  /** Adds small print where a condition holds. */
  public Answer footnoteIf(boolean condition, String text) {
    return condition ? footnote(text) : this;
  }

  /** Adds warnings. */
  public Answer warnings(List<String> more) {
    return new Answer(title, headline, notes, exhibits, footnotes, join(warnings, more));
  }

  /** Adds another answer, whose headline becomes a note. */
  public Answer and(Answer other) {
    Answer both = note(other.headline.text()).withNotes(other.notes).warnings(other.warnings);
    for (String text : other.footnotes) {
      both = both.footnote(text);
    }
    return both.showing(join(exhibits, other.exhibits));
  }

  private Answer withNotes(List<Note> more) {
    return new Answer(title, headline, join(notes, more), exhibits, footnotes, warnings);
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
