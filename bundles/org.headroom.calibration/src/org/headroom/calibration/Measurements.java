package org.headroom.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.headroom.answers.Words;
import org.headroom.calibration.FileSeries.Candidate;
import org.headroom.calibration.counters.CounterFile;
import org.headroom.calibration.counters.Recording;
import org.headroom.calibration.counters.SeriesName;
import org.headroom.calibration.history.Irregularities;
import org.headroom.calibration.history.LinkHistory;
import org.headroom.calibration.history.Rates;
import org.headroom.calibration.history.SampleRules;
import org.headroom.core.Link;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Message;

/** Reads files one at a time, and keeps of each only the history of the links that it measures. */
final class Measurements {
  private static final double SWAPPED = 1.5;

  private final List<Link> links;
  private final SeriesMatcher matcher;
  private final CalibrationOptions options;
  private final SampleRules rules;
  private final Notes notes;
  private final SortedMap<Integer, LinkHistory> histories = new TreeMap<>();
  private final List<Calibration.UsedSeries> series = new ArrayList<>();
  private final List<String> unclaimed = new ArrayList<>();
  private final Map<Integer, Double> forward = new TreeMap<>();
  private final Map<Integer, Double> backward = new TreeMap<>();
  private final Map<Integer, InputException> refused = new TreeMap<>();
  private boolean absoluteTimes;

  Measurements(List<Link> links, SeriesMatcher matcher, CalibrationOptions options, Notes notes) {
    this.links = links;
    this.matcher = matcher;
    this.options = options;
    this.notes = notes;
    rules = options.rules();
  }

  /** Reads a file. One that the user did not name herself may be of another kind. */
  void read(Path file, boolean named, Progress progress) {
    InputFile source = new InputFile(file, options.tables().charset().orElse(null), progress);
    FileSeries found = new FileSeries(matcher);
    CounterFile.Outcome outcome =
        new CounterFile(rules.zone(), options.tables(), notes).read(source, found);
    if (outcome == CounterFile.Outcome.FOREIGN) {
      if (named) {
        throw source.error(
            "no times with traffic were found in its first 100 rows. " + CounterFile.KNOWN);
      }
      notes.skippedOne("files that hold no measured traffic", source.name());
    }
    absoluteTimes |= outcome == CounterFile.Outcome.ABSOLUTE_TIMES;
    for (List<Candidate> archives : found.picked()) {
      progress.checkCancelled();
      add(archives);
    }
    for (SeriesName name : found.unclaimed()) {
      String shown = name.isAnonymous() ? source.stem() : name.text();
      if (unclaimed.isEmpty() || !unclaimed.get(unclaimed.size() - 1).equals(shown)) {
        unclaimed.add(shown);
        notes.skippedOne("series that belong to no link (--series)", Message.quote(shown));
      }
    }
  }

  /** The histories, after the checks that need all files. {@code expected} is each link's load. */
  SortedMap<Integer, LinkHistory> finish(double[] expected) {
    String known =
        unclaimed.isEmpty() ? "" : " The files have " + Words.some(unclaimed, Message::quote) + ".";
    Optional<String> unused = matcher.unusedChoice();
    if (unused.isPresent()) {
      throw Message.refusal("--series: no series fits %q.%s", unused.get(), known);
    }
    refused.keySet().removeAll(histories.keySet());
    if (!refused.isEmpty()) {
      throw refused.values().iterator().next();
    }
    backward.forEach((link, mean) -> checkDirection(link, mean, expected));
    if (histories.isEmpty() && backward.isEmpty() && unclaimed.isEmpty()) {
      throw Message.refusal("the files hold no series. %s", CounterFile.KNOWN);
    }
    if (histories.isEmpty() && backward.isEmpty()) {
      String ids = Words.some(links, link -> Message.quote(link.id()));
      throw Message.refusal(
          "no series is named after a link.%s The model has %s. Pair them with --series LINK=NAME.",
          known, ids);
    }
    if (histories.isEmpty()) {
      throw Message.refusal(
          "the series are inbound, and so those of twins that the model lacks."
              + " If they are the links' own, say so with --series LINK=NAME:in.");
    }
    if (absoluteTimes && !rules.hasZone()) {
      notes.warn(
          "the hours are those of this computer's time zone, %s. Give the network's with --timezone.",
          rules.zone());
    }
    return histories;
  }

  boolean hasAbsoluteTimes() {
    return absoluteTimes;
  }

  List<Calibration.UsedSeries> series() {
    return series;
  }

  private void add(List<Candidate> archives) {
    Candidate first = archives.get(0);
    int own = first.claim().link();
    boolean reverse = first.claim().reverse();
    Recording recording = first.recording();
    if (first.content().compareTo(SeriesName.Content.PACKETS) >= 0) {
      boolean packets = first.content() == SeriesName.Content.PACKETS;
      String why = packets ? "counts packets, whose sizes are unknown" : "is no traffic";
      refused.putIfAbsent(own, recording.error(why + ". Export bits or bytes per second."));
      return;
    }
    int twin = matcher.twin(own);
    int link = !reverse ? own : twin < 0 || matcher.isChosen(twin) ? -1 : twin;
    NavigableMap<Long, Double> means = new TreeMap<>();
    double capacity = links.get(link < 0 ? own : link).capacity();
    for (Candidate archive : archives) {
      Rates rates = Rates.of(archive.recording(), capacity, rules, notes);
      means.put(rates.step(), rates.mean());
      if (link >= 0) {
        record(link, reverse, archive, rates);
      }
    }
    (reverse ? backward : forward).putIfAbsent(own, means.firstEntry().getValue());
  }

  private void record(int link, boolean reverse, Candidate archive, Rates rates) {
    Recording recording = archive.recording();
    String id = links.get(link).id();
    LinkHistory history = histories.computeIfAbsent(link, key -> new LinkHistory(rules));
    if (history.add(rates, reverse ? 1 : 0)) {
      notes.warnOf(
          "links with two series for the same time use the first; they are not added up", id);
    }
    if (archive.content() == SeriesName.Content.DERIVED) {
      notes.warnOf(
          "series that look like a total or a maximum were taken for the mean of one direction (--series)",
          Message.quote(recording.name().text()));
    }
    if (rates.irregularities().count(Irregularities.Kind.SPIKE) > 0) {
      notes.warnOf("a few samples above twice the capacity were left out, on links", id);
    }
    series.add(
        new Calibration.UsedSeries(
            recording.place().toString(),
            recording.name().text(),
            link,
            rates.reading(),
            rates.step(),
            rates.known(),
            rates.irregularities().text()));
  }

  /** A model without the other direction is, as a rule, of the busier one. */
  private void checkDirection(int link, double backwards, double[] expected) {
    int twin = matcher.twin(link);
    double expectedBack = twin < 0 ? 0 : expected[twin];
    if (!forward.containsKey(link)) {
      if (!histories.containsKey(link)) {
        notes.warnOf(
            "links that have only the series of the other direction are not measured (--series LINK=NAME:in)",
            links.get(link).id());
      }
      return;
    }
    double forwards = forward.get(link);
    boolean swapped =
        (backwards > SWAPPED * forwards && expected[link] > SWAPPED * expectedBack)
            || (forwards > SWAPPED * backwards && expectedBack > SWAPPED * expected[link]);
    if (swapped && !matcher.isChosen(link)) {
      notes.warnOf(
          "in and out look swapped, as the model has its traffic in the quieter direction. If the port is at the far end, give --series LINK=NAME:in. Links",
          links.get(link).id());
    }
  }
}
