package org.headroom.calibration.counters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.BadRows;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Lines;
import org.headroom.exchange.input.Place;

/** The logs of MRTG and the output of rrdtool fetch: a time and its values on each line. */
final class LineFormats {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final int MRTG_WORDS = 5;

  private LineFormats() {}

  /** After a line of raw counters: time, mean in, mean out, and the two maxima, in bytes/s. */
  static void mrtg(InputFile source, SeriesSink sink) {
    List<Optional<Recording>> series = new ArrayList<>();
    for (String title : List.of("in", "out")) {
      series.add(sink.open(title, source, Recording.Form.MRTG, Optional.of(TrafficUnit.BYTE_RATE)));
    }
    boolean[] first = {true};
    lines(
        source,
        (words, place) -> {
          if (words.length == MRTG_WORDS) {
            add(words, series, place);
          } else if (!first[0]) {
            throw place.error("a row of an MRTG log has five numbers. Is the file cut short?");
          }
          first[0] = false;
        });
  }

  /** After a line of names: the time with a colon, and a rate for each name. */
  static void fetched(InputFile source, SeriesSink sink) {
    List<Optional<Recording>> series = new ArrayList<>();
    lines(
        source,
        (words, place) -> {
          if (series.isEmpty()) {
            for (String name : words) {
              series.add(RrdFormats.openDataSource(name, source, sink));
            }
          } else if (words.length == series.size() + 1 && words[0].endsWith(":")) {
            words[0] = words[0].replace(":", "");
            add(words, series, place);
          } else {
            throw place.error(
                "this row lacks a time, or a value for each name. Is the file cut short?");
          }
        });
  }

  private static void add(String[] words, List<Optional<Recording>> series, Place place) {
    long time = SampleText.seconds(words[0], place);
    for (int k = 0; k < series.size(); k++) {
      if (series.get(k).isPresent()) {
        series.get(k).orElseThrow().add(time, SampleText.value(words[k + 1], place));
      }
    }
  }

  private static void lines(InputFile source, BiConsumer<String[], Place> reader) {
    BadRows bad = new BadRows();
    Lines.each(
        source, (line, place) -> bad.attempt(() -> reader.accept(SPACES.split(line), place)));
    bad.check();
  }
}
