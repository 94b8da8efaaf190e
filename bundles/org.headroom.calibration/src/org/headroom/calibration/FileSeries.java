package org.headroom.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headroom.answers.Words;
import org.headroom.calibration.SeriesMatcher.Claim;
import org.headroom.calibration.counters.Recording;
import org.headroom.calibration.counters.SeriesName;
import org.headroom.calibration.counters.SeriesName.Content;
import org.headroom.calibration.counters.SeriesSink;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;

/** Keeps those series of one file that claim a link, and picks one for each direction of a link. */
final class FileSeries implements SeriesSink {
  /** The samples of one file that are held at once. */
  static final int MOST_SAMPLES = 30_000_000;

  /** The series of one file. */
  static final int MOST_SERIES = 100_000;

  /** A recording with one of its claims. */
  record Candidate(Recording recording, Claim claim) {
    Content content() {
      return recording.content() == Content.TRAFFIC
          ? recording.name().content(claim.name())
          : recording.content();
    }
  }

  private record Slot(int link, boolean reverse) {}

  private static final Comparator<Candidate> BEST =
      Comparator.comparing(Candidate::content)
          .thenComparing(each -> each.recording.isBlank())
          .thenComparing(each -> each.recording.unit().filter(unit -> !unit.isRate()).isPresent())
          .thenComparing(each -> each.claim.byFile())
          .thenComparing(each -> !each.claim.directed());

  private final SeriesMatcher matcher;
  private final Map<Slot, List<Candidate>> candidates = new LinkedHashMap<>();
  private final Set<SeriesName> unclaimed = new LinkedHashSet<>();
  private int series;
  private int samples;

  FileSeries(SeriesMatcher matcher) {
    this.matcher = matcher;
  }

  @Override
  public Optional<Recording> open(SeriesName name, Place place, Recording.Form form) {
    Limits.require(++series, MOST_SERIES, place, "the file", "series");
    List<Claim> claims = matcher.claims(name);
    if (claims.isEmpty()) {
      unclaimed.add(name);
      return Optional.empty();
    }
    Recording recording = new Recording(name, place, form, () -> count(place));
    for (Claim claim : claims) {
      candidates
          .computeIfAbsent(new Slot(claim.link(), claim.reverse()), key -> new ArrayList<>())
          .add(new Candidate(recording, claim));
    }
    return Optional.of(recording);
  }

  /** The series that belong to no link; complete after {@link #picked}. */
  Set<SeriesName> unclaimed() {
    return unclaimed;
  }

  /** For each direction of a link, the recordings of its series: one for each archive. */
  List<List<Candidate>> picked() {
    // Where columns name their own links, the file's name does not speak for the other columns.
    boolean named =
        candidates.values().stream().flatMap(List::stream).anyMatch(each -> !each.claim.byFile());
    List<List<Candidate>> picked = new ArrayList<>();
    for (List<Candidate> rivals : candidates.values()) {
      List<Candidate> left = new ArrayList<>();
      for (Candidate each : rivals) {
        if (named
            && each.claim.byFile()
            && !each.recording.name().isAnonymous()
            && !matcher.isChosen(each.claim.link())) {
          unclaimed.add(each.recording.name());
        } else {
          left.add(each);
        }
      }
      left.stream().min(BEST).ifPresent(best -> picked.add(equalTo(best, left)));
    }
    return picked;
  }

  private static List<Candidate> equalTo(Candidate best, List<Candidate> rivals) {
    List<Candidate> equal = rivals.stream().filter(each -> BEST.compare(each, best) == 0).toList();
    List<String> names =
        equal.stream().map(each -> each.recording.name().text()).distinct().toList();
    if (names.stream().map(Names::loose).distinct().count() > 1
        && !best.recording.isBlank()
        && best.content().compareTo(Content.PACKETS) < 0) {
      throw best.recording
          .place()
          .error(
              "%s series could be that of %q: %s. Pick one with --series LINK=NAME.",
              Units.count(names.size()), best.claim.name(), Words.some(names, Message::quote));
    }
    return equal;
  }

  private void count(Place place) {
    if (++samples > MOST_SAMPLES) {
      throw place.error(
          "the file passes the limit of %s samples of the model's links. Split it by link or by month.",
          Units.count(MOST_SAMPLES));
    }
  }
}
