package org.headroom.ui.results.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Exhibit;
import org.headroom.answers.Note;
import org.headroom.answers.Tone;
import org.headroom.answers.chart.Chart;
import org.headroom.core.support.Units;
import org.headroom.ui.widgets.Notice;

/** An answer's sentences: as many as a banner has room for, or all of them. */
final class AnswerSummary {
  private AnswerSummary() {}

  /**
   * The headline, then what fits in so many characters: the first note, what is worrying, the rest.
   * The link to all the words counts the worrying ones that are left out.
   */
  static Notice brief(Answer answer, int room, Runnable more) {
    List<Note> all = notes(answer);
    List<Note> byUrgency = new ArrayList<>(all);
    byUrgency
        .subList(Math.min(2, all.size()), all.size())
        .sort(Comparator.comparing(note -> !isWorrying(note)));
    List<Note> said = new ArrayList<>();
    int left = room;
    for (Note note : byUrgency) {
      left -= note.text().length() + 1;
      if (said.isEmpty() || left >= 0) {
        said.add(note);
      }
    }
    String text =
        all.stream().filter(said::contains).map(Note::text).collect(Collectors.joining(" "));
    return notice(all, text, all.stream().filter(note -> !said.contains(note)), more);
  }

  /** A chart in a low view needs all the height, unless something is worrying. */
  static Notice under(Chart chart, Answer answer, boolean low, Runnable more) {
    List<Note> all = notes(answer);
    List<Note> worrying = all.stream().filter(AnswerSummary::isWorrying).toList();
    String text = worrying.isEmpty() ? low ? "" : chart.caption() : worrying.get(0).text();
    return notice(all, text.split("(?<=\\.) ", 2)[0], worrying.stream().skip(1), more);
  }

  /** Everything, a paragraph each, with the captions and the small print. */
  static String whole(Answer answer, List<Exhibit> exhibits) {
    return Stream.of(
            notes(answer).stream().map(Note::text),
            exhibits.stream()
                .filter(exhibit -> !exhibit.caption().isEmpty())
                .map(exhibit -> name(exhibit) + ". " + exhibit.caption()),
            answer.footnotes().stream())
        .flatMap(sentences -> sentences)
        .collect(Collectors.joining("\n"));
  }

  static String name(Exhibit exhibit) {
    return exhibit.title().isEmpty() ? "Chart" : exhibit.title();
  }

  private static Notice notice(List<Note> all, String text, Stream<Note> leftOut, Runnable more) {
    long unsaid = leftOut.filter(AnswerSummary::isWorrying).count();
    Tone tone = all.stream().map(Note::tone).max(Comparator.naturalOrder()).orElseThrow();
    return Notice.of(tone, text)
        .offering(unsaid == 0 ? "More" : Units.count(unsaid, "warning", "warnings"), more);
  }

  private static List<Note> notes(Answer answer) {
    List<Note> all = new ArrayList<>(List.of(answer.headline()));
    all.addAll(answer.notes());
    answer.warnings().forEach(warning -> all.add(new Note(Tone.DOUBTFUL, warning)));
    return all;
  }

  private static boolean isWorrying(Note note) {
    return note.tone() == Tone.DOUBTFUL || note.tone() == Tone.BAD;
  }
}
